import { misread, NoTotals, type Format, type ReportContents } from '../format.js'
import { at, listAt, literalAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { jsonIn } from '../kit/json.js'
import type { Report } from '../kit/report.js'
import { load } from './load.js'

const SCRIPT = 'content/js/dashboard.js'

/** Columns come and go between versions, and the percentiles can be chosen, so each is found by its title. */
function readScript(script: Report): ReportContents {
  const call = script.find(/createTable\(\s*\$\("#statisticsTable"\)/)
  if (call < 0) throw misread(`its ${SCRIPT} has no table of statistics`)
  const table = literalAt(script.raw, script.find(/\{/, call))
  const titles = listAt(table, 'titles')
  const under = (title: RegExp): number | undefined =>
    optionalNumberAt(table, 'overall', 'data', String(titles.findIndex(one => title.test(String(one)))))
  const [requests, failed] = [under(/^#Samples$/), under(/^(?:KO|FAIL)$/)]
  if (requests === undefined || failed === undefined) throw misread('it does not show the samples and the failed ones')
  return load({ requests, failed, mean: under(/^Average\b/), p95: under(/^95th pct$/) })
}

/** This file does not say which its percentiles are. */
function readStatistics(statistics: Report): ReportContents {
  const total = at(jsonIn(statistics), 'Total')
  const [requests, failed] = [numberAt(total, 'sampleCount'), numberAt(total, 'errorCount')]
  return load({ requests, failed, mean: optionalNumberAt(total, 'meanResTime') })
}

export const jmeter: Format = {
  name: 'jmeter',
  title: 'JMeter',
  family: 'load',
  command: '`jmeter -n -t PLAN -l LOG -e -o FOLDER`',
  limits: 'Needs `content/js/dashboard.js` beside it, or `statistics.json`, which gives no `load.p95`.',
  mark: /<title>Apache JMeter Dashboard</,
  recognises: report => report.head.includes('id="statisticsTable"') && report.raw.includes(`src="${SCRIPT}"`),
  isPart: (start, name) => start.includes('"../../sbadmin2-') && /(?:^|\/)pages\/\w+\.html$/.test(name),
  read(report) {
    const script = report.sibling(SCRIPT)
    if (script) return readScript(script)
    const statistics = report.sibling('statistics.json')
    if (statistics) return readStatistics(statistics)
    throw new NoTotals(`JMeter's figures are in ${SCRIPT}, which is not beside this page. Keep the whole folder.`)
  }
}
