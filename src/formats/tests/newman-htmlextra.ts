import { tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import { after, cell, count, milliseconds, optionalCount, sum, visibleText } from '../kit/scrape.js'
import type { Report } from '../kit/report.js'
import { flatText, flatTexts } from '../kit/text.js'
import type { ReportedTest } from './reported-test.js'

const SUMMARY = /<th[^<>]*>\s*Summary Item\s*</
const DURATION = /<strong>\s*Total run duration/
const OUTCOMES = ['passed', 'failed', 'skipped'] as const

/** Each request has a table of its assertions, with how often each passed, failed and was skipped. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(/<div[^<>]*id="pills-requests"/, /<\/body|<\/html/)
  const collection = flatText((await report.query(/<strong>\s*Collection:/, /<br/)).root()).replace('Collection: ', '')
  const requests = $('a[id^="requests-"]').toArray()
  let listed = 0
  return requests.flatMap(link => {
    const card = $(link).closest('.card')
    const folder = flatText(card.closest('[id^="folder-collapse-"]').prev()).replace(
      / - \d+ Requests? in the folder$/,
      ''
    )
    const request = flatText($(link)).replace(/^Iteration: (?:1 - |(\d+) - )/, (_, number) =>
      number ? `#${number} ` : ''
    )
    const rowsUnder = (heading: string): string[][] =>
      Array.from(card.find(`table:has(> thead th:contains("${heading}")) > tbody > tr`), row =>
        flatTexts($(row).children())
      )
    const errors = rowsUnder('Assertion Error')
    return rowsUnder('Skipped').flatMap(([name = '', ...counts]) =>
      OUTCOMES.flatMap((status, at) => {
        const message = errors.find(([failed]) => failed === name)?.[1]
        const test = { group: collection, path: [folder, request, name].filter(Boolean), status, message }
        const times = count(counts[at], `the ${status} assertions`)
        if ((listed += times) > report.raw.length) throw misread('it counts more assertions than it can show')
        return Array.from({ length: times }, () => test)
      })
    )
  })
}

export const newmanHtmlextra: Format = {
  name: 'newman-htmlextra',
  title: 'newman-htmlextra',
  family: 'tests',
  command: '`newman run -r htmlextra`',
  limits: 'Assertions. A request or script that errored counts in `tests.errors`.',
  recognises: ({ head }) => /<h6[^<>]*>\s*Total Assertions\s*</i.test(head) && /Total Failed Tests/i.test(head),
  async read(report) {
    const page = await report.tableWith(SUMMARY)
    const timing = report.find(DURATION) < 0 ? '' : visibleText(await report.excerpt(DURATION, /<br/))
    const perhaps = (row: string, column: string): number => optionalCount(cell(page, row, column), row) ?? 0
    const failed = count(cell(page, 'Assertions', 'Failed'), 'the failed assertions')
    const totals = tests({
      // The row leaves out skipped assertions.
      passed: count(cell(page, 'Assertions', 'Total'), 'the assertions') - failed,
      failed,
      skipped: perhaps('Skipped Tests', 'Total'),
      errors: sum(['Requests', 'Prerequest Scripts', 'Test Scripts'].map(row => perhaps(row, 'Failed'))),
      duration: milliseconds(after(timing, 'Total run duration'), 'ms')
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
