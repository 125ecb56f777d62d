import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { before, count, optionalCount, textAt } from '../kit/scrape.js'

export const jestHtmlReporter: Format = {
  name: 'jest-html-reporter',
  title: 'jest-html-reporter',
  family: 'tests',
  recognises: ({ head }) => /id="metadata-container"/.test(head) && /jesthtml-content|id="timestamp"/.test(head),
  async read(report) {
    const page = await report.excerpt(/<div id="summary"/, /class="suite-|<\/body/)
    const text = textAt(page, '#test-summary') ?? textAt(page, '#summary') ?? ''
    const counter = (word: string): number => count(before(text, word), `the ${word} tests`)
    const total = count(/Tests \((\d+)\)/.exec(text)?.[1] ?? before(text, 'tests'), 'the number of tests')
    const [passed, failed] = [counter('passed'), counter('failed')]
    // A todo is in the total, and in none of the counters.
    const skipped = Math.max(counter('pending'), total - passed - failed)
    // A file that does not load fails with no failed test.
    const failedFiles = optionalCount(before(textAt(page, '#suite-summary') ?? '', 'failed'), 'the failed suites') ?? 0
    return tests({ total, passed, failed, skipped, errors: Math.max(0, failedFiles - failed) })
  }
}
