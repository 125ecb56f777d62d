import { assignedTo, listAt, numberAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { milliseconds, required } from '../kit/scrape.js'
import { listTests } from './robot-framework/suites.js'

export const robotFramework: Format = {
  name: 'robot-framework',
  title: 'Robot Framework',
  family: 'tests',
  command: '`robot`',
  limits: "`report.html` or `log.html`. They give a test's file, and no line.",
  // Libdoc's pages have the same generator, and no output.
  recognises: ({ head, raw, closesHtml }) =>
    /<meta[^<>]*content="(?:Robot Framework|Rebot) \d/.test(head) && (raw.includes('window.output') || !closesHtml),
  // log.html and report.html both hold the statistics.
  runOf: ({ raw }) => /window\.output\["baseMillis"\] = (\d+)/.exec(raw)?.[1],
  read(report) {
    const rows = listAt(assignedTo(report, /window\.output\["stats"\]/), 0)
    const all = required(
      rows.find(row => stringAt(row, 'label')?.startsWith('All ')),
      'a row for all tests'
    )
    const totals = tests({
      passed: numberAt(all, 'pass'),
      failed: numberAt(all, 'fail'),
      skipped: optionalNumberAt(all, 'skip') ?? 0,
      duration: milliseconds(stringAt(all, 'elapsed'), 's')
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
