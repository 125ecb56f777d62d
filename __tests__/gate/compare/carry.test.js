import { recorded, source } from '../../support/change.js'
import { lcov } from '../../support/lcov.js'

const config = reports => ({
  'sparkgate.yml': `reports: ${reports}\nmeasures: { coverage.lines: { tolerance: 0.5, optional: true } }\n`
})

/** Test names by class. A name that ends in `!` fails. */
function junit(classes) {
  const testcase = (group, name) =>
    `<testcase classname="${group}" name="${name.replace('!', '')}">${name.endsWith('!') ? '<failure message="no"/>' : ''}</testcase>`
  const suites = Object.entries(classes).map(
    ([group, names]) =>
      `<testsuite name="${group}" tests="${names.length}">${names.map(name => testcase(group, name)).join('')}</testsuite>`
  )
  return `<testsuites>${suites.join('')}</testsuites>`
}

const packageOf = (name, lines, tests) => ({
  [`libs/${name}/package.json`]: '{}',
  [`libs/${name}/src/index.js`]: source(name),
  [`libs/${name}/lcov.info`]: lcov({ 'src/index.js': lines }),
  [`libs/${name}/junit.xml`]: junit({ [name]: tests })
})
const totalsOf = ({ code, values }) => [code, values['coverage.lines'], values['tests.total'], values['tests.removed']]

describe('a package of a monorepo', () => {
  const GLOBS = "'libs/*/lcov.info', 'libs/*/junit.xml'"
  const start = (tests = ['two', 'three']) =>
    recorded({ ...config(`[${GLOBS}]`), ...packageOf('api', '1100', ['one']), ...packageOf('web', '1111', tests) })
  const judge = async (...args) => (await start())(...args)
  const notRun = { 'libs/web/lcov.info': null, 'libs/web/junit.xml': null }

  test('that did not run is carried forward, and a drop in another still shows', async () => {
    const change = await start()
    const run = await change(notRun)
    expect([...totalsOf(run), run.files['libs/web/src/index.js'].carried]).toEqual([0, 75, 3, 0, true])
    expect(totalsOf(await change({ 'libs/api/lcov.info': lcov({ 'src/index.js': '1000' }) }))).toEqual([1, 62.5, 3, 0])
  })

  test.each(['src/index.js', 'src/new.js', 'test/index.test.js'])(
    'that did not run is an error if its %s changed',
    async name => {
      const { code, stderr } = await judge({ ...notRun, [`libs/web/${name}`]: 'changed\n' })
      expect([code, stderr]).toEqual([2, expect.stringMatching(/libs\/web\/junit\.xml: this report is missing/)])
    }
  )

  test('that failed on main does not fail here, and that is said', async () => {
    const change = await start(['two', 'three!'])
    const { code, values, notes } = await change(notRun)
    expect([code, values['tests.failed'], notes]).toEqual([
      0,
      0,
      expect.stringMatching(/failed when libs\/web\/junit\.xml last ran/)
    ])
  })

  test.each([[['--base', 'HEAD']], [[]]])('that was deleted is not carried, with the arguments %j', async args => {
    expect(totalsOf(await judge({ 'libs/web': null }, { args }))).toEqual([0, 50, 1, 2])
  })

  test('that was moved is not counted twice', async () => {
    const moved = Object.entries(packageOf('web', '1111', ['two', 'three'])).map(([name, text]) => [
      name.replace('web', 'site'),
      text
    ])
    const run = await judge({ 'libs/web': null, ...Object.fromEntries(moved) }, { staged: true })
    expect(totalsOf(run).slice(0, 3)).toEqual([0, 75, 3])
  })

  test('that `reports` leaves out is not carried, and its files are no longer measured', async () => {
    const run = await judge({ ...notRun, ...config(`[{ files: [${GLOBS}, '!libs/web/**'] }]`) })
    expect([...totalsOf(run), run.files['libs/web/src/index.js'].state]).toEqual([1, 50, 1, 2, 'unmeasured'])
  })

  test('whose report cannot be read is an error, and is not carried', async () => {
    const { code, notes } = await judge({ 'libs/web/lcov.info': 'SF:src/index.js\nDA:1' })
    expect([code, notes]).toEqual([2, expect.not.stringMatching(/carried/)])
  })
})

