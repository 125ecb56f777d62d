import type { CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { parseJson } from '../../../pages/keys/json.js'
import { at, optionalListAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'
import { flatText } from '../../kit/text.js'
import type { Statuses } from '../listed.js'
import type { ReportedTest } from '../reported-test.js'

/** A row's class. UNDEFINED, for a requirement that has no test, is in no total. */
const STATUSES: Statuses = {
  SUCCESS: 'passed',
  FAILURE: 'failed',
  ERROR: 'failed',
  COMPROMISED: 'failed',
  PENDING: 'skipped',
  IGNORED: 'skipped',
  SKIPPED: 'skipped',
  ABORTED: 'skipped'
}

/** Beside a scenario's page is the JSON that it was made from. */
function readFailure(report: Report, page: string): Pick<ReportedTest, 'message' | 'trace'> {
  const file = report.sibling(page.replace(/\.html$/, '.json'))
  const cause = file && page.endsWith('.html') ? at(parseJson(file.text()), 'testFailureCause') : undefined
  const frames = optionalListAt(cause, 'stackTrace').map(frame => {
    const [className, method, source] = ['declaringClass', 'methodName', 'fileName'].map(key => stringAt(frame, key))
    return `at ${className}.${method}(${source}:${optionalNumberAt(frame, 'lineNumber')})`
  })
  return { message: stringAt(cause, 'message'), trace: frames.join('\n') }
}

/** Version 1 has the outcome's icon before the name. Later ones have the feature there, where there are several. */
function scenarioAt($: CheerioAPI, row: Element, report: Report): ReportedTest | [] {
  const status = STATUSES[/\b[A-Z]+\b/.exec(row.attribs.class ?? '')?.[0] ?? '']
  const column = $(row).closest('table').find('th.test-name-column').index()
  const cells = $(row).children('td')
  const link = cells
    .eq(column < 0 ? 1 : column)
    .find('a')
    .first()
  const name = flatText(link).replace(/ \(\d+ examples?\)$/, '')
  if (!status || !name) return []
  const path = [column > 0 ? flatText(cells.first()) : '', name].filter(Boolean)
  return { path, status, ...(status === 'failed' && readFailure(report, link.attr('href') ?? '')) }
}

/** A scenario with examples is one row here, and several tests in the totals. */
export async function listScenarios(report: Report): Promise<ReportedTest[] | null> {
  const start = report.find(/<table [^<>]*id="(?:test-results-table|(?:manual-)?scenario-results)"/)
  if (start < 0) return null
  const $ = await report.query(start, /<\/body|<\/html/)
  const rows = $('tr.scenario-result, #test-results-table tr[class^="test-"]').toArray()
  return rows.flatMap(row => scenarioAt($, row, report))
}
