import { fuzz } from '../fuzz.js'
import * as write from '../pages/test-reporters.js'
import { cucumberJson, feature, jestRun, jestTest, scenario, step } from '../pages/test-runners.js'
import { tests } from '../support.js'
import { expectOneFound, reportCases } from './listing.js'

const {
  jestReporters,
  vitest,
  vitestFile,
  task,
  serenity,
  multiple,
  multiplePanel,
  extent,
  sparkCard,
  sparkEntry,
  karate
} = write
const { reportingElement, reportingFeature, reportingOverview, reportingPage } = write

const firstFileOnly = files => Object.values(files)[0]
const jestData = (results, more) =>
  jestRun([{ testFilePath: '/ci/tax.test.js', perfStats: { end: 1040 }, testResults: results }], {
    success: false,
    ...more
  })
const JEST = jestData([jestTest('adds', 'passed'), jestTest('prüft', 'failed'), jestTest('later', 'todo')])

describe('jest-html-reporters', () => {
  const wanted = [
    tests(1, 1, 1, { duration: 40 }),
    ['passed tax › adds', 'failed tax › prüft: Error: not 19 @ /ci/tax.test.js:7', 'skipped tax › later']
  ]
  reportCases([
    ...Object.entries(jestReporters).map(([layout, page]) => [`data ${layout}`, page(JEST), ...wanted]),
    [
      'a green run, though `success` is false',
      jestReporters.inlined(jestData([jestTest('adds', 'passed')])),
      tests(1, 0, 0, { duration: 40 })
    ],
    [
      'a file that did not load',
      jestReporters.inlined(jestData([jestTest('adds', 'passed')], { numRuntimeErrorTestSuites: 1 })),
      tests(1, 0, 0, { errors: 1, duration: 40 })
    ],
    ['no tests', jestReporters.inlined(jestRun([])), /no test ran/],
    ['a page without its data', firstFileOnly(jestReporters.beside(JEST)), /jest-html-reporters-attach/]
  ])
})

const errors = [{ message: 'not 19', stack: 'Error: not 19\n    at /ci/tax.test.js:7:3' }]
const SUITE = task('tax', 'fail', {
  tasks: [task('rounds', 'fail', { errors }), task('syncs', 'pass', { errors, retryCount: 1 }), task('later')]
})
const VITEST = { files: [vitestFile([SUITE], 'fail')] }

describe('Vitest', () => {
  const why = 'Error: not 19 @ /ci/tax.test.js:7'
  const wanted = [
    tests(1, 1, 1, { flaky: 1, duration: 5 }),
    [`failed tax › rounds: ${why}`, `flaky tax › syncs: ${why}`, 'skipped tax › later']
  ]
  const green = vitestFile([task('adds', 'pass')])
  const endless = task('tax', 'pass', { tasks: [] })
  endless.tasks.push(endless)
  reportCases([
    ...Object.entries(vitest).map(([layout, page]) => [`data ${layout}`, page(VITEST), ...wanted]),
    [
      'a file that did not load',
      vitest.inlined({ files: [green, vitestFile([], 'fail')] }),
      tests(1, 0, 0, { flaky: 0, errors: 1, duration: 10 })
    ],
    [
      'a failed hook beside a failed test',
      vitest.inlined({ files: [vitestFile([task('a', 'fail')], 'fail', errors)] }),
      tests(0, 1, 0, { flaky: 0, errors: 1, duration: 5 })
    ],
    [
      'an unhandled error',
      vitest.inlined({ files: [green], unhandledErrors: errors }),
      tests(1, 0, 0, { flaky: 0, errors: 1, duration: 5 })
    ],
    ['a suite inside itself', vitest.inlined({ files: [vitestFile([endless])] }), /do not form a tree/],
    ['no tests', vitest.inlined({ files: [] }), /no test ran/],
    ['a page without its data', firstFileOnly(vitest.beside(VITEST)), /html\.meta\.json\.gz/]
  ])
})

const SERENITY = {
  'index.html': serenity.chart([9, 1, 1, 1, 1, 2, 3, 4]),
  'a1.json': JSON.stringify({
    testFailureCause: {
      message: 'no file',
      stackTrace: [{ declaringClass: 'shop.TaxTest', methodName: 'loads', fileName: 'TaxTest.java', lineNumber: 12 }]
    }
  })
}
const SERENITY_1 = serenity.summaryTable([21, '16 (76%)', '3 (14%)', '1 (5%)', '1 (5%)'])
const SERENITY_2 = serenity.resultsTable({
  Passing: ['1,200'],
  Pending: [1],
  Failed: [1],
  Broken: [2],
  Total: ['1,204']
})

