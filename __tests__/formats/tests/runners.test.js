import { fuzz } from '../fuzz.js'
import * as write from '../pages/test-runners.js'
import { tests } from '../support.js'
import { expectOneFound, reportCases } from './listing.js'

const { jestFile, jestRun, jestTest, mocha, mochaTest, rspec, dart, dartDone, dartError, dartStart, goPackage } = write
const { cucumberJson, feature, scenario, step, robot, robotTest, testng, testngMethod, THROWN } = write

const GREEN_FILE = jestFile([jestTest('adds', 'passed')])
const JEST = jestRun([
  jestFile([jestTest('prüft', 'failed'), jestTest('syncs', 'passed', { invocations: 2 }), jestTest('later', 'todo')])
])
const jestValues = (passed, failed, more) => tests(passed, failed, 0, { flaky: 0, duration: 40, ...more })

describe('Jest and Vitest', () => {
  const values = tests(1, 1, 1, { flaky: 1, duration: 40 })
  reportCases([
    [
      'a run',
      JEST,
      values,
      [
        'failed tax › prüft: Error: not 19 @ /ci/tax.test.js:7',
        'flaky tax › syncs @ /ci/tax.test.js',
        'skipped tax › later'
      ]
    ],
    ["after npm's banner", `\n> shop@1.0.0 test\n> jest --json\n\n${JEST}\nDone in 2s.\n`, values],
    [
      "Vitest's retry",
      jestRun([jestFile([jestTest('syncs', 'passed', { failureMessages: ['late'] })])]),
      jestValues(1, 0, { flaky: 1 })
    ],
    [
      'a file that did not load',
      jestRun([GREEN_FILE, jestFile([], { status: 'failed' })]),
      jestValues(1, 0, { errors: 1 })
    ],
    [
      "Vitest's failed hook beside a failed test",
      jestRun([jestFile([jestTest('a', 'failed')], { message: 'no database' })]),
      jestValues(0, 1, { errors: 1 })
    ],
    [
      "Jest's message for a failed test",
      jestRun([jestFile([jestTest('a', 'failed')], { message: '● a' })], { numRuntimeErrorTestSuites: 0 }),
      jestValues(0, 1)
    ],
    [
      'a run that failed though its tests passed',
      jestRun([GREEN_FILE], { success: false }),
      jestValues(1, 0, { errors: 1 })
    ],
    ['an interrupted run', jestRun([GREEN_FILE], { wasInterrupted: true }), jestValues(1, 0, { errors: 1 })],
    ['no file loaded', jestRun([jestFile([], { status: 'failed' })]), /no test ran, and the run had 1 error/],
    ['no tests', jestRun([]), /no test ran/],
    ['a failure that is counted and not listed', jestRun([GREEN_FILE], { numFailedTests: 1 }), /do not add up/],
    ['an outcome that is not known', jestRun([jestFile([jestTest('a', 'crashed')])]), /outcome that is not known/],
    ['a green run, then a red one', `${jestRun([GREEN_FILE])}\n${JEST}`, /several runs/]
  ])
})

const MOCHA_FAILURE = mochaTest('rounds', {
  err: { message: 'not 19', stack: 'Error: not 19\n    at Context.<anonymous> (tax.js:4:2)' }
})
const MOCHA = mocha({
  passes: [mochaTest('syncs', { currentRetry: 1 })],
  failures: [MOCHA_FAILURE],
  pending: [mochaTest('later')]
})

