import { cached } from '../../core/collections.js'
import type { Format } from '../format.js'
import { fraction, required, type Ratio } from '../kit/scrape.js'
import { rootOf, walkXml, type Tag } from '../kit/xml.js'
import { addRatios, countLines, isSameRatio, linesFrom, marksOf, NOTHING, type Mark } from './files/marks.js'
import { coverageWithFiles, type CoverageTotals } from './files/totals.js'
import type { ReportedFile, ReportedLines } from './reported-file.js'

/** One `class` element. A source file may have several. */
interface ListedClass {
  readonly lines: ReportedLines
  /** Of its `line` elements, which may repeat a number. */
  readonly listed: Ratio
  readonly branches: Ratio
}

function listedClass(tags: readonly Tag[]): ListedClass {
  const marks = tags.map((line): Mark => [Number(line.get('number')), Number(line.get('hits')) > 0])
  return {
    lines: linesFrom(marks),
    listed: { covered: marks.filter(([, isHit]) => isHit).length, total: marks.length },
    branches: addRatios(
      tags.map(line => (line.get('condition-coverage') ? fraction(line.get('condition-coverage')) : NOTHING))
    )
  }
}

/** Some writers state only rates, so their lines are counted. */
function totalsOf(root: Tag, classes: readonly ListedClass[]): CoverageTotals {
  if (!root.get('lines-valid') || !root.get('lines-covered')) {
    return { lines: addRatios(classes.map(one => one.listed)), branches: addRatios(classes.map(one => one.branches)) }
  }
  return {
    lines: { covered: root.count('lines-covered'), total: root.count('lines-valid') },
    branches: { covered: root.count('branches-covered', 0), total: root.count('branches-valid', 0) }
  }
}

export const cobertura: Format = {
  name: 'cobertura',
  title: 'Cobertura XML',
  family: 'coverage',
  command: '`coverage xml`, `gcovr --xml`',
  platform: 'any',
  isData: true,
  recognises(report) {
    const { name, rest } = rootOf(report)
    return name === 'coverage' && /^<[^<>]*\sline(?:-rate|s-valid)=/.test(rest)
  },
  read(report) {
    const byFile = new Map<string, ListedClass[]>()
    const roots: string[] = []
    const lines: Tag[] = []
    let root: Tag | undefined
    walkXml(report, {
      close(tag) {
        // A method repeats its lines, so only those of classes count.
        if (tag.name === 'line' && tag.parent?.parent?.name === 'class') lines.push(tag)
        else if (tag.name === 'class')
          cached(byFile, tag.get('filename') ?? '', () => []).push(listedClass(lines.splice(0)))
        else if (tag.name === 'source') roots.push(tag.text().trim())
        else if (tag.name === 'coverage') root = tag
      }
    })
    const classes = [...byFile.values()].flat()
    const totals = totalsOf(required(root, 'a `coverage` element'), classes)
    return coverageWithFiles(totals, () => {
      // A line that two classes share counts twice for coverlet, and once for other writers. The total tells which.
      const countsRepeats = isSameRatio(totals.lines ?? NOTHING, addRatios(classes.map(one => one.listed)))
      const sources = roots.filter(Boolean)
      return [...byFile].map(([path, own]): ReportedFile => {
        const readLines = (): ReportedLines => linesFrom(own.flatMap(one => marksOf(one.lines)))
        const counted = countsRepeats ? addRatios(own.map(one => one.listed)) : countLines(readLines())
        return {
          path,
          roots: sources,
          lines: counted,
          counts: { branches: addRatios(own.map(one => one.branches)) },
          readLines
        }
      })
    })
  }
}
