import { deflateSync } from 'node:zlib'
import { strToU8, zipSync } from 'fflate'
import { html, table, td, th, titled } from './markup.js'
import * as page from './tests.js'
import { trx } from './test-data.js'

// Reports that name their tests. In each, "charges VAT" or `vat` fails.

export const escaped = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
const inBody = (markup, more) => markup.replace('</body>', () => `${more}</body>`)

/** Tests are `name`, `name!` for a failure or `name?` for a skip. A null class leaves the attribute out. */
export function suite(className, tests, attributes = '') {
  const testcase = text => {
    const [, name, sign] = /^(.*?)([!?]?)$/.exec(text)
    const outcome = { '!': `<failure message="${name} broke"/>`, '?': '<skipped/>', '': '' }[sign]
    return `<testcase classname="${className ?? name}" name="${name}">${outcome}</testcase>`
  }
  return `<testsuite ${attributes}>${tests.map(testcase).join('')}</testsuite>`
}
export const merged = (...suites) => `<testsuites>${suites.join('')}</testsuites>`

const JS_TRACE = 'Error: 160 is not 190\n    at Object.<anonymous> (/ci/shop/test/tax.test.js:3:27)'
const JAVA_TRACE = 'java.lang.AssertionError: 160 is not 190\n\tat shop.TaxTest.vat(TaxTest.java:3)'
const NET_TRACE = '   at Shop.TaxTests.Vat() in C:\\ci\\Shop\\TaxTests.cs:line 3'
const PYTHON_TRACE = '>   assert vat == 190\nE   assert 160 == 190\n\ntests/test_tax.py:3: AssertionError'

export const trxResult = (id, name, outcome, start = 0) =>
  `<UnitTestResult testId="${id}" testName="${name}" outcome="${outcome}" startTime="2026-01-05T10:00:0${start}Z">${
    outcome === 'Failed'
      ? `<Output><ErrorInfo><Message>160 is not 190</Message><StackTrace>${NET_TRACE}</StackTrace></ErrorInfo></Output>`
      : ''
  }</UnitTestResult>`

export const trxOf = (counters, ...results) =>
  trx(counters).replace(
    '<ResultSummary',
    `<Results>${results.join('')}</Results><TestDefinitions>${[1, 2]
      .map(id => `<UnitTest id="${id}"><TestMethod className="Shop.TaxTests, Shop, Version=1"/></UnitTest>`)
      .join('')}</TestDefinitions><ResultSummary`
  )

export const TRX = trxOf(
  'total="2" passed="1" failed="1"',
  trxResult(1, 'Shop.TaxTests.Vat', 'Failed'),
  trxResult(2, 'Rate (0.19)', 'Passed')
)

export const NUNIT = `<test-suite type="Assembly" result="Failed">
<test-case name="Vat" fullname="Shop.TaxTests.Vat" result="Failed"><failure><message><![CDATA[160 is not 190]]></message><stack-trace>${NET_TRACE}</stack-trace></failure></test-case>
<test-case name="Shop.TaxTests.Rate(0.19)" executed="true" success="true"/></test-suite>`

export const XUNIT = `<assemblies><assembly total="2" passed="1" failed="1"><collection>
<test name="Shop.TaxTests.Vat" type="Shop.TaxTests" result="Fail"><failure><message>160 is not 190</message><stack-trace>${NET_TRACE}</stack-trace></failure></test>
<test name="Shop.TaxTests.Rate(x: 0.19)" type="Shop.TaxTests" result="Pass"/></collection></assembly></assemblies>`

export const CTRF = JSON.stringify({
  results: {
    tool: { name: 'jest' },
    summary: { tests: 2, passed: 1, failed: 1 },
    tests: [
      { name: 'tax charges VAT', suite: 'tax.test.js > tax', status: 'failed', trace: JS_TRACE },
      { name: 'rounds', suite: ['tax'], status: 'passed', flaky: true }
    ].map(test => ({ ...test, filePath: '/ci/shop/test/tax.test.js' }))
  }
})

