import { lint } from '../figures.js'
import type { Format } from '../format.js'
import { after, cell, count, heading, optionalCount, visibleText } from '../scrape.js'

const HEADING = heading('Check[Ss]tyle (?:Audit|Results)')
const LABELLED = />\s*Total files checked\s*</

export const checkstyle: Format = {
  name: 'checkstyle',
  title: 'Checkstyle',
  family: 'lint',
  recognises: ({ head }) => HEADING.test(head) || (LABELLED.test(head) && head.includes('Files with errors')),
  async read(report) {
    if (LABELLED.test(report.head)) {
      const summary = await report.tableWith(LABELLED)
      const violations = cell(summary, 'first', 'Total violations')
      if (violations !== undefined) return lint({ total: count(violations, 'the violations') })
      const errors = count(after(visibleText(summary), 'Total errors'), 'the errors')
      return lint({ total: errors, errors })
    }
    const page = await report.tableWith(/<th[^<>]*>\s*Files\s*</)
    const errors = count(cell(page, 'first', 'Errors'), 'the errors')
    const warnings = optionalCount(cell(page, 'first', 'Warnings'), 'the warnings')
    const infos = optionalCount(cell(page, 'first', 'Infos', 'Info'), 'the infos')
    return lint({ total: errors + (warnings ?? 0) + (infos ?? 0), errors, warnings })
  }
}
