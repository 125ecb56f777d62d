import path from 'node:path'
import { append } from '../../core/collections.js'
import type { Format } from '../format.js'
import type { Ratio } from '../kit/scrape.js'
import { rootOf, walkXml, type Tag } from '../kit/xml.js'
import { linesFrom, NOTHING, type Mark } from './files/marks.js'
import { coverageWithFiles, type CoverageTotals } from './files/totals.js'
import type { ReportedFile, ReportedLines } from './reported-file.js'

const WITH_COUNTERS = new Set(['report', 'package', 'sourcefile'])

function countsIn(counters: readonly Tag[] = []): CoverageTotals {
  const kind = (type: string): Ratio | undefined => {
    const counter = counters.find(one => one.get('type') === type)
    return counter && { covered: counter.count('covered'), total: counter.count('covered') + counter.count('missed') }
  }
  return { lines: kind('LINE'), branches: kind('BRANCH'), functions: kind('METHOD'), instructions: kind('INSTRUCTION') }
}

/** gcovr lists the lines with no counts of instructions. */
function tellsIfRun(line: Tag): boolean {
  return (line.get('ci') ?? line.get('mi')) !== undefined
}

/** An aggregate has a group for each module, and two of them may hold the same package. */
function moduleOf({ parent }: Tag): string[] | undefined {
  return parent?.name === 'group' ? [parent.get('name') ?? ''] : undefined
}

export const jacocoXml: Format = {
  name: 'jacoco-xml',
  title: 'JaCoCo XML',
  family: 'coverage',
  command: '`mvn jacoco:report`, `gradle koverXmlReport`',
  platform: 'jvm',
  isData: true,
  recognises: report =>
    rootOf(report).name === 'report' && /JACOCO|<(?:sessioninfo|counter|package|group)\s/.test(report.head),
  read(report) {
    const countersOf = new Map<Tag, Tag[]>()
    const sourcesOf = new Map<Tag, [Tag, ReportedLines][]>()
    const packages: Tag[] = []
    const marks: Mark[] = []
    walkXml(report, {
      close(tag) {
        const { name, parent } = tag
        if (name === 'line' && tellsIfRun(tag)) marks.push([Number(tag.get('nr')), Number(tag.get('ci')) > 0])
        else if (name === 'counter' && parent && WITH_COUNTERS.has(parent.name)) append(countersOf, parent, tag)
        else if (name === 'sourcefile' && parent) append(sourcesOf, parent, [tag, linesFrom(marks.splice(0))])
        else if (name === 'package') packages.push(tag)
      }
    })

    function filesOf(inPackage: Tag): ReportedFile[] {
      const counted = (tag: Tag, name: string): ReportedFile => {
        const { lines = NOTHING, ...counts } = countsIn(countersOf.get(tag))
        return { path: path.posix.join(inPackage.get('name') || '.', name), roots: moduleOf(inPackage), lines, counts }
      }
      const sources = sourcesOf.get(inPackage)
      if (!sources) return [counted(inPackage, '/')]
      return sources.map(([source, lines]) => {
        const file = counted(source, source.get('name') ?? '')
        const isListed = lines.covered.length + lines.uncovered.length > 0 || file.lines.total === 0
        return isListed ? { ...file, readLines: () => lines } : file
      })
    }

    const totals = countsIn([...countersOf].find(([{ name }]) => name === 'report')?.[1])
    // Classes that were compiled without debug information have no lines, and name no file.
    return coverageWithFiles(totals, () => (totals.lines ? packages.flatMap(filesOf) : []))
  }
}
