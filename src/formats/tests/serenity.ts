import type { Format } from '../format.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { count, grid, required } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { readChart } from './charts.js'
import { countByStatus, type StatedCounts, type Statuses } from './listed.js'
import { listScenarios } from './serenity/scenarios.js'

/** The page of a scenario or a requirement has a title of its own, and the same logo. */
const MARK = /<title>Serenity Reports<\/title>|<img src="images\/serenity-(?:bdd-)?logo\.png"/
const SUMMARY_TABLE = /<table class="summary-table"/
const RESULTS_TABLE = /<td class="aggregate-result-count/
const STATUSES: Statuses = {
  pass: 'passed',
  passing: 'passed',
  fail: 'failed',
  failed: 'failed',
  broken: 'failed',
  compromised: 'failed',
  pending: 'skipped',
  'ignore/skip': 'skipped',
  ignored: 'skipped',
  skipped: 'skipped',
  aborted: 'skipped'
}

type Totals = StatedCounts & { total?: number }

function withTotal(labelled: readonly (readonly [string | undefined, number])[]): Totals {
  const total = required(labelled.find(([label]) => label === 'Total')?.[1], 'the number of tests')
  return {
    ...countByStatus(
      labelled.filter(([label]) => label !== 'Total'),
      STATUSES
    ),
    total
  }
}

/** Version 1: a column for each outcome, with cells such as "18 (86%)". */
async function readSummaryTable(report: Report): Promise<Totals> {
  const [[, ...headings] = [], ...rows] = grid(await report.excerpt(SUMMARY_TABLE, /<\/table/))
  const [, ...cells] = required(
    rows.find(([name]) => name === 'Total'),
    'a row for all tests'
  )
  return withTotal(headings.map((text, at) => [text.trim(), count(cells[at]?.split('(')[0], 'an outcome')]))
}

/** Version 2: a row for each outcome. It has a column of totals only where some tests are manual. */
async function readResultsTable(report: Report): Promise<Totals> {
  const $ = await report.query(report.raw.lastIndexOf('<table', report.find(RESULTS_TABLE)), /<\/table/)
  const column = $('td.total-stats').length > 0 ? '.total-stats' : '.automated-stats'
  const labels = $('td.aggregate-result-count').toArray()
  return withTotal(
    labels.map(label => [flatText($(label)), count(flatText($(label).siblings(column).first()), 'an outcome')])
  )
}

function readTotals(report: Report): Totals | Promise<Totals> {
  if (report.find(SUMMARY_TABLE) >= 0) return readSummaryTable(report)
  if (report.find(RESULTS_TABLE) >= 0) return readResultsTable(report)
  return readChart(report, /labels: *\['Passing/, STATUSES)
}

export const serenity: Format = {
  name: 'serenity',
  title: 'Serenity BDD',
  family: 'tests',
  command: '`mvn serenity:aggregate`, `gradle aggregate`',
  limits: 'Broken and compromised are failed. The totals count each row of examples, and the names each scenario.',
  platform: 'any',
  recognises: ({ head }) => MARK.test(head),
  // The page of a tag or an outcome starts exactly as the summary does.
  isPart: (start, name) => MARK.test(start) && /(?<!(?:^|\/)index)\.html$/.test(name),
  read: async report => ({ ...tests(await readTotals(report)), tests: () => listScenarios(report) })
}
