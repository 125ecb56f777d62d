import type { Format } from '../format.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, count, optionalCount, sum, textAt } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedTest } from './reported-test.js'

const SUMMARY = /<div id="summary"/g

type Counts = Record<'total' | 'passed' | 'failed' | 'skipped' | 'errors', number>

async function readSummary(report: Report, start: number): Promise<Counts> {
  const page = await report.excerpt(start, /class="suite-|<\/body/)
  const text = textAt(page, '#test-summary') ?? textAt(page, '#summary') ?? ''
  const counter = (word: string): number => count(before(text, word), `the ${word} tests`)
  const total = count(/Tests \((\d+)\)/.exec(text)?.[1] ?? before(text, 'tests'), 'the number of tests')
  const [passed, failed] = [counter('passed'), counter('failed')]
  // A todo is in the total, and in none of the counters.
  const skipped = Math.max(counter('pending'), total - passed - failed)
  // A file that does not load fails with no failed test.
  const failedFiles = optionalCount(before(textAt(page, '#suite-summary') ?? '', 'failed'), 'the failed suites') ?? 0
  return { total, passed, failed, skipped, errors: Math.max(0, failedFiles - failed) }
}

/** A row with no title stands for a file that did not load. Version 2 has tables, with other class names. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(/<div id="summary"/, /<\/body|<\/html/)
  return [...$('.suite-info')].flatMap(info => {
    const file = flatText($(info).find('.suite-path'))
    const rows = $(info).closest('.suite-container').find('.test-result').add($(info).next('table').find('tr'))
    return rows.toArray().flatMap((element): ReportedTest | [] => {
      const row = $(element)
      const title = flatText(row.find('.test-title')) || flatText(row.find('td.test').contents().first())
      const groups = flatText(row.find('.test-suitename, td.suite')).split(' > ').filter(Boolean)
      const status = row.hasClass('failed') ? 'failed' : row.hasClass('passed') ? 'passed' : 'skipped'
      return title
        ? { group: file, path: [...groups, title], status, trace: row.find('.failureMsg').first().text(), file }
        : []
    })
  })
}

export const jestHtmlReporter: Format = {
  name: 'jest-html-reporter',
  title: 'jest-html-reporter',
  family: 'tests',
  command: '`jest --reporters=default --reporters=jest-html-reporter`',
  limits: 'A todo is skipped. Messages and lines need `includeFailureMsg`, or a JUnit file of the same run.',
  mark: /="jesthtml-content"/,
  recognises: ({ head }) => /id="metadata-container"/.test(head) && /jesthtml-content|id="timestamp"/.test(head),
  async read(report) {
    // With `append`, the page has a section for each run.
    const starts = Array.from(report.raw.matchAll(SUMMARY), ({ index }) => index)
    const runs = await Promise.all((starts.length > 0 ? starts : [-1]).map(start => readSummary(report, start)))
    const all = (kind: keyof Counts): number => sum(runs.map(run => run[kind]))
    const totals = tests({
      total: all('total'),
      passed: all('passed'),
      failed: all('failed'),
      skipped: all('skipped'),
      errors: all('errors')
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
