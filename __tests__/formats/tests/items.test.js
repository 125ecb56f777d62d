import { readReports } from '../../../src/formats/collect/reports.js'
import { workspace } from '../../support/workspace.js'
import { fuzz } from '../fuzz.js'
import * as report from '../pages/named-tests.js'
import { digest, named, readFolder } from '../support.js'

const SOURCES = Object.fromEntries(
  [
    'test/tax.test.js',
    'tests/test_tax.py',
    'src/test/java/shop/TaxTest.java',
    'Shop/TaxTests.cs',
    'tax.robot',
    'src/test/resources/shop/tax.feature'
  ].map(name => [name, ''])
)

/** One line for each test: its outcome and name, and its place and message where it has them. */
async function listed(files) {
  const all = typeof files === 'string' ? { page: files } : files
  const { items, notes } = await readFolder({ ...SOURCES, ...all }, [named(Object.keys(all)[0])])
  expect(notes).toBe('')
  return items.map(({ status, name, file, line, message }) =>
    [`${status} ${name}`, file && [file, line].filter(Boolean).join(':'), message].filter(Boolean).join(' | ')
  )
}

const JS = ['failed tax › charges VAT | test/tax.test.js:3 | Error: 160 is not 190', 'passed tax › rounds']
const NET = 'failed TaxTests › Vat | Shop/TaxTests.cs:3 | 160 is not 190'
const java = name =>
  `failed TaxTest › ${name} | src/test/java/shop/TaxTest.java:3 | java.lang.AssertionError: 160 is not 190`
const PYTHON = [
  'failed TestTax › test_vat | tests/test_tax.py:3 | assert 160 == 190',
  'flaky test_tax › test_rate[a::b] | tests/test_tax.py | too slow'
]

const REPORTS = [
  ['TRX', report.TRX, [NET, 'passed TaxTests › Rate (0.19)']],
  ['NUnit', report.NUNIT, [NET, 'passed TaxTests › Rate(0.19)']],
  ['xUnit', report.XUNIT, [NET, 'passed TaxTests › Rate(x: 0.19)']],
  ['CTRF', report.CTRF, [JS[0], 'flaky tax › rounds | test/tax.test.js']],
  ['jest-junit', report.JEST_JUNIT, JS.map(line => line.replace(' › ', ' '))],
  ['pytest-html 4', report.PYTEST_4, PYTHON],
  ['pytest-html 3', report.PYTEST_3, PYTHON],
  ['Gradle 8', report.GRADLE_8, [java('vat()'), 'passed TaxTest › rate()']],
  ['Gradle 8, its index alone', report.GRADLE_8['index.html'], ['failed TaxTest › vat()']],
  ['Gradle 9.3', report.GRADLE_9, [java('vat()'), 'passed TaxTest › rate()']],
  ['Surefire', report.SUREFIRE, [java('vat'), 'passed TaxTest › rate']],
  [
    'Surefire with a failure of JUnit 3',
    report.SUREFIRE.replace('icon_error', 'icon_warning').replace(
      '</pre>',
      '\n\tat junit.framework.TestCase.run(TestCase.java:1)</pre>'
    ),
    [java('vat'), 'passed TaxTest › rate']
  ],
  ['TestNG', report.TESTNG, [java('vat'), 'flaky TaxTest › rate[19] | too slow']],
  [
    'Playwright',
    report.PLAYWRIGHT,
    [JS[0].replace('tax ›', 'firefox › tax ›'), 'flaky firefox › tax › rounds | test/tax.test.js:9 | too slow']
  ],
  ['Robot Framework', report.ROBOT, ['failed Tax › Charges VAT | tax.robot | 160 < 190', 'passed Tax › Röunds']],
  ['mochawesome', report.MOCHAWESOME, JS],
  ['mochawesome 1', report.MOCHAWESOME_1, JS],
  ['jest-html-reporter', report.jestHtml(), JS],
  [
    'Cucumber',
    report.CUCUMBER,
    [
      'failed Tax › charges VAT | src/test/resources/shop/tax.feature:3 | a < b \\x3C',
      'passed Tax › Abroad › röunds [100, 19]'
    ]
  ],
  [
    'Great Expectations',
    report.GREAT_EXPECTATIONS,
    ['failed vat › must be 190. | 3 unexpected values found.', 'passed vat › must never be null.']
  ],
  ['newman', report.NEWMAN, ['failed Tax › get VAT › is 190 | 160 is not 190', 'passed Tax › get VAT › is JSON']]
]

test.each(REPORTS)('%s gives its tests', async (_, files, wanted) => {
  expect(await listed(files)).toEqual(wanted)
})

describe('JUnit XML names a test', () => {
  test.each([
    [
      'by its file',
      '<testsuite><testcase classname="test/a.test.ts" name="tax &gt; rounds"/></testsuite>',
      'tax › rounds'
    ],
    [
      "by the suites around it, in Node's runner",
      '<testsuite name="/ci/a.test.js"><testsuite name="tax"><testcase classname="test" name="rounds"/></testsuite></testsuite>',
      'tax › rounds'
    ],
    [
      "by Playwright's project",
      '<testsuites id=""><testsuite hostname="firefox"><testcase classname="a.spec.ts" name="[firefox] tax › rounds"/></testsuite></testsuites>',
      'firefox › tax › rounds'
    ],
    [
      'by its Go package',
      '<testsuite><testcase classname="example.com/shop/cart" name="TestSum/none"/></testsuite>',
      'cart › TestSum/none'
    ],
    [
      'without what changes from run to run',
      '<testsuite><testcase classname="a.B" name="[1] shop.Cart@1b6d3586, &lt;Tax at 0x7fe0690a7150&gt;, a@abcdef.com"/></testsuite>',
      'B › [1] shop.Cart…, <Tax at …>, a@abcdef.com'
    ]
  ])('%s', async (_, xml, name) => expect(await listed(xml)).toEqual([`passed ${name}`]))
})

test('identities do not depend on where the checkout is', async () => {
  const identities = async machine => {
    const { directory, write } = workspace(SOURCES)
    const file = `${machine}/test/tax.test.js`
    write({
      'r.xml': `<testsuite><testcase classname="${file}" name="reads ${directory}/a.csv"/><testcase classname="${machine}/gone.test.js" name="b"/></testsuite>`
    })
    const { items } = digest(await readReports([named('r.xml')], directory))
    return items.map(({ group, name }) => [group, name])
  }
  const wanted = [
    ['test/tax.test.js', 'reads a.csv'],
    ['gone.test.js', 'b']
  ]
  expect([await identities('/home/runner/shop'), await identities('D:\\a\\shop')]).toEqual([wanted, wanted])
})

test('a page without messages takes them from a data file of its run', async () => {
  const { values, items } = await readFolder({
    ...SOURCES,
    'a.html': report.jestHtml(''),
    'junit.xml': report.JEST_JUNIT
  })
  expect(values['tests.total']).toBe(2)
  expect(items[0]).toMatchObject({ name: 'tax › charges VAT', message: 'Error: 160 is not 190', line: 3 })
})

test('tests that belie the totals are left out with a warning, and the totals stand', async () => {
  const { values, items, notes } = await readFolder({ page: report.XUNIT.replace('"Pass"', '"Fail"') }, [named('page')])
  expect([values['tests.failed'], items]).toEqual([1, []])
  expect(notes).toMatch(/Only the totals of page are used: it states 1 failed tests, and lists 2/)
})

describe('fuzzing', () =>
  fuzz(
    REPORTS.map(([, files]) => files),
    { runsEach: 12 }
  ))
