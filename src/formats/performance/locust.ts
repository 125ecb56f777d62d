import { assignedTo, at, listAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import type { Format, ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { cell, count, heading, milliseconds } from '../kit/scrape.js'
import { load } from './load.js'

const TABLES_HEADING = heading('Locust Test Report')

async function readTables(report: Report): Promise<ReportContents> {
  const requests = await report.tableWith(/>\s*# Requests\s*</)
  const times = /95%ile/.test(report.raw) ? await report.tableWith(/95%ile/) : undefined
  // A request may be named Aggregated too; the row of totals is the last.
  return load({
    requests: count(cell(requests, 'last', '# Requests'), 'the requests'),
    failed: count(cell(requests, 'last', '# Fails'), 'the failed requests'),
    mean: milliseconds(cell(requests, 'last', 'Average (ms)'), 'ms'),
    p95: times && milliseconds(cell(times, 'last', '95%ile (ms)'), 'ms')
  })
}

function readData(report: Report): ReportContents {
  const data = assignedTo(report, /window\.templateArgs/)
  const aggregated = (list: string): unknown => listAt(data, list).findLast(row => at(row, 'name') === 'Aggregated')
  const all = aggregated('requests_statistics')
  return load({
    requests: numberAt(all, 'num_requests'),
    failed: numberAt(all, 'num_failures'),
    mean: optionalNumberAt(all, 'avg_response_time'),
    p95:
      optionalNumberAt(all, 'response_time_percentile_0.95') ??
      optionalNumberAt(aggregated('response_time_statistics'), '0.95')
  })
}

export const locust: Format = {
  name: 'locust',
  title: 'Locust',
  family: 'load',
  command: '`locust --html report.html`',
  recognises: report =>
    TABLES_HEADING.test(report.head) ||
    report.isCutOffWith('Locust') ||
    (/<div id="root"/.test(report.head) &&
      report.raw.includes('window.templateArgs') &&
      report.raw.includes('"requests_statistics"')),
  read: report => (TABLES_HEADING.test(report.head) ? readTables(report) : readData(report))
}
