import { checkTotal, tests } from '../kit/figures.js'
import { NoTotals, type Format } from '../format.js'
import { count, grid, required, sum } from '../kit/scrape.js'

const HEADER = /<th[^<>]*>\s*# Passed\s*</
const INDEX = /<title>TestNG reports<\/title>/

export const testng: Format = {
  name: 'testng',
  title: 'TestNG',
  family: 'tests',
  platform: 'jvm',
  recognises: ({ head }) =>
    INDEX.test(head) || (HEADER.test(head) && head.includes('# Skipped') && head.includes('# Failed')),
  isPart: start => INDEX.test(start),
  async read(report) {
    if (INDEX.test(report.head))
      throw new NoTotals('this page of TestNG holds no total. Use emailable-report.html beside it.')
    const page = await report.tableWith(HEADER)
    const [headings = [], ...body] = grid(page)
    const rows = body.filter(row => new Set(row).size > 1)
    const totals = page.select('tr:last-child > th:nth-child(2)').length > 0 ? rows.pop() : undefined
    const under = (name: string): number => {
      const column = required(headings.includes(name) ? headings.indexOf(name) : undefined, name)
      const all = sum(rows.map(row => count(row[column], name)))
      checkTotal(name, totals && count(totals[column], name), all)
      return all
    }
    const $ = await report.query(/<table/, /<h2|<\/body|<\/html/)
    return tests({
      passed: under('# Passed'),
      failed: under('# Failed'),
      skipped: under('# Skipped'),
      duration: headings.includes('Time (ms)') ? under('Time (ms)') : undefined,
      // A set-up method that fails only makes its tests skipped.
      errors: $('th:contains("failed (configuration methods)")').length
    })
  }
}
