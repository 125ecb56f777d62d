import { assignedTo, listAt, numberAt } from '../kit/embedded.js'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { sum } from '../kit/scrape.js'

export const tarpaulin: Format = {
  name: 'tarpaulin',
  title: 'tarpaulin',
  family: 'coverage',
  platform: 'native',
  recognises: report =>
    /<div id="root">/.test(report.head) && /<script>\s*var data = \{\s*"files":/.test(report.raw.slice(0, 65_536)),
  read(report) {
    const files = listAt(assignedTo(report, /var data/), 'files')
    const sumOver = (key: string): number => sum(files.map(file => numberAt(file, key)))
    return coverage({ lines: { covered: sumOver('covered'), total: sumOver('coverable') } })
  }
}