describe('Serenity', () =>
  reportCases([
    ['1', SERENITY_1, tests(16, 3, 2), ['failed rates']],
    ['2', SERENITY_2, tests(1200, 3, 1), ['failed Tax › loads', 'passed Tax › adds']],
    [
      '2, with manual tests',
      serenity.resultsTable({ Passing: [1, 2], Compromised: [0, 1], Total: [1, 3] }),
      tests(2, 1, 0)
    ],
    [
      '3 and later',
      SERENITY,
      tests(9, 9, 4),
      ['failed Tax › loads: no file @ shop/TaxTest.java:12', 'passed Tax › adds']
    ],
    ['a row that is missing', serenity.resultsTable({ Passing: [1], Total: [2] }), /do not add up/],
    ['a count with a comma in the chart', serenity.chart(['1,200', 0, 0, 0, 0, 1, 0, 0]), /not known/],
    ['no tests', serenity.chart([0, 0, 0, 0, 0, 0, 0, 0]), /no test ran/]
  ]))

const REPORTING = {
  'overview-features.html': reportingOverview([1, 1, 2]),
  'report-feature_1.html': reportingFeature(
    reportingElement('passed', 'Grundlage', ''),
    reportingElement('passed', 'Szenario', 'adds'),
    reportingElement('failed', 'Szenario', 'rounds')
  )
}
const FAILURES = reportingPage(
  'Failures Overview',
  reportingElement('failed', 'Scenario', 'rounds', '<div class="indention"><a>Tax</a></div>')
)

