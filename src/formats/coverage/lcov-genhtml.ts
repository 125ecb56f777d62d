import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, ratio, required, type Ratio } from '../kit/scrape.js'

// Sorted copies and frames look like the summary, so only their names tell them apart.
const PART_NAME = /(?:(?:^|\/)index-(?:sort|detail|owner|date|bin)[\w-]*|\.gcov\.(?:frameset|overview))\.html?$/

export const lcovGenhtml: Format = {
  name: 'lcov-genhtml',
  title: 'genhtml',
  family: 'coverage',
  platform: 'any',
  recognises: ({ head }) => /class="headerItem"[^<>]*>\s*Current view:/.test(head),
  isPart: (start, name) =>
    /Current view:\s*<\/td>\s*<td[^<>]*>\s*<a /.test(start) ||
    (/<title>LCOV - |Current view:/.test(start) && PART_NAME.test(name)),
  async read(report) {
    const page = await report.tableWith(/Current view:/)
    const kind = (row: string): Ratio | undefined =>
      ratio(cell(page, row, 'Hit'), cell(page, row, 'Total', 'Found'), row)
    return coverage({
      lines: required(kind('Lines'), 'the lines'),
      branches: kind('Branches'),
      functions: kind('Functions')
    })
  }
}