const PYTEST_ROWS = [
  ['tests/test_tax.py::TestTax::test_vat', 'Failed', escaped(PYTHON_TRACE)],
  ['tests/test_tax.py::test_rate[a::b]', 'Rerun', 'too slow'],
  ['tests/test_tax.py::test_rate[a::b]', 'Passed', '']
]
const pytestData = {}
for (const [id, result, log] of PYTEST_ROWS) (pytestData[id] ??= []).push({ result, log })
const PYTEST = page.pytestHtml({ passed: 1, failed: 1, rerun: 1 })
export const PYTEST_4 = inBody(
  PYTEST,
  `<div id="data-container" data-jsonblob="${escaped(JSON.stringify({ tests: pytestData }))}"></div>`
)
export const PYTEST_3 = PYTEST.replace(
  '</table>',
  `${PYTEST_ROWS.map(
    ([id, result, log]) =>
      `<tbody class="${result.toLowerCase()} results-table-row"><tr><td class="col-name">${id}</td></tr><tr><td><div class="log">${log.replaceAll('\n', '<br/>')}</div></td></tr></tbody>`
  ).join('')}</table>`
)

const tab = (title, content) => `<div class="tab"><h2>${title}</h2>${content}</div>`
const GRADLE_COUNTS = { tests: 2, failures: 1, ignored: 0 }
const CLASS_PAGE = 'classes/shop.TaxTest.html'
export const GRADLE_8 = {
  'index.html': inBody(
    page.gradle('Test Summary', GRADLE_COUNTS),
    tab(
      'Failed tests',
      `<ul><li><a href="${CLASS_PAGE}">TaxTest</a>.<a href="${CLASS_PAGE}#vat()">vat()</a></li></ul>`
    ) + tab('Classes', table(td(`<a href="${CLASS_PAGE}">shop.TaxTest</a>`, 2)))
  ),
  [CLASS_PAGE]: titled(
    'Test results - Class shop.TaxTest',
    tab('Failed tests', `<div class="test"><h3>vat()</h3><pre>${JAVA_TRACE}</pre></div>`) +
      tab('Tests', table('<tr><td class="failures">vat()</td></tr><tr><td class="success">rate()</td></tr>')) +
      tab('Standard output', '<pre>noise</pre>')
  )
}

const child = (status, href, shown, name) =>
  `<tr><td class="${status}"><a href="${href}">${shown}</a></td>${name ? `<td>${name}</td>` : ''}${'<td>1</td>'.repeat(5)}</tr>`
const children = (...rows) =>
  [
    tab('Failed', `<table class="test-results">${rows[0]}</table>`),
    tab('All', `<table class="test-results">${rows.join('')}</table>`)
  ].join('')
export const GRADLE_9 = {
  'index.html': inBody(
    page.gradle('All Results', GRADLE_COUNTS),
    children(child('failures', 'shop.TaxTest/index.html', 'TaxTest', 'shop.TaxTest'))
  ),
  'shop.TaxTest/index.html': titled(
    'TaxTest',
    children(child('failures', 'vat%28%29/index.html', 'vat()'), child('success', 'rate().html', 'rate()'))
  ),
  'shop.TaxTest/vat()/index.html': titled('vat()', `<div class="result-details"><pre>${JAVA_TRACE}</pre></div>`)
}

const icon = kind => `<img src="images/icon_${kind}_sml.gif">`
export const SUREFIRE = inBody(
  page.surefire(2, 0, 1, 0, '50%', 1),
  `<section><h2>Test Cases</h2><section><a id="shop.TaxTest"></a><h3>TaxTest</h3>${table(
    td(icon('error'), '<a>vat</a><div class="detailToggle">[ Detail ]</div>', 1),
    td('-', '160 is not 190', '-'),
    td('-', `<pre>${JAVA_TRACE}</pre>`, '-'),
    td(icon('success'), 'rate', 1)
  )}</section></section><section><h2>Failure Details</h2>${table(td(icon('error'), 'vat'))}</section>`
)

