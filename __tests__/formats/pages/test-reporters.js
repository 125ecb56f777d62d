// Pages that reporters draw from a test run. A folder is its files by path, the summary first.
import { gzipSync } from 'node:zlib'
import { stringify } from 'flatted'

const html = (head, body, attributes = '') => `<html><head>${head}</head><body ${attributes}>${body}</body></html>`
const row = (cells, tag = 'td') => `<tr>${cells.map(cell => `<${tag}>${cell}</${tag}>`).join('')}</tr>`

const JEST_HEAD = '<meta name="keywords" contect="jest, reporters">'
const MADE_UP = `<script>e.exports=JSON.parse('{"numTotalTests":40,"numFailedTests":0}')</script>`
export const jestReporters = {
  beside: run => ({
    'report.html': html(JEST_HEAD, '<script src="./jest-html-reporters-attach/report/index.js"></script>'),
    'jest-html-reporters-attach/report/result.js': `window.jest_html_reporters_callback__(${run})`
  }),
  inlined: run => html(JEST_HEAD, `${MADE_UP}<textarea id="jest-html-reports-result-data">\n ${run}</textarea>`),
  quoted: run => html(JEST_HEAD, `<script>\nwindow.resData = ${JSON.stringify(run)}\n</script>${MADE_UP}`)
}

export const task = (name, state, { errors, retryCount, ...more } = {}) => ({
  name,
  result: state && { state, errors, retryCount },
  ...more
})
export const vitestFile = (tasks, state = 'pass', errors = undefined) => {
  const file = { filepath: '/ci/tax.test.js', tasks, result: { state, errors, duration: 5 } }
  for (const inner of tasks) inner.file = file
  return file
}
const vitestPage = script => html(`<title>Vitest</title><script>window.${script}</script>`, '<div id="app"></div>')
const zipped = data => gzipSync(stringify(data))
export const vitest = {
  beside: data => ({
    'index.html': vitestPage('METADATA_PATH="html.meta.json.gz"'),
    'html.meta.json.gz': zipped(data)
  }),
  below: data => ({
    'index.html': vitestPage('HTML_REPORT_METADATA=fetch(new URL("./ui/html.meta.json.gz", location.href))'),
    'ui/html.meta.json.gz': zipped(data)
  }),
  inlined: data => vitestPage(`HTML_REPORT_METADATA=Promise.resolve(decode("${zipped(data).toString('base64')}"))`)
}

const serenityPage = body => html('<title>Serenity Reports</title>', body)
const SCENARIOS = `<table class="table" id="scenario-results"><tr><th>Feature</th><th class="test-name-column">Scenario</th></tr>
  <tr class="scenario-result ERROR"><td><a href="f.html">Tax</a></td><td><a href="a1.html">loads</a> (2)</td></tr>
  <tr class="scenario-result SUCCESS"><td><a href="f.html">Tax</a></td><td><a href="a2.html">adds</a></td></tr>
  <tr class="scenario-result UNDEFINED"><td>Tax</td><td>not written yet</td></tr></table>`
export const serenity = {
  scenario: html(`<title>loads</title><script>${' '.repeat(5000)}</script>`, '<img src="images/serenity-logo.png">'),
  summaryTable: cells =>
    serenityPage(`<table class="summary-table"><head>${row(['Test Type', 'Total', 'Pass&nbsp;<i class="icon-check"/> ', 'Fail', 'Pending', 'Ignore/Skip'], 'th')}</head>
    <body>${row(['Manual', 0, 0, 0, 0, 0])}${row(['Total', ...cells])}</body></table><table id="test-results-table">
    <tr class="test-FAILURE"><td></td><td><a href="a1.html">rates&nbsp;(2 examples)</a></td></tr></table>`),
  resultsTable: counts =>
    serenityPage(
      `<table>${Object.entries(counts)
        .map(
          ([label, [automated, all]]) =>
            `<tr><td class="aggregate-result-count"><i></i>&nbsp;${label}</td><td class="automated-stats">${automated}</td><td class="automated-stats">9%</td>
            ${all === undefined ? '' : `<td class="total-stats">${all}</td>`}`
        )
        .join('')}</table>${SCENARIOS}`
    ),
  chart: values =>
    serenityPage(`${SCENARIOS}<script>const outcomeData = { labels: ['Passing Test Cases', 'Pending Test Cases', 'Ignored Test Cases', 'Skipped Test Cases',
    'Aborted Test Cases', 'Failed Test Cases', 'Broken Test Cases', 'Compromised Test Cases','Undefined Test Cases'],
    datasets: [{ label: 'Test Results', data: [${values}], backgroundColor: [] }] }</script>`)
}

export const reportingPage = (title, body = '') => html(`<title>Cucumber Reports  - ${title}</title>`, body)
const brief = (status, keyword, name) =>
  `<div class="brief ${status}"><span class="keyword">${keyword}</span><span class="name">${name}</span></div>`
export const reportingElement = (status, keyword, name, lead = '') =>
  `<div class="element">${lead}<span>${brief(status, keyword, name)}</span><div class="step">${brief(status, 'Then', 'it adds up')}
  <div class="message"><pre>not 19</pre></div></div></div>`
export const reportingFeature = (...elements) =>
  reportingPage('Feature: Tax', `<div class="feature">${brief('failed', 'Feature', 'Tax')}${elements.join('')}</div>`)
