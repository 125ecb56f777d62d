import { misread, type Format } from '../format.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { sum } from '../kit/scrape.js'
import { listEntries } from './extent/entries.js'
import { countListed } from './listed.js'
import { countOutcomes } from './outcomes.js'

const STYLE_SHEET = /<link[^<>]*[/"'](?:extent|spark-style)\.css["'?]/

/** From version 3, a script counts the entries for the charts, as `failParent: 2`. Its `parentCount` is not their number. */
function statedEntries({ raw }: Report, statuses: string): number {
  const script = raw.slice(raw.lastIndexOf('var statusGroup')).split('}', 1)[0] ?? ''
  return sum(
    Array.from(script.matchAll(new RegExp(String.raw`\b(?:${statuses})Parent: *(\d+)`, 'g')), ([, amount]) =>
      Number(amount)
    )
  )
}

export const extent: Format = {
  name: 'extent',
  title: 'ExtentReports',
  family: 'tests',
  command: '`ExtentSparkReporter`, or the HTML reporter of versions 2 to 4',
  limits:
    'Each top-level entry is a test, whatever nodes it holds. In a BDD report, each scenario is. Fatal and error are failed, and warning is passed.',
  platform: 'any',
  recognises: ({ head }) =>
    STYLE_SHEET.test(head) || (/<body class=['"]extent\b/.test(head) && head.includes('slide-out')),
  // Version 4 writes each of Spark's views to a page of its own.
  isPart: (start, name) => /(?:^|\/)(?:dashboard|exception|tag)\.html$/.test(name) && STYLE_SHEET.test(start),
  async read(report) {
    const found = listEntries(await queryMarkup(report.text()))
    // Logs go into the page unescaped, and can hide the entries after them.
    const { failed } = countOutcomes(found.map(({ entry }) => entry))
    if (
      failed < statedEntries(report, 'fail|fatal|error') ||
      found.length < statedEntries(report, 'pass|fail|fatal|error|warning|skip')
    ) {
      throw misread('its charts count tests that its list does not show')
    }
    return countListed(found.flatMap(({ tests }) => tests))
  }
}
