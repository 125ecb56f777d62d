import type { Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { cell, optionalCount, ratio, required } from '../kit/scrape.js'
import { filesInPages } from './files/linked-pages.js'
import { checkRate } from './files/rate.js'
import { coverageWithFiles, type CountsByLabel } from './files/totals.js'
import { countsInText, GCOVR_LAYOUT } from './gcovr-files.js'

const MARK = /GCC Code Coverage Report|GCOVR \(Version|gcovr\.com/
// A folder's page is laid out like the summary; only the hash in its name tells them apart.
const PART_NAME = /\.(?:functions|[\da-f]{32})\.html?$/
// The legend may have a "Lines:" too, followed by words.
const LINES = /<\w[^<>]*>\s*Lines:\s*(?:<[^<>]*>\s*){1,4}[\d-]/
const CARDS = /<div class="summary-cards">/

/** The default theme. Up to 8.4, each count has a column. */
async function inTable(report: Report): Promise<CountsByLabel> {
  const page = await report.tableWith(LINES)
  return row => {
    const together = cell(page, row, 'Exec / Excl / Total')
    if (together !== undefined) return countsInText(together, row)
    const counts = ratio(cell(page, row, 'Exec'), cell(page, row, 'Total'), row)
    const excluded = optionalCount(cell(page, row, 'Excl'), 'the exclusions') ?? 0
    return counts && { ...counts, total: counts.total - excluded }
  }
}

/** The GitHub theme. */
async function inBlocks(report: Report): Promise<CountsByLabel> {
  const $ = await report.query(LINES, /<(?:hr|nav|main)\b/)
  return row => countsInText($(`div:not(:has(div)):contains(${row}:) + div`).first().text() || undefined, row)
}

/** The Boost theme. */
async function inCards(report: Report): Promise<CountsByLabel> {
  const $ = await report.query(CARDS, /<\/section/)
  return row => {
    const card = $(`.summary-card:has(h3:contains(${row}))`).first()
    const beside = (label: string): string | undefined =>
      card.find(`.stat-label:contains(${label}) + *`).text() || undefined
    const counts = ratio(beside('Hit') ?? beside('Exec'), beside('Total'), row)
    checkRate(row.toLowerCase(), counts, card.find('.ring-text').text())
    return counts
  }
}

function summaryOf(report: Report): Promise<CountsByLabel> {
  if (report.find(CARDS) >= 0) return inCards(report)
  return report.raw.startsWith('<t', report.find(LINES)) ? inTable(report) : inBlocks(report)
}

export const gcovr: Format = {
  name: 'gcovr',
  title: 'gcovr',
  family: 'coverage',
  command: '`gcovr --html-details coverage/index.html`',
  limits: 'Lines need `--html-details` or `--html-nested`. Excluded code is left out of the totals.',
  platform: 'native',
  recognises: ({ head, tail }) =>
    /<(?:h1|td class="title")>\s*GCC Code Coverage Report/.test(head) || />\s*GCOVR \(Version/.test(tail),
  isPart: (start, name) =>
    (PART_NAME.test(name) || /<t[hd][^<>]*>\s*File:\s*</.test(start)) &&
    (MARK.test(start) || /<html class="theme-|<div class="summary">/.test(start)),
  async read(report) {
    const kind = await summaryOf(report)
    return coverageWithFiles(
      { lines: required(kind('Lines'), 'the lines'), branches: kind('Branches'), functions: kind('Functions') },
      () => filesInPages(report, GCOVR_LAYOUT)
    )
  }
}