describe('cucumber-reporting', () =>
  reportCases([
    ['scenarios, not steps', REPORTING, tests(1, 1, 0), ['passed Tax › adds', 'failed Tax › rounds: not 19']],
    [
      'with only the page of failures',
      { 'o.html': reportingOverview([1, 1, 2]), 'overview-failures.html': FAILURES },
      tests(1, 1, 0),
      ['failed Tax › rounds: not 19']
    ],
    ['alone', reportingOverview([1, 1, 2]), tests(1, 1, 0), []],
    ['its error page', reportingPage('Error Page'), /could not read Cucumber's JSON/],
    [
      'no features',
      reportingPage('Features Overview', '<p>You have no features in your cucumber report</p>'),
      /no test ran/
    ]
  ]))

const MULTIPLE = {
  'index.html': multiple.charts(4, { Passed: 1, Failed: 1, Skipped: 1, Ambiguous: 0, 'Not Defined': 1 }),
  'features/tax.html': multiple.feature(
    multiplePanel('Background', '', 'passed'),
    multiplePanel('Scenario', 'adds', 'passed'),
    multiplePanel('Scenario', 'rounds', 'skipped', 'failed'),
    multiplePanel('Scenario', 'later', 'skipped', 'passed')
  ),
  'features/stale.html': multiple.feature(multiplePanel('Scenario', 'gone', 'failed'))
}
const MULTIPLE_4 = multiple.data(
  { total: 2, passed: 1, failed: 1 },
  cucumberJson(feature([scenario('adds', ['passed']), scenario('rounds', ['failed'])]))
)

describe('multiple-cucumber-html-reporter', () =>
  reportCases([
    ['up to 3', MULTIPLE, tests(1, 2, 1), ['passed Tax › adds', 'failed Tax › rounds: not 19', 'skipped Tax › later']],
    ['4', MULTIPLE_4, tests(1, 1, 0), ['passed Tax › adds', 'failed Tax › rounds: not 19 @ features/tax.feature:4']],
    ['a chart that lacks a scenario', multiple.charts(2, { Passed: 1, Failed: 0 }), /do not add up/],
    ['no scenarios', multiple.charts(0, { Passed: 0, Failed: 0 }), /no test ran/]
  ]))

const SPARK = extent.spark(
  [sparkEntry('adds', 'warning'), sparkEntry('rounds', 'fail'), sparkEntry('later', 'skip')],
  'passParent: 0, failParent: 1, warningParent: 1, skipParent: 1'
)

describe('ExtentReports', () => {
  const failedStep = '<div class="step fail-bg"><span>Then</span><div><textarea>not 19</textarea></div></div>'
  const outline = sparkCard(
    'rates',
    'fail',
    `<div class="scenario_outline">${sparkCard('DE', 'fail', failedStep)}${sparkCard('FR', 'pass')}</div>`
  )
  const bdd = (...cards) => extent.spark([sparkEntry('Tax', 'fail', cards.join(''))], 'failParent: 1', 'bdd')
  reportCases([
    ['Spark', SPARK, tests(1, 1, 1), ['passed adds', 'failed rounds: not 19\nbut 7', 'skipped later']],
    [
      'Spark, BDD',
      bdd(sparkCard('adds', 'pass'), outline),
      tests(2, 1, 0),
      ['passed Tax › adds', 'failed Tax › DE: not 19', 'passed Tax › FR']
    ],
    [
      'a feature that failed outside its scenarios',
      bdd(sparkCard('adds', 'pass')),
      tests(1, 1, 0),
      ['passed Tax › adds', 'failed Tax']
    ],
    [
      '2',
      extent.classic([
        extent.entry2('adds', 'pass'),
        extent.entry2('rounds', 'fatal'),
        extent.entry2('lost', 'unknown')
      ]),
      tests(1, 1, 1)
    ],
    [
      '3, BDD',
      extent.classic([extent.feature3('fail', extent.scenario3('adds', 'pass') + extent.scenario3('rounds', 'error'))]),
      tests(1, 1, 0),
      ['passed Tax › adds', 'failed Tax › rounds']
    ],
    [
      'a log that hides a failed test',
      extent.spark(
        [sparkEntry('adds', 'pass', '<textarea>'), sparkEntry('rounds', 'fail')],
        'passParent: 1, failParent: 1'
      ),
      /does not show/
    ],
    ['no tests', extent.spark([], 'passParent: 0'), /no test ran/]
  ])
})

const KARATE_TABLE = karate.table(['tax', 1, 1, 2])
const KARATE_FEATURE = { name: 'Tax', relativePath: 'tax.feature' }
const KARATE = {
  'karate-summary.html': KARATE_TABLE,
  'tax.karate-json.txt': JSON.stringify({
    ...KARATE_FEATURE,
    scenarioResults: [
      { name: 'adds', failed: false },
      { name: '', refId: '[2:9]', failed: true, error: 'not 19', line: 9 }
    ]
  })
}
const karateSummary = (failed, scenarios) =>
  karate.data({
    summary: { scenario_failed: failed, duration_millis: 8 },
    features: [{ ...KARATE_FEATURE, fileName: 'tax', scenarioCount: scenarios.length, scenarios }]
  })
const KARATE_2 = {
  'karate-summary.html': karateSummary(1, [
    { name: 'adds', refId: '1', passed: true },
    { name: 'rounds', refId: '2', passed: false },
    { name: 'later', refId: '3', passed: true, skipped: true }
  ]),
  'feature-html/tax.html': karate.data({ scenarios: [{ name: 'rounds', refId: '2', error: 'not 19', line: 9 }] })
}

describe('Karate', () =>
  reportCases([
    ['1', KARATE, tests(1, 1, 0), ['passed Tax › adds', 'failed Tax › [2:9]: not 19 @ tax.feature:9']],
    [
      '1, without its JSON',
      { 'karate-summary.html': KARATE_TABLE, 'tax.html': karate.feature(['passed', 'failed']) },
      tests(1, 1, 0),
      ['passed Tax › case 0', 'failed Tax › case 1 @ tax.feature']
    ],
    ['1, alone', karate.table(['tax', 1, 1, 2], ['cart', 3, 0, 3]), tests(4, 1, 0), []],
    [
      '2',
      KARATE_2,
      tests(1, 1, 1, { duration: 8 }),
      ['passed Tax › adds', 'failed Tax › rounds: not 19 @ tax.feature:9', 'skipped Tax › later']
    ],
    ['a failure that is counted and not listed', karateSummary(1, [{ name: 'adds', passed: true }]), /do not add up/],
    ['no features', karate.table(), /no test ran/]
  ]))

test.each([
  [
    'Serenity',
    { ...SERENITY, 'a tag.html': serenity.chart([1, 0, 0, 0, 0, 0, 1, 0]), 'a1.html': serenity.scenario },
    tests(9, 9, 4)
  ],
  ['cucumber-reporting', { ...REPORTING, 'overview-failures.html': FAILURES }, tests(1, 1, 0)],
  ['multiple-cucumber-html-reporter', MULTIPLE, tests(1, 2, 1)],
  ['ExtentReports', { 'index.html': SPARK, 'dashboard.html': extent.spark([], 'failParent: 1') }, tests(1, 1, 1)],
  ['Karate 2', KARATE_2, tests(1, 1, 1, { duration: 8 })],
  [
    'Karate 1',
    {
      ...KARATE,
      'tax.html': karate.feature(['passed', 'failed']),
      'stale.json': cucumberJson(
        feature([scenario('gone', [], { steps: [step('failed', { match: { location: 'karate' } })] })])
      )
    },
    tests(1, 1, 0)
  ]
])('discovery counts the folder of %s once', async (_, files, wanted) => {
  await expectOneFound(files, wanted)
})

fuzz([
  jestReporters.beside(JEST),
  jestReporters.quoted(JEST),
  vitest.beside(VITEST),
  SERENITY,
  SERENITY_1,
  SERENITY_2,
  REPORTING,
  MULTIPLE,
  MULTIPLE_4,
  SPARK,
  KARATE,
  KARATE_2
])
