// What test runners write as data.

const count = (list, ...statuses) => list.filter(({ status }) => statuses.includes(status)).length
const lines = events => `${events.map(event => JSON.stringify(event)).join('\n')}\n`

export const jestTest = (title, status, more) => ({
  ancestorTitles: ['tax'],
  title,
  status,
  failureMessages: status === 'failed' ? ['Error: not 19\n    at check (/ci/tax.test.js:7:3)'] : [],
  ...more
})

export function jestFile(assertionResults, more) {
  const status = count(assertionResults, 'failed') > 0 ? 'failed' : 'passed'
  return { assertionResults, name: '/ci/tax.test.js', status, message: '', endTime: 1040, ...more }
}

export function jestRun(testResults, more) {
  const all = testResults.flatMap(file => file.assertionResults ?? file.testResults)
  return JSON.stringify({
    numTotalTestSuites: testResults.length,
    numTotalTests: all.length,
    numPassedTests: count(all, 'passed'),
    numFailedTests: count(all, 'failed'),
    numPendingTests: count(all, 'pending', 'skipped'),
    numTodoTests: count(all, 'todo'),
    startTime: 1000,
    success: count(testResults, 'failed') === 0,
    ...more,
    testResults
  })
}

export const mochaTest = (title, more) => ({
  title,
  fullTitle: `tax ${title}`,
  file: '/ci/tax.js',
  currentRetry: 0,
  err: {},
  ...more
})

export function mocha({ passes = [], failures = [], pending = [], hooks = [], stats }) {
  const tests = [...passes, ...failures, ...pending]
  const counts = { suites: 1, passes: passes.length, failures: failures.length + hooks.length, duration: 9, ...stats }
  return JSON.stringify({ stats: counts, tests, pending, failures: [...failures, ...hooks], passes }, null, 2)
}

export function rspec(statuses, summary) {
  const examples = statuses.map((status, at) => ({
    id: `./spec/tax_spec.rb[1:${at}]`,
    description: `case ${at}`,
    full_description: `Tax#rate case ${at}`,
    status,
    file_path: './spec/tax_spec.rb',
    line_number: 3 + at,
    exception: status === 'failed' ? { class: 'RuntimeError', message: 'not 19' } : undefined
  }))
  const counts = { duration: 0.5, example_count: statuses.length, failure_count: count(examples, 'failed'), ...summary }
  return JSON.stringify({ version: '3.13.0', examples, summary: counts, summary_line: '' })
}

export const dartDone = (testID, result = 'success', more = {}) => ({
  testID,
  result,
  skipped: false,
  type: 'testDone',
  ...more
})
export const dartError = (testID, error) => ({ testID, error, stackTrace: '', type: 'error' })
export const dartStart = (id, name, more) => ({
  test: { id, name, suiteID: 0, groupIDs: [2, 3], line: id, ...more },
  type: 'testStart'
})

export const dart = (events, success = true) =>
  lines([
    { protocolVersion: '0.1.1', type: 'start' },
    { suite: { id: 0, path: 'test/tax_test.dart' }, type: 'suite' },
    dartStart(1, 'loading test/tax_test.dart', { groupIDs: [] }),
    dartDone(1, 'success', { hidden: true }),
    { group: { id: 2, name: '' }, type: 'group' },
    { group: { id: 3, name: 'tax' }, type: 'group' },
    ...events,
    { success, type: 'done', time: 30 }
  ])

/** One run of a package. Each test is a name, how it ended if it did, and what it printed. */
export function goPackage(name, end, tests = []) {
  const event = (Action, more) => ({ Time: '2026-01-01T00:00:00Z', Action, Package: `example.com/${name}`, ...more })
  const own = tests.flatMap(([Test, action, Output = `=== RUN   ${Test}\n`]) => [
    event('run', { Test }),
    event('output', { Test, Output }),
    ...(action ? [event(action, { Test })] : [])
  ])
  return lines([event('start'), ...own, ...(end ? [event(end, { Elapsed: 0.01 })] : [])])
}

export const step = (status, more) => ({
  keyword: 'Then ',
  name: 'it adds up',
  result: { status, error_message: status === 'failed' ? 'not 19' : undefined },
  ...more
})
export const scenario = (name, statuses, more) => ({
  name,
  line: 4,
  type: 'scenario',
  keyword: 'Scenario',
  steps: statuses.map(status => step(status)),
  ...more
})
export const feature = (elements, more) => ({
  elements,
  name: 'Tax',
  keyword: 'Feature',
  uri: 'file:features/tax.feature',
  ...more
})
export const cucumberJson = (...features) => JSON.stringify(features)

export const robotTest = (name, status, message = '') =>
  `<test name="${name}" line="5"><kw name="Check"><status status="FAIL">caught</status></kw><status status="${status}">${message}</status></test>`

export const robot = (inner, [pass, fail], { errors = '', time = 'elapsed="1.5"' } = {}) =>
  `<?xml version="1.0"?><robot generator="Robot 7.1 (Python 3.12 on linux)"><suite name="All"><suite name="Tax" source="/ci/tax.robot">${inner}
  <status status="FAIL" elapsed="1"/></suite><status status="FAIL" ${time}/></suite><statistics><total><stat pass="9" fail="9">Critical Tests</stat>
  <stat pass="${pass}" fail="${fail}">All Tests</stat></total><suite><stat pass="0" fail="0">All</stat></suite></statistics><errors>${errors}</errors></robot>`

export const testngMethod = (name, status, attributes = '', inner = '') =>
  `<test-method name="${name}" status="${status}" ${attributes}>${inner}</test-method>`
export const THROWN = `<exception class="java.lang.AssertionError"><message><![CDATA[not 19]]></message><full-stacktrace>
  <![CDATA[java.lang.AssertionError: not 19\n\tat shop.TaxTest.rate(TaxTest.java:12)]]></full-stacktrace></exception>`
export const testng = (failed, ...methods) =>
  `<testng-results ignored="4" failed="${failed}"><suite duration-ms="20"><test><class name="shop.TaxTest">${methods.join('')}</class></test></suite></testng-results>`