describe('Mocha', () => {
  const hook = mochaTest('"before all" hook', { err: { message: 'no database' } })
  reportCases([
    [
      'a run',
      MOCHA,
      tests(1, 1, 1, { flaky: 1, duration: 9 }),
      ['flaky tax › syncs @ /ci/tax.js', 'failed tax › rounds: Error: not 19 @ /ci/tax.js:4', 'skipped tax › later']
    ],
    ['after what a test printed', `{ port: 80 }\n${MOCHA}`, tests(1, 1, 1, { flaky: 1, duration: 9 })],
    [
      'a failed hook',
      mocha({ passes: [mochaTest('adds')], hooks: [hook] }),
      tests(1, 0, 0, { flaky: 0, errors: 1, duration: 9 }),
      ['passed tax › adds']
    ],
    ['only a failed hook', mocha({ hooks: [hook] }), /no test ran, and the run had 1 error/],
    [
      'a failure that is counted and not listed',
      mocha({ passes: [mochaTest('adds')], stats: { failures: 1 } }),
      /do not add up/
    ]
  ])
})

const RSPEC = rspec(['passed', 'failed', 'pending'])

describe('RSpec', () =>
  reportCases([
    [
      'a run',
      RSPEC,
      tests(1, 1, 1, { duration: 500 }),
      [
        'passed Tax#rate › case 0',
        'failed Tax#rate › case 1: not 19 @ ./spec/tax_spec.rb:4',
        'skipped Tax#rate › case 2'
      ]
    ],
    ["before SimpleCov's line", `${RSPEC}Coverage report generated.`, tests(1, 1, 1, { duration: 500 })],
    [
      'a failed hook',
      rspec(['passed'], { errors_outside_of_examples_count: 1 }),
      tests(1, 0, 0, { errors: 1, duration: 500 })
    ],
    [
      'a file that did not load',
      rspec([], { errors_outside_of_examples_count: 1 }),
      /no test ran, and the run had 1 error/
    ]
  ]))

const DART_PASS = [dartStart(4, 'tax adds'), dartDone(4)]
const DART = dart(
  [
    ...DART_PASS,
    dartStart(5, 'tax rounds'),
    dartError(5, 'not 19'),
    dartDone(5, 'failure'),
    dartStart(6, 'tax later'),
    dartDone(6, 'success', { skipped: true })
  ],
  false
)

describe('Dart', () => {
  const values = (passed, failed, more) => tests(passed, failed, 0, { flaky: 0, duration: 30, ...more })
  const widget = [
    dartStart(4, 'tax shows', { line: 171, root_line: 8 }),
    { testID: 4, type: 'print', message: '══╡ EXCEPTION CAUGHT BY FLUTTER TEST FRAMEWORK ╞══\nNo widget was found' },
    dartError(4, 'Test failed. See exception logs above.'),
    dartDone(4, 'error')
  ]
  reportCases([
    [
      'a run',
      DART,
      tests(1, 1, 1, { flaky: 0, duration: 30 }),
      ['passed tax › adds', 'failed tax › rounds: not 19 @ test/tax_test.dart:5', 'skipped tax › later']
    ],
    [
      "a widget test, after Flutter's own lines",
      `Resolving dependencies...\n${dart(widget, false)}`,
      values(0, 1),
      ['failed tax › shows: No widget was found @ test/tax_test.dart:8']
    ],
    ['no time', dart(DART_PASS).replace(',"time":30', ''), tests(1, 0, 0, { flaky: 0 })],
    ['a retry', dart([dartStart(4, 'tax syncs'), dartError(4, 'late'), dartDone(4)]), values(1, 0, { flaky: 1 })],
    ['an error after the test was done', dart([...DART_PASS, dartError(4, 'late')], false), values(0, 1)],
    [
      'a file that did not load',
      dart([...DART_PASS, dartStart(9, 'loading b', { groupIDs: [] }), dartDone(9, 'error')], false),
      values(1, 0, { errors: 1 })
    ],
    [
      'hooks',
      dart(
        [
          ...DART_PASS,
          dartStart(7, 'tax (setUpAll)'),
          dartDone(7),
          dartStart(8, 'tax (tearDownAll)'),
          dartDone(8, 'error')
        ],
        false
      ),
      values(1, 0, { errors: 1 })
    ],
    ['a run that was stopped', dart(DART_PASS, null), values(1, 0, { errors: 1 })],
    ['two packages in one file', dart(DART_PASS) + dart(widget, false), values(1, 1, { duration: 60 })],
    ['no tests', dart([]), /no test ran/]
  ])
})

