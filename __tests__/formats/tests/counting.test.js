import fc from 'fast-check'
import { formatItems, parseItems } from '../../../src/core/items/serial.js'
import { TESTS } from '../../../src/core/items/test.js'
import { allTests } from '../../../src/core/items/tests/passes.js'
import { readReports } from '../../../src/formats/collect/reports.js'
import { tests as figuresOf } from '../../../src/formats/kit/figures.js'
import { countOutcomes } from '../../../src/formats/tests/outcomes.js'
import { workspace } from '../../support/workspace.js'
import { GREAT_EXPECTATIONS, jestHtml, JEST_JUNIT, merged, suite, trxOf, trxResult } from '../pages/named-tests.js'
import { cases, named, readFolder, tests } from '../support.js'

const GO = '<properties><property name="go.version" value="go1.22"/></properties>'
const go = list => suite('shop', list).replace('>', `>${GO}`)
const pytest = list => suite('test_cart', list, 'name="pytest"')
const valuesOf = async (files, more) => (await readFolder(files, [named(['**/*.xml'], more)])).values

describe('within a report', () =>
  cases([
    ['namesakes stay apart', suite('Tax', ['rounds!', 'rounds']), tests(1, 1, 0)],
    ["Go's repeats are attempts", go(['TestA!', 'TestB!', 'TestB!', 'TestA']), tests(1, 1, 0, { flaky: 1 })],
    ['a skipped attempt hides no failure', go(['TestA!', 'TestA?']), tests(0, 1, 0)],
    ["pytest's bare repeats are failed attempts", pytest(['a', 'a', 'b', 'b!']), tests(1, 1, 0, { flaky: 1 })],
    ['two runs of pytest in one file are no attempts', merged(pytest(['a!']), pytest(['a'])), tests(1, 1, 0)],
    [
      'a Go package that did not build, beside a failure',
      merged(go(['TestA!'])).replace('>', ' errors="1">'),
      tests(0, 1, 0, { errors: 1 })
    ],
    [
      'a suite that counts the failed attempt of a flaky test',
      '<testsuite failures="1"><testcase name="a"><flakyFailure/></testcase></testsuite>',
      tests(1, 0, 0, { flaky: 1 })
    ],
    ['a suite with only counts', merged('<testsuite tests="40" failures="2"/>', suite('A', ['a'])), tests(39, 2, 0)],
    [
      "Mocha's suites of pending tests, and of tests that never ran",
      `<testsuites tests="2" skipped="1"><testsuite tests="1"/><testsuite tests="5"/>${suite('A', ['a'])}</testsuites>`,
      tests(1, 0, 1)
    ],
    [
      'a program that CTest could not start',
      `<testsuite>${['Unable to find executable', 'SKIP_RETURN_CODE=77']
        .map(why => `<testcase name="a" classname="a" status="notrun"><skipped message="${why}"/></testcase>`)
        .join('')}</testsuite>`,
      tests(0, 1, 1)
    ],
    [
      "GoogleTest's skip",
      '<testsuite><testcase name="a" status="run" result="skipped"/><testcase/></testsuite>',
      tests(1, 0, 1)
    ],
    [
      'attempts in TRX, in the order of time',
      trxOf('total="2" passed="1" failed="1"', trxResult(1, 'Vat', 'Passed', 2), trxResult(1, 'Vat', 'Failed', 1)),
      tests(1, 0, 0, { flaky: 1, duration: 2500 })
    ],
    [
      'rows of a theory that print alike',
      trxOf(
        'total="2" passed="1" failed="1"',
        trxResult(1, 'Vat(Cart)', 'Failed', 1),
        trxResult(1, 'Vat(Cart)', 'Passed', 2)
      ),
      tests(1, 1, 0, { duration: 2500 })
    ],
    [
      'the parent of data rows',
      trxOf(
        'total="3" passed="1" failed="2"',
        `<UnitTestResult testName="Vat" outcome="Failed"><InnerResults>${trxResult(1, 'Vat (1)', 'Passed')}${trxResult(1, 'Vat (2)', 'Failed')}</InnerResults></UnitTestResult>`
      ),
      tests(1, 1, 0, { duration: 2500 })
    ],
    [
      'runs appended to one page',
      jestHtml().replace(/<body>[^]*<\/body>/, body => body.replace('</body>', '') + body),
      tests(2, 2, 0)
    ]
  ]))

