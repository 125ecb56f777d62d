import { html, table, td, th, titled } from './markup.js'

export function lighthouse({ performance = 0.57, url = 'http://localhost:4100/', screenshot = '' } = {}) {
  const data = {
    requestedUrl: url,
    categories: { performance: { score: performance }, seo: { score: 1 }, pwa: { score: null } },
    audits: {
      'largest-contentful-paint': { numericValue: 1234.5 },
      'cumulative-layout-shift': { numericValue: 0 },
      screenshot
    }
  }
  return titled(
    'Lighthouse Report',
    `<script>show(window.__LIGHTHOUSE_JSON__)</script><script>window.__LIGHTHOUSE_JSON__ = ${JSON.stringify(data)};</script>`
  )
}

export const locustTables = (requests, fails) =>
  titled(
    'Test Report',
    `<h1>Locust Test Report</h1>
    ${table(th('Name', '# Requests', '# Fails', 'Average (ms)'), td('/a', 1, 0, 5), td('Aggregated', requests, fails, 120))}
    ${table(th('Name', '90%ile (ms)', '95%ile (ms)'), td('/a', 5, 6), td('Aggregated', 300, 450))}`
  )

export const locustData = data =>
  titled(
    'Locust',
    `<script>use(window.templateArgs)</script><div id="root"></div><script>window.templateArgs = ${JSON.stringify(data)}\n</script>`
  )

export const gatling = (totals, page = 'Global Information') =>
  titled(
    `Gatling Stats - ${page}`,
    `<table id="container_statistics_head"><thead><tr><th rowspan="2">Requests</th><th colspan="3">Executions</th><th colspan="2">Response Time (ms)</th></tr>
    ${th('Total', 'OK', 'KO', '95th pct', 'Mean')}</thead><tbody>${totals ? td('All Requests <span>0</span>', ...totals) : ''}</tbody></table>`
  )

export const k6 = ([requests, failed, breached = 0], times) =>
  titled(
    'Ours',
    `<div><h4>Total Requests</h4><div>${requests}</div></div><div><h4>Failed Requests</h4><div>${failed}</div></div>
    <div><h4>Breached Thresholds</h4><div>${breached}</div></div>
    <h4>Failed Checks</h4><div>77</div>${table(th('', ...Object.keys(times)), td('<b>http_req_duration</b>', ...Object.values(times)))}
    <footer>K6 Reporter v2.4.0</footer>`
  )

export const benchmarkDotNet = (headings, ...rows) =>
  html('', `<pre><code>\nBenchmarkDotNet v0.14.0</code></pre>${table(th(...headings), ...rows.map(row => td(...row)))}`)

export const BENCHMARKS = JSON.stringify([
  { name: 'parse', unit: 'ns/op', value: 1500, range: '± 3' },
  { name: 'serve', unit: 'ops/sec', value: 90 },
  { name: 'bundle', unit: 'KiB', value: 12 },
  { name: '__proto__', unit: 'Percent', value: 5 }
])

/** The page comes first. */
export const jmeter = (titles, data) => ({
  'out/index.html': titled(
    'Checkout under load',
    '<table id="statisticsTable"></table><script src="content/js/dashboard.js"></script>'
  ),
  'out/content/js/dashboard.js': `createTable($("#apdexTable"), {"overall": {"data": [1]}});
    createTable($("#statisticsTable"), ${JSON.stringify({ overall: { data }, titles })}, function () {});`
})
