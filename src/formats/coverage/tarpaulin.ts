import { assignedTo, listAt, numberAt } from '../kit/embedded.js'
import type { Format } from '../format.js'
import type { Ratio } from '../kit/scrape.js'
import { addRatios, linesFrom, type Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'
import type { ReportedFile } from './reported-file.js'

function linesOf(file: unknown): Ratio {
  return { covered: numberAt(file, 'covered'), total: numberAt(file, 'coverable') }
}

function markOf(trace: unknown): Mark {
  return [numberAt(trace, 'line'), numberAt(trace, 'stats', 'Line') > 0]
}

function reportedFile(file: unknown): ReportedFile {
  return {
    // The path comes in parts, of which the root is one: ["/", "home", …] or ["C:", "\\", "src", …].
    path: listAt(file, 'path')
      .join('/')
      .replace(/[\\/]+/g, '/'),
    lines: linesOf(file),
    readLines: () => linesFrom(listAt(file, 'traces').map(markOf))
  }
}

export const tarpaulin: Format = {
  name: 'tarpaulin',
  title: 'tarpaulin',
  family: 'coverage',
  command: '`cargo tarpaulin --out Html`',
  platform: 'native',
  recognises: report =>
    /<div id="root">/.test(report.head) && /<script>\s*var data = \{\s*"files":/.test(report.rawPiece(0, 65_536)),
  read(report) {
    const files = listAt(assignedTo(report, /var data/), 'files')
    return coverageWithFiles({ lines: addRatios(files.map(linesOf)) }, () => files.map(reportedFile))
  }
}
