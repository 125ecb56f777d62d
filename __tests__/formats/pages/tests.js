import { strToU8, zipSync } from 'fflate'
import { html, table, td, th, titled } from './markup.js'

export function pytestHtml(counts, sentence = '3 tests took 250 ms.') {
  const all = { failed: 0, passed: 0, skipped: 0, xfailed: 0, xpassed: 0, error: 0, rerun: 0, ...counts }
  const spans = Object.entries(all).map(
    ([kind, count]) => `<input type="checkbox"/><span class="${kind}">${count} ${kind},</span>`
  )
  return titled(
    'report.html',
    `<p>Report generated on 05-Jan-2026 by <a>pytest-html</a> v4</p><h2>Summary</h2><p>${sentence}</p>${spans.join('')}<table id="results-table"></table>`
  )
}

export function gradle(heading, ...tabs) {
  const box = ([label, value]) => `<div class="infoBox"><div class="counter">${value}</div>\n<p>${label}</p></div>`
  return titled(`Test results - ${heading}`, `<h1>${heading}</h1>${tabs.flatMap(Object.entries).map(box).join('')}`)
}

export const surefire = (...totals) =>
  titled(
    'Shop',
    `<h2><a name="x"></a>Surefire Report</h2>${table(th('Tests', 'Errors', 'Failures', 'Skipped', 'Success Rate', 'Time'), td(...totals))}
    ${table(th('Package', 'Tests', 'Errors', 'Failures', 'Skipped', 'Success Rate', 'Time'), td('a', 1, 1, 0, 0, '0%', 1))}`
  )

export const EMBEDDINGS = {
  assignment: uri => `<script>\nwindow.playwrightReportBase64 = "${uri}";</script>`,
  script: uri => `<script id="playwrightReportBase64" type="application/zip">\n  ${uri}\n</script>`,
  template: uri => `<template id="playwrightReportBase64">${uri}</template>`
}

export function playwrightWith(zip, embed = EMBEDDINGS.template) {
  const viewer = '<title>Ours</title><script>load("playwrightReportBase64", "data:application/zip;base64,")</script>'
  return (
    html(viewer, "<div id='root'></div>") + embed(`data:application/zip;base64,${Buffer.from(zip).toString('base64')}`)
  )
}

export function playwright(outcomes, { embed, details = strToU8('{}'), ...more } = {}) {
  const kinds = ['expected', 'unexpected', 'flaky', 'skipped'].map(kind => [
    kind,
    outcomes.filter(one => one === kind).length
  ])
  const stats = { total: outcomes.length, ...Object.fromEntries(kinds) }
  const report = { files: [{ tests: outcomes.map(outcome => ({ outcome })) }], stats, ...more }
  return playwrightWith(
    zipSync({ 'a1.json': [details, { level: 0 }], 'report.json': strToU8(JSON.stringify(report)) }),
    embed
  )
}

export const robot = (rows, { started = 1, title = 'Report' } = {}) =>
  html(
    `<meta content="Robot Framework 7.0" name="Generator"><title>${title}</title>
    <script>window.output["stats"] = ${JSON.stringify([rows, [{ label: 'All tagged', pass: 9, fail: 9 }], []])};</script>
    <script>window.output["baseMillis"] = ${started};</script>`,
    ''
  )

export function mochawesome(stats) {
  const data = {
    stats: { passPercent: 9, pending: 0, skipped: 0, other: 0, ...stats },
    results: [false, { code: '{"stats":{' }]
  }
  return `<!doctype html><html><head></head><body data-raw="${JSON.stringify(data).replaceAll('"', '&quot;')}"></body></html>`
}

export function jestHtml([total, passed, failed, pending], failedSuites = 0) {
  const block = (id, ...texts) => `<div id="${id}">${texts.map(text => `<div>${text}</div>`).join('')}</div>`
  return titled(
    'Ours',
    `<div class="jesthtml-content"><div id="metadata-container"><div id="summary">
    ${block('suite-summary', 'Suites (9)', '8 passed', `${failedSuites} failed`, '0 pending')}
    ${block('test-summary', `Tests (${total})`, `${passed} passed`, `${failed} failed`, `${pending} pending`)}</div></div></div>`
  )
}

export const testng = (headings, rows, rest = '') =>
  titled(
    'TestNG Report',
    table(th('Test', ...headings), `<tr><th colspan="${headings.length + 1}">Suite</th></tr>`, ...rows) + rest
  )

/** Each scenario is a list of attempts, and each attempt a list of step statuses. */
export function cucumber(scenarios, { success = false, first = [] } = {}) {
  const attempts = scenarios.flatMap((tries, testCaseId) =>
    tries.flatMap((statuses, attempt) => {
      const id = `${testCaseId}-${attempt}`
      return [
        { testCaseStarted: { id, testCaseId, attempt } },
        ...statuses.map(status => ({
          testStepFinished: { testCaseStartedId: id, testStepResult: { status, message: 'a < b \\x3C' } }
        })),
        { testCaseFinished: { testCaseStartedId: id } }
      ]
    })
  )
  const messages = [
    { source: { data: 'Feature: </script> and \\x3C' } },
    ...first,
    { testRunStarted: { timestamp: { seconds: '100' } } },
    ...attempts,
    ...(success === null ? [] : [{ testRunFinished: { success, timestamp: { seconds: 101, nanos: 5e8 } } }])
  ]
  return titled(
    'Cucumber',
    `<div id="content"></div><script>\nwindow.CUCUMBER_MESSAGES = ${JSON.stringify(messages).replaceAll('<', '\\x3C')};\n</script>
    <script>show(window.CUCUMBER_MESSAGES)</script>`
  )
}

export const greatExpectations = pairs =>
  titled('Data documentation compiled by Great Expectations', table(...Object.entries(pairs).map(pair => td(...pair))))

export const newman = ({ requests = [2, 0], assertions, skipped = 0 }) =>
  titled(
    'Newman',
    `<h6>Total Assertions</h6><h6>Total Failed Tests</h6><h1>99</h1><strong> Total run duration:</strong> 1.5s<br>
    ${table(th('Summary Item', 'Total', 'Failed'), td('Requests', ...requests), td('Assertions', ...assertions), td('Skipped Tests', skipped, '-'))}`
  )