const result = (id, method, rows) => `<h3 id="${id}">shop.TaxTest#${method}</h3><table>${rows}</table>`
const exception = text => td(`<div class="stacktrace">${text}</div>`)
export const TESTNG = page.testng(
  ['# Passed', '# Skipped', '# Failed'],
  [td('Tax', 1, 0, 1)],
  table(
    ...['failed', 'retried', 'passed'].map(
      (outcome, at) => th(`Tax &#8212; ${outcome}`) + td(`<a href="#m${at}">x</a>`)
    )
  ) +
    '<h2>Tax</h2>' +
    result('m0', 'vat', exception(JAVA_TRACE)) +
    result('m1', 'rate', `<tr class="param"><td>19</td></tr>${exception('too slow')}`) +
    result('m2', 'rate', '<tr class="param"><td>19</td></tr>')
)

const spec = (title, outcome, line, errors) => ({
  title,
  outcome,
  projectName: 'firefox',
  path: ['tax'],
  location: { file: 'tax.test.js', line },
  results: [{ errors }, { errors: [] }]
})
const SPECS = [
  spec('charges VAT', 'unexpected', 3, [{ message: 'Error: \x1b[31m160\x1b[39m is not 190\n\n  2 | a\n> 3 | b' }]),
  spec('rounds', 'flaky', 9, ['too slow'])
]
export const PLAYWRIGHT = page.playwrightWith(
  zipSync({
    'f1.json': strToU8(JSON.stringify({ tests: SPECS })),
    'report.json': strToU8(
      JSON.stringify({
        files: [{ fileId: 'f1', tests: SPECS.map(test => ({ ...test, results: [] })) }],
        stats: { total: 2, expected: 0, unexpected: 1, flaky: 1, skipped: 0 }
      })
    )
  })
)

const ROBOT_STRINGS = ['*', '*Shop', '*Tax', '*/ci/shop/tax.robot', '*Charges VAT', '*Röunds']
export const ROBOT = page.robot([{ label: 'All Tests', pass: 1, fail: 1 }]).replace(
  '</head>',
  `<script>
window.sPart0 = [2,3,0,0,[],[0,0,1],[],[[4,0,0,[],[0,0,1,6],[]],[5,0,0,[],[1,0,1],[]]],[],[2,1,1,0]];
window.output["suite"] = [1,0,0,0,[],[0,0,1],[window.sPart0],[],[],[2,1,1,0]];
window.output["strings"] = window.output["strings"].concat(${JSON.stringify(ROBOT_STRINGS)});
window.output["strings"] = window.output["strings"].concat(["${deflateSync('160 &lt; 190').toString('base64')}"]);
</script></head>`
)

export const MOCHAWESOME = html('', '').replace(
  '<body>',
  `<body data-raw="${escaped(
    JSON.stringify({
      stats: { passes: 1, failures: 1, pending: 0, passPercent: 50 },
      results: [
        {
          title: '',
          fullFile: '/ci/shop/test/tax.test.js',
          suites: [
            {
              title: 'tax',
              tests: [
                { title: 'charges VAT', state: 'failed', err: { message: 'Error: 160 is not 190', estack: JS_TRACE } },
                { title: 'rounds', state: 'passed', err: {} }
              ]
            }
          ]
        }
      ]
    })
  )}">`
)

const columns = Object.entries({ tests: 2, passes: 1, failures: 1, pending: 0 }).map(
  ([name, count]) => `<div class="summary-col summary-${name}"><h1 class="summary-count">${count}</h1></div>`
)
const staticTest = (status, title, more = '') =>
  `<div class="test ${status}"><h4 class="test-title"><span> it </span> ${title}</h4>${more}</div>`
