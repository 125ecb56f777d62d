import { literalAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Format, ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { before, count, optionalCount, textAt, visibleText } from '../kit/scrape.js'

const DATA = /<body[^<>]*\sdata-raw="\{&quot;/
const STATIC = /class="summary-col summary-/

function readData(report: Report): ReportContents {
  const member = report.markup(/[{,]&quot;stats&quot;:\{/, /\}/).replaceAll('&quot;', '"')
  const stats = literalAt(`${member}}`, member.indexOf(':') + 1)
  return tests({
    passed: numberAt(stats, 'passes'),
    failed: numberAt(stats, 'failures'),
    // "Skipped" tests are those that a failed hook kept from running; "other" counts those hooks.
    skipped: numberAt(stats, 'pending') + (optionalNumberAt(stats, 'skipped') ?? 0),
    errors: optionalNumberAt(stats, 'other'),
    duration: optionalNumberAt(stats, 'duration')
  })
}

/** Version 1 has its figures in the markup. */
async function readStatic(report: Report): Promise<ReportContents> {
  const page = await report.excerpt(/<div class="summary-col/, /<div class="details|<\/body/)
  const counter = (name: string): number => count(textAt(page, `.summary-${name} .summary-count`), `the ${name}`)

  const [total, passed, failed] = [counter('tests'), counter('passes'), counter('failures')]
  const errors = optionalCount(before(visibleText(page), 'Failed Hook'), 'the failed hooks')
  // Tests that a failed hook kept from running are in the total, and in no column.
  return tests({ total, passed, failed, skipped: Math.max(counter('pending'), total - passed - failed), errors })
}

export const mochawesome: Format = {
  name: 'mochawesome',
  title: 'mochawesome',
  family: 'tests',
  recognises: ({ head, raw }) =>
    (DATA.test(head) && raw.includes('&quot;passPercent&quot;')) ||
    (STATIC.test(head) && head.includes('summary-passes')),
  // Cypress writes a page for each spec file, named for the time.
  subjectOf: ({ head }) => /&quot;file&quot;:&quot;([^&]+)&quot;/.exec(head)?.[1],
  read: report => (DATA.test(report.head) ? readData(report) : readStatic(report))
}
