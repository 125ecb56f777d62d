import { coverage } from '../figures.js'
import type { Format } from '../format.js'
import { after, cell, fraction, ratio, required, visibleText, type Ratio } from '../scrape.js'

const MARK = /GCC Code Coverage Report|GCOVR \(Version|gcovr\.com/
// A folder's page is laid out like the summary; only the hash in its name tells them apart.
const PART_NAME = /\.(?:functions|[\da-f]{32})\.html?$/

export const gcovr: Format = {
  name: 'gcovr',
  title: 'gcovr',
  family: 'coverage',
  platform: 'native',
  recognises: ({ head, tail }) =>
    /<(?:h1|td class="title")>\s*GCC Code Coverage Report/.test(head) || />\s*GCOVR \(Version/.test(tail),
  isPart: (start, name) =>
    (PART_NAME.test(name) || /<t[hd][^<>]*>\s*File:\s*</.test(start)) &&
    (MARK.test(start) || /<html class="theme-|<div class="summary">/.test(start)),
  async read(report) {
    const lines = report.find(/>\s*Lines:\s*</)
    const isTable = /<t[hd][^<>]*$/.test(report.raw.slice(Math.max(0, lines - 200), lines))
    const page = await (isTable ? report.tableWith(/>\s*Lines:\s*</) : report.excerpt(lines, /<(?:hr|nav|main)\b/))
    const text = visibleText(page).replace(/^>/, '')
    const kind = (row: string): Ratio | undefined =>
      isTable ? ratio(cell(page, row, 'Exec'), cell(page, row, 'Total'), row) : fraction(after(text, row))
    return coverage({
      lines: required(kind('Lines'), 'the lines'),
      branches: kind('Branches'),
      functions: kind('Functions')
    })
  }
}