export const MOCHAWESOME_1 = titled(
  'Ours',
  `${columns.join('')}<div class="details"><div class="suite"><h3 class="suite-title">&nbsp;</h3>
  <div class="suite"><h3 class="suite-title">tax</h3><h5 class="suite-filename">/test/tax.test.js</h5>
  ${staticTest('failed', 'charges VAT', `<div class="test-error-stack"><code>${escaped(JS_TRACE).replace('\n', '<br>')}</code></div>`)}
  ${staticTest('passed', 'rounds')}</div></div></div>`
)

const jestRow = (status, title, trace) =>
  `<div class="test-result ${status}"><div class="test-suitename">tax</div><div class="test-title">${title}</div>${trace ? `<pre class="failureMsg">${escaped(trace)}</pre>` : ''}</div>`
export const jestHtml = (trace = JS_TRACE) =>
  inBody(
    page.jestHtml([2, 1, 1, 0]),
    `<details class="suite-container"><summary class="suite-info"><div class="suite-path">/ci/shop/test/tax.test.js</div></summary>
    ${jestRow('failed', 'charges VAT', trace)}${jestRow('passed', 'rounds')}</details>`
  )
export const JEST_JUNIT = `<testsuite name="tax"><testcase classname="tax charges VAT" name="tax charges VAT"><failure>${escaped(JS_TRACE)}</failure></testcase>
<testcase classname="tax rounds" name="tax rounds"/></testsuite>`

const row = { id: 'r', location: { line: 9 }, cells: [{ value: '100' }, { value: '19' }] }
const scenarios = [
  { scenario: { id: 's', location: { line: 3 } } },
  { rule: { name: 'Abroad', children: [{ scenario: { id: 'o', examples: [{ tableBody: [row] }] } }] } }
]
export const CUCUMBER = page.cucumber([[['FAILED']], [['PASSED']]], {
  first: [
    { gherkinDocument: { feature: { name: 'Tax', children: scenarios } } },
    { pickle: { id: 'a', uri: 'classpath:shop/tax.feature', name: 'charges VAT', astNodeIds: ['s'] } },
    { pickle: { id: 'b', uri: 'classpath:shop/tax.feature', name: 'röunds', astNodeIds: ['o', 'r'] } },
    { testCase: { id: 0, pickleId: 'a' } },
    { testCase: { id: 1, pickleId: 'b' } }
  ]
})

export const GREAT_EXPECTATIONS = inBody(
  page.greatExpectations({ 'Evaluated Expectations': 2, 'Successful Expectations': 1 }),
  `<div class="ge-section"><div class="alert">Expectation Suite: <a>tax</a><br> Data asset: orders<br> Status: Failed</div></div>
  <div class="ge-section"><h5>vat</h5>${table(
    td(
      '<i class="fas fa-times text-danger"></i>',
      `<span>must be <span>190</span>.</span><strong class="text-danger"><br>3 unexpected values found.</strong>${table(td(160))}`,
      '3%'
    ),
    td('<i class="fas fa-check-circle text-success"></i>', '<span>must never be null.</span>', '100%')
  )}</div>`
)

const headed = (headings, ...rows) => `<table><thead>${th(...headings)}</thead><tbody>${rows.join('')}</tbody></table>`
export const NEWMAN = inBody(
  page.newman({ assertions: [2, 1] }),
  `<strong> Collection:</strong> Shop<br><div id="pills-requests"><div><a>Tax - 1 Request in the folder</a></div>
  <div id="folder-collapse-1"><div class="card"><a id="requests-1">Iteration: 1 - get VAT</a>
  ${headed(['Name', 'Passed', 'Failed', 'Skipped'], td('is 190', 0, 1, 0), td('is JSON', 1, 0, 0))}
  ${headed(['Test Name', 'Assertion Error'], td('is 190', '160 is not 190'))}</div></div></div>`
)
