import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, count, heading, optionalCount, secondsIn } from '../kit/scrape.js'

const HEADING = heading('(?:Surefire|Failsafe)(?: Report)?\\s*<')

export const surefire: Format = {
  name: 'surefire',
  title: 'Surefire',
  family: 'tests',
  platform: 'jvm',
  oftenEmpty: true,
  recognises: ({ head }) => HEADING.test(head) && /Doxia|Success Rate/.test(head),
  async read(report) {
    const page = await report.tableWith(/<th[^<>]*>\s*Success Rate/)
    const under = (column: string): number => count(cell(page, 'first', column), column)
    return tests({
      total: under('Tests'),
      failed: under('Errors') + under('Failures'),
      skipped: under('Skipped'),
      flaky: optionalCount(cell(page, 'first', 'Flakes'), 'Flakes'),
      duration: secondsIn(cell(page, 'first', 'Time'))
    })
  }
}