describe('across reports', () => {
  const [cart, tax] = [suite('Cart', ['adds', 'removes!'], 'time="2"'), suite('Tax', ['net'], 'time="1"')]
  const PACKAGES = { 'a/package.json': '{}', 'b/package.json': '{}' }
  const [good, bad] = [suite('index.test.js', ['works']), suite('index.test.js', ['works!'])]

  test.each([
    [
      'a merged file adds no test and no time',
      { 'a.xml': cart, 'b.xml': tax, 'c.xml': merged(cart, tax) },
      tests(2, 1, 0, { duration: 3000 })
    ],
    ['a test fails if it fails in any variant', { 'debug/r.xml': good, 'release/r.xml': bad }, tests(0, 1, 0)],
    [
      'a test that one shard skips ran',
      { '1.xml': suite('A', ['a', 'b?']), '2.xml': suite('A', ['a?', 'b']) },
      tests(2, 0, 0)
    ],
    ["two packages' namesakes are two", { ...PACKAGES, 'a/r.xml': good, 'b/r.xml': bad }, tests(1, 1, 0)],
    [
      'and a merged file at the root adds none',
      { ...PACKAGES, 'a/r.xml': good, 'b/r.xml': bad, 'all.xml': merged(bad, good) },
      tests(1, 1, 0)
    ],
    [
      'without manifests, the test files tell the packages',
      {
        'a/test/i.test.js': '',
        'b/test/i.test.js': '',
        'a/r.xml': suite('test/i.test.js', ['works']),
        'b/r.xml': suite('test/i.test.js', ['works!'])
      },
      tests(1, 1, 0)
    ],
    [
      'whichever of their tests fail',
      {
        'a/test/i.test.js': '',
        'b/test/i.test.js': '',
        'a/r.xml': merged(suite('test/i.test.js', ['works']), suite('z.test.js', ['yields!'])),
        'b/r.xml': merged(suite('test/i.test.js', ['works']), suite('z.test.js', ['yields!', 'zips']))
      },
      tests(3, 2, 0)
    ],
    [
      'a bare name in two shards is chance',
      { '1.xml': suite(null, ['renders', 'a', 'b']), '2.xml': suite(null, ['renders', 'c', 'd']) },
      tests(6, 0, 0)
    ],
    [
      'the same bare names in two variants are not',
      { '1.xml': suite(null, ['renders', 'a']), '2.xml': suite(null, ['renders', 'a!']) },
      tests(1, 1, 0)
    ]
  ])('%s', async (_, files, wanted) => expect(await valuesOf(files)).toEqual(wanted))

  test('a second rendering adds nothing, although its counts differ', async () => {
    const files = { 'r.html': jestHtml(), 'r.xml': merged(JEST_JUNIT, suite('Py', ['other'])) }
    expect((await readFolder(files, [named(['r.html', 'r.xml'])])).values).toEqual(tests(2, 1, 0))
  })

  test('one suite of expectations on two data assets counts twice', async () => {
    const files = { 'a.html': GREAT_EXPECTATIONS, 'b.html': GREAT_EXPECTATIONS.replace('orders', 'refunds') }
    expect((await readFolder(files)).values).toEqual(tests(2, 2, 0))
  })

  test('tests that are only counted are added, with a warning', async () => {
    const { values, notes } = await readFolder({ 'a.xml': tax, 'b.xml': '<testsuite tests="4"/>' }, [named('*.xml')])
    expect([values['tests.total'], notes]).toEqual([5, expect.stringMatching(/b\.xml.*counted twice/)])
  })

  test('with `retries`, repeats are attempts, within a file and across files', async () => {
    const files = { 'run.xml': suite('A', ['a!', 'a', 'b!', 'c', 'c!']), 'rerun.xml': suite('A', ['b']) }
    expect(await valuesOf(files, { retries: true })).toEqual(tests(2, 1, 0, { flaky: 2 }))
    expect(await valuesOf(files)).toEqual(tests(2, 3, 0))
  })
})

