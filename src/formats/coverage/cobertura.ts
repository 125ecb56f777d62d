import { coverage } from '../kit/figures.js'
import type { Format, ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { fraction, required, sum } from '../kit/scrape.js'
import { rootOf, tagsNamed } from '../kit/tags.js'

/** For writers that state only rates. A method repeats its lines, so only those of classes count. */
function countLines(report: Report): ReportContents {
  const lines = tagsNamed(report, 'line').filter(line => line.parent?.parent?.name === 'class')
  const branches = lines.flatMap(line => fraction(line.get('condition-coverage')) ?? [])
  return coverage({
    lines: { covered: lines.filter(line => Number(line.get('hits')) > 0).length, total: lines.length },
    branches: { covered: sum(branches.map(({ covered }) => covered)), total: sum(branches.map(({ total }) => total)) }
  })
}

export const cobertura: Format = {
  name: 'cobertura',
  title: 'Cobertura XML',
  family: 'coverage',
  platform: 'any',
  isData: true,
  recognises: report => /^<(?:[\w.-]+:)?coverage(?=\s)[^<>]*\sline(?:-rate|s-valid)=/.test(rootOf(report).rest),
  read(report) {
    const root = required(tagsNamed(report, 'coverage')[0], 'a `coverage` element')
    if (!root.get('lines-valid') || !root.get('lines-covered')) return countLines(report)
    return coverage({
      lines: { covered: root.count('lines-covered'), total: root.count('lines-valid') },
      branches: { covered: root.count('branches-covered', 0), total: root.count('branches-valid', 0) }
    })
  }
}
