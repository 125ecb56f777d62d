import type { CheerioAPI } from 'cheerio/slim'
import type { Format, ReportContents } from '../format.js'
import { listAt, literalAt, numberAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { count, required } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { readChart } from './charts.js'
import { listScenarios } from './cucumber/features.js'
import { isBackground, mapLinkedPages } from './cucumber/pages.js'
import type { Statuses } from './listed.js'
import type { ReportedTest } from './reported-test.js'

/** "not" is for Not Defined. */
const STATUSES: Statuses = {
  passed: 'passed',
  failed: 'failed',
  ambiguous: 'failed',
  not: 'failed',
  pending: 'failed',
  skipped: 'skipped'
}
const FAILED_STEPS = '.failed-background, .ambiguous-background, .not-defined-background, .pending-background'

/** Each scenario is a panel, with a badge for each outcome among its steps. One with no badge is not counted. */
function scenariosIn($: CheerioAPI): ReportedTest[] {
  const feature = flatText($('h1 small').first())
  return $('.x_title:has(h2 small):has(.step)')
    .toArray()
    .flatMap(node => {
      const title = $(node)
      if (isBackground(flatText(title.find('h2')))) return []
      const path = [feature, flatText(title.find('h2 small'))]
      if (title.find(FAILED_STEPS).length === 0) {
        return { path, status: title.find('.skipped-background').length > 0 ? 'skipped' : 'passed' }
      }
      return { path, status: 'failed', trace: title.parent().find('[id$="-error"] pre').first().text() }
    })
}

/** Up to version 3, the page prints percentages, and only its chart has counts. */
async function readPanels(report: Report): Promise<ReportContents> {
  const $ = await report.query(/<canvas id="scenario-chart"/, /<\/body/)
  const total = count(flatText($('#scenario-chart + .total')), 'the number of scenarios')
  const counts = readChart(report, /getElementById\("scenario-chart"\)/, STATUSES)
  const links = $('#features-table a[href^="features/"]')
    .toArray()
    .map(link => link.attribs.href)
  return { ...tests({ ...counts, total }), tests: () => mapLinkedPages(report, links, scenariosIn) }
}

/** Version 4 has the counts in a script, with Cucumber's JSON. */
function readChartData(report: Report): ReportContents {
  const member = (name: string): unknown => {
    const key = report.find(new RegExp(String.raw`\n *${name}: [[{]`), report.raw.lastIndexOf('const chartData = {'))
    return literalAt(report, report.find(/[[{]/, required(key < 0 ? undefined : key, `its ${name}`)))
  }
  const scenarios = member('scenarios')
  const of = (key: string): number => numberAt(scenarios, key)
  const failed = of('failed') + of('ambiguous') + of('notDefined') + of('pending')
  const totals = tests({ total: of('total'), passed: of('passed'), failed, skipped: of('skipped') })
  return { ...totals, tests: () => listAt(member('features')).flatMap(listScenarios) }
}

const hasPanels = ({ head }: Report): boolean =>
  /class="main_cont?ainer"/.test(head) && head.includes('<canvas id="feature-chart"')
const hasChartData = ({ head }: Report): boolean =>
  ['features', 'scenarios', 'steps-status'].every(chart => head.includes(`<div id="${chart}-chart"`))

export const multipleCucumberHtmlReporter: Format = {
  name: 'multiple-cucumber-html-reporter',
  title: 'multiple-cucumber-html-reporter',
  family: 'tests',
  command: 'Its `generate()`, on the JSON of Cucumber',
  limits:
    'Undefined and pending scenarios are failed. Before version 4, names come from the folder `features` beside it.',
  platform: 'any',
  mark: /<title>Multiple Cucumber HTML Reporter<\/title>/,
  recognises: report => hasPanels(report) || hasChartData(report),
  isPart: (start, name) =>
    /(?:^|\/)features\/[^/]+$/.test(name) &&
    /<!-- Meta, title, CSS, favicons|href="\.\.\/styles\.min\.css"/.test(start),
  read: report => (hasPanels(report) ? readPanels(report) : readChartData(report))
}
