import { lint } from '../kit/figures.js'
import type { Format } from '../format.js'
import { before, optionalCount, required, visibleText } from '../kit/scrape.js'

/** The totals are in the heading or, in pages of 2014, in a sentence under the date. */
const TOTALS = /\d\s+(?:error|warning|hint)|No (?:errors or warnings|issues)/i

export const androidLint: Format = {
  name: 'android-lint',
  title: 'Android lint',
  family: 'lint',
  recognises: ({ head }) => head.includes('Lint Report') && head.includes('Check performed at'),
  async read(report) {
    const header = visibleText(await report.excerpt(/<body/, /<table|<main|<\/body/))
    const sentence = header.split('\n').find(line => TOTALS.test(line))
    const text = required(sentence?.split('(')[0], 'its errors and warnings')
    const kind = (name: string): number => optionalCount(before(text, name), `the ${name}s`) ?? 0
    const [errors, warnings] = [kind('error'), kind('warning')]
    return lint({ total: errors + warnings + kind('hint'), errors, warnings })
  }
}
