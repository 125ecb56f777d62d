import type { CheerioAPI } from 'cheerio/slim'
import type { Page } from '../../pages/tree/page.js'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, optionalCount, ratio, required, type Ratio } from '../kit/scrape.js'

const MARK = /GCC Code Coverage Report|GCOVR \(Version|gcovr\.com/
// A folder's page is laid out like the summary; only the hash in its name tells them apart.
const PART_NAME = /\.(?:functions|[\da-f]{32})\.html?$/

// The legend may have a "Lines:" too, followed by words.
const LINES = /<\w[^<>]*>\s*Lines:\s*(?:<[^<>]*>\s*){1,4}[\d-]/

/** Where exclusions are shown, the total includes them and the percentage does not. */
function lessExclusions(excluded: string | undefined, counts: Ratio | undefined): Ratio | undefined {
  return counts && { ...counts, total: counts.total - (optionalCount(excluded, 'the exclusions') ?? 0) }
}

function inTable(page: Page, row: string): Ratio | undefined {
  return lessExclusions(cell(page, row, 'Excl'), ratio(cell(page, row, 'Exec'), cell(page, row, 'Total'), row))
}

/** `3/4`, `3 / 1 / 5`, `3 / 5 - 1 excl`, or a dash for nothing. */
function inBlocks($: CheerioAPI, row: string): Ratio | undefined {
  const text = $(`div:not(:has(div)):contains(${row}:) + div`).first().text().replace(/\s+/g, ' ').trim()
  if (!text || text === '-') return text ? { covered: 0, total: 0 } : undefined
  const [, covered, between, total, behind] = /^(\d+) ?\/(?: ?(\d+) ?\/)? ?(\d+)(?: - (\d+) excl)?$/.exec(text) ?? []
  return lessExclusions(between ?? behind, required(ratio(covered, total, row), `the counts of ${row}`))
}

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
    const label = report.find(LINES)
    const kind = report.raw.startsWith('<t', label)
      ? inTable.bind(null, await report.tableWith(LINES))
      : inBlocks.bind(null, await report.query(label, /<(?:hr|nav|main)\b/))
    return coverage({
      lines: required(kind('Lines'), 'the lines'),
      branches: kind('Branches'),
      functions: kind('Functions')
    })
  }
}