const GO = goPackage('tax', 'fail', [
  ['TestAdd', 'pass'],
  ['TestRate', 'fail'],
  ['TestRate/DE', 'fail', '    tax_test.go:6: not 19\n'],
  ['TestLater', 'skip']
])

describe('Go', () => {
  const values = (passed, failed, more) => tests(passed, failed, 0, { flaky: 0, duration: 10, ...more })
  const green = goPackage('tax', 'pass', [['TestAdd', 'pass']])
  const notBuilt = `{"ImportPath":"example.com/cart","Action":"build-fail"}\n${goPackage('cart', 'fail')}`
  reportCases([
    [
      'a run',
      GO,
      tests(1, 2, 1, { flaky: 0, duration: 10 }),
      [
        'passed tax › TestAdd',
        'failed tax › TestRate',
        'failed tax › TestRate/DE: tax_test.go:6: not 19 @ example.com/tax/tax_test.go:6',
        'skipped tax › TestLater'
      ]
    ],
    ['a package that did not build', notBuilt + green, values(1, 0, { errors: 1, duration: 20 })],
    ['no time', green.replace(',"Elapsed":0.01', ''), tests(1, 0, 0, { flaky: 0 })],
    ['the same before Go 1.24', `FAIL\texample.com/cart [build failed]\n${green}`, values(1, 0, { errors: 1 })],
    ['a TestMain that failed', goPackage('tax', 'fail', [['TestAdd', 'pass']]), values(1, 0, { errors: 1 })],
    [
      'a timeout',
      goPackage('tax', 'fail', [['BenchmarkAdd'], ['TestHang', null, 'panic: test timed out\n']]),
      values(0, 1),
      ['failed tax › TestHang: panic: test timed out']
    ],
    [
      'a package that is run again',
      goPackage('tax', 'fail', [['TestAdd', 'fail']]) + green,
      values(1, 0, { flaky: 1, duration: 20 })
    ],
    [
      '-count is no retry',
      goPackage('tax', 'fail', [
        ['TestAdd', 'fail'],
        ['TestAdd', 'pass']
      ]),
      values(0, 1)
    ],
    ['no test files', goPackage('tax', 'skip'), /no test ran/],
    ['a package that never ends', green + goPackage('cart', null, [['TestSum', 'pass']]), /cut off/]
  ])
})

const CUCUMBER = cucumberJson(
  feature([
    scenario('adds', ['passed']),
    scenario('rounds', ['failed', 'skipped']),
    scenario('new', ['undefined']),
    scenario('later', ['passed', 'skipped'])
  ])
)

describe('Cucumber', () => {
  const background = status => scenario('', [status], { type: 'background' })
  const behave = feature(
    [scenario('adds', [], { steps: [step('passed'), { name: 'not run' }], status: 'hook_error' })],
    { uri: undefined, location: 'tax.feature:1' }
  )
  reportCases([
    [
      'a run',
      CUCUMBER,
      tests(1, 2, 1),
      [
        'passed Tax › adds',
        'failed Tax › rounds: not 19 @ features/tax.feature:4',
        'failed Tax › new: The step "it adds up" is undefined. @ features/tax.feature:4',
        'skipped Tax › later'
      ]
    ],
    [
      'a background fails the scenario after it',
      cucumberJson(
        feature([background('failed'), scenario('a', ['skipped']), background('passed'), scenario('b', ['passed'])])
      ),
      tests(1, 1, 0)
    ],
    [
      'a hook of a scenario',
      cucumberJson(feature([scenario('a', ['passed'], { after: [step('failed')] })])),
      tests(0, 1, 0)
    ],
    [
      'a hook of a step',
      cucumberJson(feature([scenario('a', [], { steps: [step('passed', { after: [step('failed')] })] })])),
      tests(0, 1, 0)
    ],
    ['Behave', cucumberJson(behave), tests(0, 1, 0), ['failed Tax › adds @ tax.feature:4']]
  ])
})