describe('in one package', () => {
  const sources = { 'a.js': source('a'), 'b.js': source('b') }

  test('a renamed report is not carried', async () => {
    const report = lcov({ 'a.js': '10', 'b.js': '11' })
    const change = await recorded({ ...sources, ...config("['*.info']"), 'old.info': report })
    const { code, notes } = await change({ 'old.info': null, 'new.info': report, 'a.js': source('x') })
    expect([code, notes]).toEqual([0, expect.not.stringMatching(/carried/)])
  })

  test('a report that gave way to one of another format is not carried', async () => {
    const change = await recorded({
      ...config("['out/**']"),
      'out/a/junit.xml': junit({ cart: ['adds'], tax: ['rounds'] })
    })
    const ctrf = {
      results: { tool: { name: 'jest' }, summary: { tests: 2, passed: 2, failed: 0, skipped: 0 }, tests: [] }
    }
    const { values } = await change({ 'out/a': null, 'out/b/ctrf.json': JSON.stringify(ctrf) })
    expect(values['tests.total']).toBe(2)
  })

  test('the only report, if optional, is carried until its files change', async () => {
    const reports = config('[{ files: lcov.info, optional: true }]')
    const change = await recorded({ ...sources, ...reports, 'lcov.info': lcov({ 'a.js': '10' }) })
    expect(await change({ 'lcov.info': null })).toMatchObject({ code: 0, values: { 'coverage.lines': 50 } })
    expect((await change({ 'a.js': source('edited') })).code).toBe(2)
  })

  test('a missing run over the same files is carried only if optional, and hides no loss', async () => {
    const [unit, e2e] = [lcov({ 'a.js': '1100' }), lcov({ 'a.js': '0111' })]
    const change = await recorded({ ...sources, ...config("['*.info']"), 'unit.info': unit, 'e2e.info': e2e })
    expect((await change({ 'e2e.info': null })).values['coverage.lines']).toBe(50)
    expect((await change(config('[unit.info, e2e.info]'))).code).toBe(2)
    const optional = await change(config('[unit.info, { files: e2e.info, optional: true }]'))
    expect([optional.code, optional.values['coverage.lines']]).toEqual([0, 100])
    const fewer = await change({ 'unit.info': lcov({ 'a.js': '0100' }) })
    expect([fewer.code, fewer.values['coverage.lines']]).toEqual([1, 75])
  })

  test('an optional report with a name of its own keeps its measures', async () => {
    const reports = config('[unit.info, { files: e2e.info, name: e2e, optional: true }]')
    const change = await recorded({
      ...sources,
      ...reports,
      'unit.info': lcov({ 'a.js': '10' }),
      'e2e.info': lcov({ 'b.js': '1110' })
    })
    expect((await change({ 'e2e.info': null })).values).toMatchObject({
      'coverage.lines': 50,
      'e2e/coverage.lines': 75
    })
  })

  test("a test class whose file is missing beside the others' is removed", async () => {
    const reports = ['Cart', 'Tax'].map(name => [
      `out/TEST-shop.${name}Test.xml`,
      junit({ [`shop.${name}Test`]: ['works'] })
    ])
    const change = await recorded({ ...config("['out/*.xml']"), ...Object.fromEntries(reports) })
    const { values } = await change({ 'out/TEST-shop.TaxTest.xml': null })
    expect([values['tests.total'], values['tests.removed']]).toEqual([1, 1])
  })

  test('a suite in a folder of its own is carried until its classes are deleted', async () => {
    const change = await recorded({
      ...config("['out/*/*.xml']"),
      'src/it/shop/SlowTest.java': source('slow'),
      'out/fast/TEST-shop.FastTest.xml': junit({ 'shop.FastTest': ['works'] }),
      'out/slow/TEST-shop.SlowTest.xml': junit({ 'shop.SlowTest': ['works'] })
    })
    expect((await change({ 'out/slow': null })).values['tests.total']).toBe(2)
    expect((await change({ 'src/it/shop/SlowTest.java': source('edited') })).code).toBe(2)
    expect((await change({ 'src/it': null })).values).toMatchObject({ 'tests.total': 1, 'tests.removed': 1 })
  })

  test("reports that are named after folders stand for those folders' files", async () => {
    const reports = {
      'out/api.xml': junit({ routes: ['a'], auth: ['b'] }),
      'out/web.xml': junit({ forms: ['c'], menu: ['d'] })
    }
    const change = await recorded({ ...config("['out/*.xml']"), ...reports, 'web/menu.js': source('menu') })
    expect((await change({ 'out/web.xml': null, 'api/new.js': source('new') })).values['tests.total']).toBe(4)
    expect((await change({ 'web/menu.js': source('edited') })).code).toBe(2)
  })
})
