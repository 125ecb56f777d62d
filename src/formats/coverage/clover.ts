import type { Format } from '../format.js'
import { required, type Ratio } from '../kit/scrape.js'
import { rootOf, walkXml, type Tag } from '../kit/xml.js'
import { linesFrom, type Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'
import type { ReportedFile, ReportedLines } from './reported-file.js'

const ISTANBUL_VERSION = '3.2.0'

function countsIn(metrics: Tag): Record<'statements' | 'branches' | 'functions', Ratio> {
  const kind = (name: string): Ratio => ({ covered: metrics.count(`covered${name}`, 0), total: metrics.count(name, 0) })
  return { statements: kind('statements'), branches: kind('conditionals'), functions: kind('methods') }
}

/** OpenClover gives a condition no count of its own. */
function markOf(line: Tag): Mark {
  const hits = line.get('count') ?? Number(line.get('truecount')) + Number(line.get('falsecount'))
  return [Number(line.get('num')), Number(hits) > 0]
}

/** OpenClover lists the tests' own files under `testproject`. */
function isInProject({ parent }: Tag): boolean {
  return parent?.name === 'project' || parent?.parent?.name === 'project'
}

export const clover: Format = {
  name: 'clover',
  title: 'Clover XML',
  family: 'coverage',
  command: '`phpunit --coverage-clover clover.xml`',
  limits: 'Lines from istanbul, statements from OpenClover, and both from PHPUnit.',
  platform: 'any',
  isData: true,
  recognises(report) {
    const { name, rest } = rootOf(report)
    return name === 'coverage' && /^<[^<>]*>\s*<project[\s>]/.test(rest)
  },
  read(report) {
    const metricsOf = new Map<Tag | undefined, Tag>()
    const linesOf = new Map<Tag, ReportedLines>()
    const marks: Mark[] = []
    walkXml(report, {
      close(tag) {
        if (tag.name === 'line' && tag.get('type') !== 'method') marks.push(markOf(tag))
        else if (tag.name === 'metrics') metricsOf.set(tag.parent, tag)
        else if (tag.name === 'file') linesOf.set(tag, linesFrom(marks.splice(0)))
      }
    })
    const metrics = required(
      [...metricsOf.values()].find(({ parent }) => parent?.name === 'project'),
      "the project's metrics"
    )
    const { statements, branches, functions } = countsIn(metrics)

    function reportedFile([file, lines]: [Tag, ReportedLines]): ReportedFile {
      const counts = countsIn(required(metricsOf.get(file), "a file's metrics"))
      const isListed = lines.covered.length + lines.uncovered.length > 0 || counts.statements.total === 0
      const path = file.get('path') ?? file.get('name') ?? ''
      return { path, lines: counts.statements, counts, readLines: isListed ? () => lines : undefined }
    }

    // The version tells the writer: PHPUnit (none) counts one statement a line, and istanbul counts lines.
    const version = metrics.parent?.parent?.get('clover')
    const totals = {
      lines: version === undefined || version === ISTANBUL_VERSION ? statements : undefined,
      statements: version === ISTANBUL_VERSION ? undefined : statements,
      branches,
      functions
    }
    return coverageWithFiles(totals, () => [...linesOf].filter(([file]) => isInProject(file)).map(reportedFile))
  }
}
