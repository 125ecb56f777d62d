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

export const pit = (detected, summary = 'Project Summary') =>
  html(
    '',
    `<h1>Pit Test Coverage Report</h1><h3>${summary}</h3>
    ${table(th('Line Coverage', 'Mutation Coverage', 'Test Strength'), td('9% <div>1/9</div>', `9% <div>${detected}</div>`, '100% <div>2/2</div>'))}`
  )

export function stryker(statuses, { joint = '+', source = 'a < b ? "<" + "+" : "</script>"', copies = 1 } = {}) {
  const file = { source, mutants: statuses.map(status => ({ status, replacement: '+' })) }
  const files = Object.fromEntries(Array.from({ length: copies }, (_, index) => [`${index}.js`, file]))
  return html(
    '<script>this.report = {files: 1}</script>',
    `<mutation-test-report-app></mutation-test-report-app>
    <script>app.report = ${JSON.stringify({ files }).replaceAll('<', `<"${joint}"`)};\nfunction theme() {}</script>`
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
    `<h4>Total Requests</h4><div>${requests}</div><h4>Failed Requests</h4><div>${failed}</div><h4>Breached Thresholds</h4><div>${breached}</div>
    <h4>Failed Checks</h4><div>77</div>${table(th('', ...Object.keys(times)), td('<b>http_req_duration</b>', ...Object.values(times)))}
    <footer>K6 Reporter v2.4.0</footer>`
  )

export const benchmarkDotNet = (headings, ...rows) =>
  html('', `<pre><code>\nBenchmarkDotNet v0.14.0</code></pre>${table(th(...headings), ...rows.map(row => td(...row)))}`)

export const eslint = phrase =>
  titled(
    'ESLint Report',
    `<div id="overview"><h1>ESLint Report</h1><div><span>${phrase}</span> - Generated on Jan 5</div></div>${table(th('a.js 9 problems (9 errors, 0 warnings)'))}`
  )

export const checkstyle = (heading, counts) =>
  html('', `<h2>${heading}</h2>${table(th('Files', ...Object.keys(counts)), td(50, ...Object.values(counts)))}`)

export function pmd(problems, rest = '') {
  const rows = Array.from({ length: problems }, (_, index) => td(index + 1, 'A.java', 3, 'Unused'))
  return titled(
    'PMD',
    `<h3>PMD report</h3><h3>Problems found</h3>${table(th('#', 'File', 'Line', 'Problem'), rows.join(''))}${rest}`
  )
}

export const spotbugsFancy = (classes, bugs) =>
  titled(
    'SpotBugs (4.9.0) analysis',
    table(
      th('Package', 'Code Size', 'Bugs', 'Bugs p1'),
      `<tr><td class="summary-name">\n Overall\n (1 packages), (${classes} classes)</td><td>90</td><td>${bugs}</td><td /></tr>`,
      td('shop', 40, 1, 1)
    )
  )

export const zap = rows =>
  titled(
    'Ours',
    `<h3>Summary of Alerts</h3><table class="summary">${th('Risk Level', 'Number of Alerts')}${rows.map(row => td(...row)).join('')}</table>`
  )

export function zapByConfidence(levels, total) {
  const rows = [...Object.entries(levels), ['Total', total]].map(
    ([name, alerts], index) =>
      `<tr>${index ? '' : '<th rowspan="9">Risk</th>'}<th>${name}</th><td>0<br>(0,0%)</td><td><span>${alerts}</span><br><span>(14,3%)</span></td></tr>`
  )
  return titled(
    'ZAP Scanning Report',
    `<section id="risk-confidence-counts"><table class="risk-confidence-counts-table"><thead><tr><td colspan="2" rowspan="2"></td><th colspan="2">Confidence</th></tr>
    ${th('High', 'Total')}</thead><tbody>${rows.join('')}</tbody></table></section>`
  )
}

export function dependencyCheck(ratings, { scanned = 9, found = ratings.length } = {}) {
  const finding = rating => `<p><b>CVE-1</b></p><p><pre>Severity: Low, some say</pre>${rating}</p>`
  const facts = {
    'dependency-check version': '12',
    'Dependencies Scanned': scanned,
    'Vulnerable Dependencies': 1,
    'Vulnerabilities Found': found
  }
  return titled(
    'Dependency-Check Report',
    `<ul>${Object.entries(facts)
      .map(([label, value]) => `<li><i>${label}</i>:&nbsp;${value}</li>`)
      .join('')}</ul>
    <h4>Published Vulnerabilities</h4>${ratings.map(finding).join('')}<h4>Suppressed Vulnerabilities</h4>${finding('Severity: High')}`
  )
}
