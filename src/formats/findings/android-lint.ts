import { lint } from '../kit/figures.js'
import type { Format } from '../format.js'
import { before, optionalCount, required } from '../kit/scrape.js'

const TOTALS = [/>\s*Lint Report:([^<(]*)/, /Check performed at[^<]*<br\s*\/?>([^<(]*)found/]

export const androidLint: Format = {
  name: 'android-lint',
  title: 'Android lint',
  family: 'lint',
  recognises: ({ head }) => head.includes('Lint Report') && head.includes('Check performed at'),
  read({ head }) {
    const sentences = TOTALS.flatMap(pattern => pattern.exec(head)?.[1] ?? [])
    const text = required(
      sentences.find(sentence => /\d\s+(?:error|warning|hint)|No (?:errors or warnings|issues)/i.test(sentence)),
      'its errors and warnings'
    )
    const kind = (name: string): number => optionalCount(before(text, name), `the ${name}s`) ?? 0
    const [errors, warnings] = [kind('error'), kind('warning')]
    return lint({ total: errors + warnings + kind('hint'), errors, warnings })
  }
}