export const reportingOverview = scenarios =>
  reportingPage(
    'Features Overview',
    `<table id="tablesorter"><thead><tr><th></th><th colspan="3">Steps</th><th colspan="3">Scenarios</th></tr>
    ${row(['Feature', 'Passed', 'Failed', 'Total', 'Passed', 'Failed', 'Total'], 'th')}</thead>
    <tbody><tr><td class="tagname"><a href="report-feature_1.html">Tax</a></td></tr></tbody>
    <tfoot>${row(['', 20, 5, 25, ...scenarios])}${row(['', '80%', '20%', '', '50%', '50%', ''])}</tfoot></table>`
  )

const doughnut = (id, counts) =>
  `new Chart(document.getElementById("${id}"), { data: { labels: ${JSON.stringify(Object.keys(counts))}, datasets: [{ data: [${Object.values(counts)}], backgroundColor: [] }] } })`
const MULTIPLE_HEAD = '<!-- Meta, title, CSS, favicons, etc. --><title>Multiple Cucumber HTML Reporter</title>'
export const multiplePanel = (heading, name, ...badges) =>
  `<div class="x_panel"><div class="x_title"><h2>${heading}: <small>${name}</small></h2>${badges.map(badge => `<span class="step ${badge}-background">1</span>`).join('')}</div>
  <div id="error01-error"><pre>not 19</pre></div></div>`
export const multiple = {
  charts: (total, counts) =>
    html(
      MULTIPLE_HEAD,
      `<div class="main_conainer"><canvas id="feature-chart"></canvas><div class="total">1</div><canvas id="scenario-chart"></canvas><div class="total">${total}</div>
      <table id="features-table">${row(['<a href="features/tax.html">Tax</a>'])}</table></div>
      <script>${doughnut('feature-chart', { Passed: 0, Failed: 1 })}; ${doughnut('scenario-chart', counts)}</script>`
    ),
  feature: (...panels) => html(MULTIPLE_HEAD, `<h1>Feature: <small>Tax</small></h1>${panels.join('')}`),
  data: (counts, features) =>
    html(
      '',
      `<div id="features-chart"></div><div id="scenarios-chart"></div><div id="steps-status-chart"></div><script>const chartData = {
      summary: {"total":1},
      scenarios: ${JSON.stringify({ ambiguous: 0, notDefined: 0, pending: 0, skipped: 0, ...counts })},
      features: ${features}
    }</script>`
    )
}

const statusGroup = counts => `<script>var statusGroup = { parentCount: 5, ${counts}, failChild: 9 };</script>`
const failedLog = `<table><tr><td class="status fail"><span class="badge log fail-bg"></span></td><td>9:00</td><td>not 19<br>but 7</td></tr></table>`
export const sparkEntry = (name, status, inner = status === 'fail' ? failedLog : '') =>
  `<li class="test-item" status="${status}"><div class="test-detail"><p class="name">${name}</p></div>${inner}</li>`
const cardHeader = (name, status) =>
  `<div class="card-header"><div class="node"><span class="badge log ${status}-bg">${status}</span>${name}</div></div>`
export const sparkCard = (name, status, inner = '') => `<div class="card">${cardHeader(name, status)}${inner}</div>`
export const extent = {
  spark: (entries, counts, kind = '') =>
    html(
      '<link href="https://example.com/spark/css/spark-style.css" rel="stylesheet">',
      `<ul>${entries.join('')}</ul><ul><li class="test-item"><p class="name">AssertionError</p></li></ul>${statusGroup(counts)}`,
      `class="spa ${kind}-report"`
    ),
  classic: entries =>
    html(
      "<link href='css/extent.css' rel='stylesheet'>",
      `<ul><li status='fail'>Fail</li></ul><ul>${entries.join('')}</ul>`
    ),
  entry2: (name, status) =>
    `<li class='collection-item test displayed active ${status}'><span class='test-name'>${name}</span>${failedLog}</li>`,
  feature3: (status, inner) =>
    `<li class='test displayed' status='${status}' bdd='true'><span class='test-name'>Tax</span>${inner}</li>`,
  scenario3: (name, status) =>
    `<div class='scenario node' status='${status}'><div class="scenario-name"><span class='status'><i>cancel</i></span> Scenario: ${name}</div></div>`
}

const KARATE_HEAD = '<link rel="stylesheet" href="res/karate-report.css">'
export const karate = {
  table: (...features) =>
    html(
      `${KARATE_HEAD}<title>Karate Summary Report</title>`,
      `<div id="nav-pass">7</div><table class="features-table"><thead>${row(['Feature', 'Title', 'Passed', 'Failed', 'Scenarios'], 'th')}</thead>
      <tbody>${features.map(([name, ...counts]) => row([`<a href="${name}.html">${name}</a>`, 'Title', ...counts])).join('')}</tbody></table>`
    ),
  feature: statuses =>
    html(
      KARATE_HEAD,
      `<span class="feature-path">tax.feature</span><span class="feature-name">Tax</span>${statuses
        .map(
          (status, at) =>
            `<div class="scenario-heading" id="[${at}]"><span class="scenario-name">case ${at}</span><div class="scenario-time ${status}"></div></div>`
        )
        .join('')}`
    ),
  data: data => html(KARATE_HEAD, `<script id="karate-data" type="application/json">${JSON.stringify(data)}</script>`)
}