const ROBOT = robot(
  robotTest('Adds', 'PASS') +
    robotTest('Rounds', 'FAIL', '*HTML* &lt;b&gt;not&lt;/b&gt; 19') +
    robotTest('Later', 'SKIP'),
  [1, 1]
)

describe('Robot Framework', () => {
  const teardown = status =>
    `${robotTest('Adds', 'PASS')}<kw type="TEARDOWN"><status status="${status}">No database</status></kw>`
  const errors = `<msg level="ERROR">Error in file 'tax.robot' on line 2: no library</msg><msg level="ERROR">Logged by a test</msg>`
  const time = 'starttime="20200101 23:59:59.000" endtime="20200102 00:00:01.250"'
  reportCases([
    [
      'a run',
      ROBOT,
      tests(1, 1, 1, { duration: 1500 }),
      ['passed Tax › Adds', 'failed Tax › Rounds: not 19 @ /ci/tax.robot:5', 'skipped Tax › Later']
    ],
    [
      'a failed teardown of the suite',
      robot(teardown('FAIL'), [0, 1]),
      tests(0, 1, 0, { duration: 1500 }),
      ["failed Tax › Adds: The suite's teardown failed. No database @ /ci/tax.robot:5"]
    ],
    ['times before version 7', robot(teardown('PASS'), [1, 0], { time }), tests(1, 0, 0, { duration: 2250 })],
    [
      'a library that did not load',
      robot(robotTest('Adds', 'PASS'), [1, 0], { errors }),
      tests(1, 0, 0, { errors: 1, duration: 1500 })
    ],
    ['statistics that disagree', robot(robotTest('Adds', 'PASS'), [1, 1]), /do not add up/],
    ['no tests', robot('', [0, 0]), /no test ran/]
  ])
})

const TESTNG = testng(
  1,
  testngMethod('up', 'PASS', 'is-config="true"'),
  testngMethod('adds', 'PASS'),
  testngMethod('rate', 'FAIL', '', `<params><param><value><![CDATA[DE]]></value></param></params>${THROWN}`)
)

describe('TestNG', () =>
  reportCases([
    [
      'a run',
      TESTNG,
      tests(1, 1, 0, { duration: 20 }),
      ['passed TaxTest › adds', 'failed TaxTest › rate[DE]: java.lang.AssertionError: not 19 @ shop/TaxTest.java:12']
    ],
    [
      'a retry',
      testng(0, testngMethod('rate', 'PASS'), testngMethod('rate', 'SKIP', 'retried="true"', THROWN)),
      tests(1, 0, 0, { flaky: 1, duration: 20 })
    ],
    [
      'a failed set-up',
      testng(0, testngMethod('up', 'FAIL', 'is-config="true"'), testngMethod('adds', 'SKIP')),
      tests(0, 0, 1, { errors: 1, duration: 20 })
    ],
    ['a failure that is counted and not listed', testng(1, testngMethod('adds', 'PASS')), /do not add up/],
    ['no tests', testng(0), /no test ran/]
  ]))

test('discovery claims no other JSON or XML', async () => {
  await expectOneFound(
    {
      'rspec.json': RSPEC,
      'arm.xml': '<robot name="arm"><link name="base"/></robot>',
      'chat.json': '{"messages":[],"examples":[]}',
      'form.json': '[{"elements":[],"steps":[]}]',
      'policy.json': '{"Action":"run","Resource":"*"}',
      'mochawesome.json': '{"stats":{"suites":1,"passes":1},"results":[]}',
      'quoting.html': `<html><pre>\n${JEST}</pre></html>`
    },
    tests(1, 1, 1, { duration: 500 })
  )
})

fuzz([JEST, MOCHA, RSPEC, DART, GO, CUCUMBER, ROBOT, TESTNG])
