import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { after, cell, count, milliseconds, optionalCount, sum, visibleText } from '../kit/scrape.js'

const SUMMARY = /<th[^<>]*>\s*Summary Item\s*</
const DURATION = /<strong>\s*Total run duration/

export const newmanHtmlextra: Format = {
  name: 'newman-htmlextra',
  title: 'newman-htmlextra',
  family: 'tests',
  recognises: ({ head }) => /<h6[^<>]*>\s*Total Assertions\s*</i.test(head) && /Total Failed Tests/i.test(head),
  async read(report) {
    const page = await report.tableWith(SUMMARY)
    const timing = report.find(DURATION) < 0 ? '' : visibleText(await report.excerpt(DURATION, /<br/))
    const perhaps = (row: string, column: string): number => optionalCount(cell(page, row, column), row) ?? 0
    const failed = count(cell(page, 'Assertions', 'Failed'), 'the failed assertions')
    return tests({
      // The row leaves out skipped assertions.
      passed: count(cell(page, 'Assertions', 'Total'), 'the assertions') - failed,
      failed,
      skipped: perhaps('Skipped Tests', 'Total'),
      errors: sum(['Requests', 'Prerequest Scripts', 'Test Scripts'].map(row => perhaps(row, 'Failed'))),
      duration: milliseconds(after(timing, 'Total run duration'), 'ms')
    })
  }
}
