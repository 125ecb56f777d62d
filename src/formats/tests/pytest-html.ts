import { tests } from '../kit/figures.js'
import { cutOff, type Format } from '../format.js'
import { count, heading, milliseconds, optionalCount, textAt, visibleText } from '../kit/scrape.js'
import { listTests } from './pytest-html/results.js'

export const pytestHtml: Format = {
  name: 'pytest-html',
  title: 'pytest-html',
  family: 'tests',
  command: '`pytest --html=report.html`',
  limits:
    'An expected failure is skipped, and an unexpected pass is passed. A failed tear-down counts beside its test.',
  mark: /<a href="https:\/\/pypi\.[\w./]*pytest-html">/,
  recognises: ({ head }) => /generated on [^<]*<a[^<>]*>\s*pytest-html\s*</.test(head),
  async read(report) {
    const page = await report.excerpt(heading('Summary'), /<table[^<>]*id="results-table"/)
    const text = visibleText(page)
    // From version 4 on, the page is rewritten after each test.
    if (/^\d+\/\d+ tests? done/m.test(text)) throw cutOff()
    const counter = (kind: string): string | undefined =>
      (textAt(page, `input + span.${kind}`) ?? textAt(page, `span.${kind}`))?.split(' ')[0]
    const always = (kind: string): number => count(counter(kind), `the ${kind} tests`)
    const perhaps = (kind: string): number => optionalCount(counter(kind), `the ${kind} tests`) ?? 0
    const totals = tests({
      passed: always('passed') + perhaps('xpassed'),
      failed: always('failed') + always('error'),
      skipped: always('skipped') + perhaps('xfailed'),
      duration: milliseconds(/tests? (?:ran in|took) (.+?)\.?$/m.exec(text)?.[1], 's')
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
