import type { Format, ReportContents } from '../format.js'
import { at, listAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { checkTotal, tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { cells, count, sum } from '../kit/scrape.js'
import { DATA, dataIn, listFromData, listFromLinks, statusOf } from './karate/scenarios.js'
import { countOutcomes } from './outcomes.js'

const STYLE_SHEET = /href="(?:\.\.\/)?res\/karate-report\.css"/
const TITLE = /<title>Karate Summary Report</
const TABLE = /<table[^<>]*features-table/

/** Version 1. The large green and red figures count features, so the table's rows are added up. */
async function readTable(report: Report): Promise<ReportContents> {
  const [page, $] = [await report.excerpt(TABLE, /<\/table/), await report.query(TABLE, /<\/table/)]
  const rows = $('tr:has(td)').length
  const under = (column: string): number => {
    const texts = rows > 0 ? cells(page, undefined, column) : []
    checkTotal('features', rows, texts.length)
    return sum(texts.map(text => count(text, `"${column}" for a feature`)))
  }
  const links = $('td a')
    .toArray()
    .map(link => link.attribs.href ?? '')
  const totals = tests({ total: under('Scenarios'), passed: under('Passed'), failed: under('Failed'), skipped: 0 })
  return { ...totals, tests: () => listFromLinks(report, links) }
}

/** Version 2. Its own count of passed scenarios includes those that were skipped. */
function readData(report: Report): ReportContents {
  const data = dataIn(report)
  const features = listAt(data, 'features')
  const scenarios = features.flatMap(feature => listAt(feature, 'scenarios'))
  const { passed, failed, skipped } = countOutcomes(scenarios.map(scenario => ({ status: statusOf(scenario) })))
  checkTotal('failed scenarios', numberAt(data, 'summary', 'scenario_failed'), failed)
  const errors = at(data, 'summary', 'status') === 'failed' && failed === 0 ? 1 : 0
  const duration = optionalNumberAt(data, 'summary', 'duration_millis')
  return { ...tests({ passed, failed, skipped, errors, duration }), tests: () => listFromData(report, features) }
}

export const karate: Format = {
  name: 'karate',
  title: 'Karate',
  family: 'tests',
  command: 'Any run; the page is karate-summary.html',
  limits:
    'Scenarios are counted. Version 1 does not count skipped ones, and has their names in the files beside the page.',
  platform: 'jvm',
  recognises: ({ head, raw }) =>
    TITLE.test(head) ||
    (STYLE_SHEET.test(head) && DATA.test(raw) && /"scenarioCount"|"features"\s*:\s*\[\s*\]/.test(raw)),
  isPart: (start, name) => STYLE_SHEET.test(start) && !TITLE.test(start) && /(?<!summary)\.html$/.test(name),
  read: report => (DATA.test(report.raw) ? readData(report) : readTable(report))
}