describe('the total', () => {
  const partOf = (items, report, more) => ({
    report,
    format: 'junit',
    home: '',
    figures: figuresOf({ ...countOutcomes(items), duration: items.length }).figures,
    items,
    ...more
  })
  const totalOf = parts => Object.fromEntries(TESTS.total(parts).figures.map(({ id, value }) => [id, value]))
  const status = fc.constantFrom('passed', 'failed', 'skipped', 'flaky')
  const run = fc.array(fc.tuple(status, fc.nat(3)), { minLength: 1, maxLength: 12 })

  test('of any shards, with or without their merged file and in any order, is that of the whole run', () => {
    const property = fc.property(run, fc.boolean(), fc.boolean(), (outcomes, withWhole, isReversed) => {
      const all = outcomes.map(([status], at) => ({
        scope: '',
        title: `t${at % 3}`,
        group: `G${Math.floor(at / 3)}`,
        status,
        nth: 0
      }))
      const shards = [0, 1, 2, 3]
        .map(shard => all.filter((_, at) => outcomes[at][1] === shard))
        .filter(own => own.length > 0)
      const parts = [...shards, ...(withWhole ? [all] : [])].map((items, at) => partOf(items, `${at}.xml`))
      expect(totalOf(isReversed ? parts.toReversed() : parts)).toEqual(totalOf([partOf(all, 'all.xml')]))
    })
    fc.assert(property, { seed: 7 })
  })

  test("keeps a carried report's tests, and not its failures", () => {
    const one = (title, status) => ({ scope: '', title, group: 'A', status, nth: 0 })
    const old = partOf([one('a', 'failed'), one('b', 'failed'), one('c', 'passed')], 'old.xml', { carried: true })
    expect(totalOf([old, partOf([one('a', 'passed')], 'new.xml')])).toMatchObject({
      'tests.total': 3,
      'tests.passed': 2,
      'tests.failed': 0
    })
  })
})

describe('a test as data', () => {
  const failed = {
    scope: 'tax',
    title: 'a',
    group: null,
    status: 'failed',
    nth: 1,
    message: 'no',
    file: 'a.js',
    line: 3,
    isResolved: true
  }

  test('travels whole in a result file, and without its message and place in the history', () => {
    expect(TESTS.parse(TESTS.packed(failed))).toEqual(failed)
    expect(TESTS.parse(TESTS.stored(failed))).toEqual({
      scope: 'tax',
      title: 'a',
      group: null,
      status: 'failed',
      nth: 1
    })
  })

  const groupOf = items => [
    {
      kind: 'tests',
      family: 'tests',
      prefix: '',
      parts: [{ report: 'r', format: 'junit', home: '', figures: [], items }]
    }
  ]
  const many = Array.from({ length: 2500 }, (_, at) => `case ${at}`)
  const suites = [suite('A', ['one', 'two!', 'one']), suite(null, ['one']), suite('B', many)]
  const itemsOf = async xml => (await readReports([named('r.xml')], workspace({ 'r.xml': xml }).directory)).items

  test('shares a line with other passes, and none is lost', async () => {
    const text = formatItems(await itemsOf(merged(...suites)), 'packed')
    const names = allTests(parseItems(text)[0].parts[0].items).map(
      ({ group, title, status, nth }) => `${group} ${title} ${status} ${nth}`
    )
    const few = ['A one passed 0', 'A one passed 1', 'A two failed 0', 'null one passed 0']
    expect(names.sort()).toEqual([...few, ...many.map(title => `B ${title} passed 0`)].sort())
    expect(text.trim().split('\n')).toHaveLength(8)
  })

  test('comes back from its line with its scope, message and place', async () => {
    const groups = await itemsOf(suite('A', ['x › one', 'y › one', 'x › two', 'x › one']))
    const items = [...groups[0].parts[0].items, failed]
    const [{ parts }] = parseItems(formatItems(groupOf(items), 'packed'))
    const pass = (scope, title, nth = 0) => ({ group: 'A', scope: `A › ${scope}`, title, status: 'passed', nth })
    expect(allTests(parts[0].items)).toEqual([
      pass('x', 'one', 1),
      pass('x', 'one'),
      pass('x', 'two'),
      pass('y', 'one'),
      failed
    ])
  })

  test('is stored alike in whatever order the tests ran', async () => {
    const reversed = merged(suite('B', many.toReversed()), suites[1], suite('A', ['two!', 'one', 'one']))
    expect(formatItems(await itemsOf(reversed), 'stored')).toBe(formatItems(await itemsOf(merged(...suites)), 'stored'))
  })

  test('is refused among millions, which a small file can hold', () => {
    const line = `${JSON.stringify(['A', '', Array(1000).fill('')])}\n`
    expect(() => parseItems(formatItems(groupOf([]), 'packed') + line.repeat(5001))).toThrow('5 million items')
  })

  test.each([
    [[]],
    [[1, '', 'a', 'passed']],
    [['g', null, 'a', 'passed']],
    [['g', '', ['a', 1]]],
    [['g', '', []]],
    [['g', '', 'a', 'length']],
    [['g', '', 'a', 'failed', -1]],
    [['g', '', 'a', 'failed', 0, {}]],
    [['g', '', 'a', 'failed', 0, '', '', 1.5]]
  ])('%j is refused', fields => expect(TESTS.parse(fields)).toBeUndefined())
})
