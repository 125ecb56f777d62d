import { checkTotal, lint } from '../kit/figures.js'
import type { Format } from '../format.js'
import { before, count, heading, optionalCount, visibleText } from '../kit/scrape.js'

const HEADING = heading('ESLint Report')

export const eslint: Format = {
  name: 'eslint',
  title: 'ESLint',
  family: 'lint',
  recognises: ({ head }) => HEADING.test(head) && /id="overview"/.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(HEADING, /Generated on|<table/))
    const kind = (name: string): number => optionalCount(before(text, name), `the ${name}s`) ?? 0
    const [total, errors, warnings] = [count(before(text, 'problem'), 'the problems'), kind('error'), kind('warning')]
    checkTotal('problems', total, errors + warnings)
    return lint({ total, errors, warnings })
  }
}
