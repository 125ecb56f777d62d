import { coveragePy, istanbul, jacoco, kover } from '../pages/coverage.js'
import { junit, trx } from '../pages/test-data.js'
import { LCOV } from '../pages/coverage.js'
import { td } from '../pages/markup.js'
import { benchmarkDotNet, lighthouse, locustTables } from '../pages/performance.js'
import { pit, stryker } from '../pages/mutation.js'
import { gradle, playwright, pytestHtml, robot, surefire, testng } from '../pages/tests.js'
import { named, readFolder } from '../support.js'

const gradleOf = (count, failures = 0) => gradle('Test Summary', { tests: count, failures })
const idsLike = (values, ending) => Object.keys(values).filter(id => id.endsWith(ending))

describe('adding up', () => {
  test('coverage is covered over total, with each share', async () => {
    const { measures } = await readFolder({
      'a/index.html': istanbul({ lines: '1/10' }),
      'b/index.html': istanbul({ lines: '89/90' })
    })
    expect(measures['coverage.lines'].value).toBeCloseTo(90, 10)
    expect(measures['coverage.lines']).toMatchObject({
      addition: { kind: 'weighted', weight: 100 },
      shares: [
        { name: 'a/index.html', value: 10 },
        { name: 'b/index.html', value: expect.closeTo(98.89) }
      ]
    })
  })

  test('different test runners, and coverage of different languages', async () => {
    const { values } = await readFolder({
      'a.html': pytestHtml({ passed: 1, failed: 1 }),
      'b.html': playwright(['expected', 'unexpected']),
      'c.html': istanbul({ lines: '10/10' }),
      'd.html': coveragePy()
    })
    expect(values).toMatchObject({ 'tests.total': 4, 'tests.failed': 2, 'coverage.lines': 80 })
  })

  test('there is no sum while a part is missing, but other kinds are still read', async () => {
    const { values, errors } = await readFolder({
      'a.html': gradleOf(3),
      'b.html': gradleOf(4, 1).slice(0, -20),
      'c.html': istanbul()
    })
    expect(errors).toMatchObject({
      'b.html': expect.stringMatching(/cut off/),
      'tests.failed': 'it cannot be added up without b.html.'
    })
    expect(Object.keys(values).every(id => id.startsWith('coverage.'))).toBe(true)
    expect(values['coverage.lines']).toBe(75)
  })

  test("a parent module's empty report is passed over, and an empty coverage run is not", async () => {
    const { values, errors } = await readFolder({
      'site/r.html': surefire(0, 0, 0, 0, '0%', 0),
      'a/site/r.html': surefire(2, 0, 0, 0, '100%', 1),
      'b.html': istanbul(),
      'c.html': istanbul({ lines: '0/0', branches: '0/0' })
    })
    expect([values['tests.total'], values['coverage.lines'], errors['site/r.html']]).toEqual([2, undefined, undefined])
    expect(errors['c.html']).toMatch(/measured no code/)
  })
})

describe('keeping apart', () => {
  test.each([
    ['coverage of one platform', [jacoco(), kover(['Line'], ['(1/2)'])], 'coverage.lines', ['jacoco', 'kover']],
    [
      'a build tool and a runner that it starts',
      [gradleOf(5), testng(['# Passed', '# Skipped', '# Failed'], [td('A', 2, 0, 0)])],
      'tests.total',
      ['gradle-test', 'testng']
    ],
    ['scores that are defined differently', [pit('1/2'), stryker(['Killed'])], 'mutation.score', ['pit', 'stryker']],
    ['load tests', [locustTables(5, 0), locustTables(6, 0)], 'load.p95', ['a', 'b']],
    ['Lighthouse pages', [lighthouse(), lighthouse({ performance: 1 })], 'lighthouse.seo', ['a', 'b']]
  ])('%s', async (_, [a, b], id, names) => {
    const { values } = await readFolder({ 'a.html': a, 'b.html': b })
    expect(idsLike(values, id)).toEqual(names.map(name => `${name}/${id}`))
  })

  test('a page keeps its name when the other is broken', async () => {
    const { values } = await readFolder({
      'lh/home.report.html': lighthouse(),
      'lh/shop.report.html': lighthouse({ performance: null })
    })
    expect(idsLike(values, 'seo')).toEqual(['lh/home/lighthouse.seo'])
  })

  test('Lighthouse runs named for their time go by their URL, and the samples of each give their median', async () => {
    const { values } = await readFolder({
      '.lighthouseci/lhr-1767600000000.html': lighthouse({ performance: 0.1 }),
      '.lighthouseci/lhr-1767600000400.html': lighthouse({ performance: 0.2, url: 'http://localhost:5000/' }),
      '.lighthouseci/lhr-1767600090000.html': lighthouse({ performance: 0.3, url: 'http://localhost:5000/shop/' })
    })
    expect(values).toMatchObject({ 'home/lighthouse.performance': 15, 'shop/lighthouse.performance': 30 })
  })

  test("a URL's query tells pages apart, and is not published", async () => {
    const { values } = await readFolder({
      'lhr-1767600000000.html': lighthouse({ url: 'http://localhost/shop?token=secret' }),
      'lhr-1767600090000.html': lighthouse({ url: 'http://localhost/shop' })
    })
    expect(idsLike(values, 'seo')).toEqual([expect.stringMatching(/^shop-[\da-f]{6}\//), 'shop/lighthouse.seo'])
  })

  test('benchmarks of one name', async () => {
    const page = (...rows) => benchmarkDotNet(['Method', 'Mean'], ...rows)
    const { values } = await readFolder({
      'Lists-report.html': page(['Add', '1 ms'], ['Sort', '2 ms']),
      'Maps-report.html': page(['Add', '3 ms'])
    })
    expect(values).toEqual({ 'benchmark/Add/Lists': 1, 'benchmark/Sort': 2, 'benchmark/Add/Maps': 3 })
  })
})

const cases = (group, ...names) =>
  `<testsuite>${names.map(name => `<testcase classname="${group}" name="${name}"/>`).join('')}</testsuite>`

describe('a run counts once', () => {
  test.each([
    ['a copy', { 'a/index.html': gradleOf(3), 'site/b/tests.html': gradleOf(3) }],
    [
      "Robot's log and report",
      {
        'log.html': robot([{ label: 'All Tests', pass: 3, fail: 0 }], { title: 'Log' }),
        'report.html': robot([{ label: 'All Tests', pass: 3, fail: 0 }])
      }
    ],
    [
      'the newest of several',
      {
        'r-20251231-2359/index.html': gradleOf(1, 1).slice(0, -20),
        'r-20260105-0900/index.html': gradleOf(2),
        'r-20260105-1000/index.html': gradleOf(3)
      }
    ],
    [
      'dates whose order a sibling settles',
      { 'r 13-01-2026.html': gradleOf(1), 'r 02-03-2026.html': gradleOf(3), 'r 03-02-2026.html': gradleOf(2) }
    ],
    [
      'two tools that agree',
      { 'a.html': gradleOf(3), 'b.html': testng(['# Passed', '# Skipped', '# Failed'], [td('A', 3, 0, 0)]) }
    ]
  ])('%s', async (_, files) => {
    const { values, errors, notes } = await readFolder(files)
    expect([values['tests.total'], errors, notes]).toEqual([3, {}, expect.stringMatching(/Not counted/)])
  })

  test("Jest's two copies, written a moment apart", async () => {
    const { measures } = await readFolder({
      'coverage/index.html': istanbul(),
      'coverage/lcov-report/index.html': istanbul({ time: '10:00:00.047' })
    })
    expect(measures['coverage.lines'].pages).toEqual(['coverage/index.html'])
  })

  test('a page and the data files of its run', async () => {
    const files = { 'r.html': pytestHtml({ passed: 3 }), 'a.xml': junit(1), 'b.xml': junit(2) }
    expect((await readFolder(files, [named(['r.html', '*.xml'])])).values['tests.total']).toBe(3)
  })

  test('but equal figures are no copy, and a module that equals the sum of others is no aggregate', async () => {
    const module = (name, count) => gradleOf(count).replace('</h1>', `</h1>${name}`)
    const { values } = await readFolder({
      'a/index.html': module('a', 1),
      'b/index.html': module('b', 1),
      'c/index.html': module('c', 2)
    })
    expect(values['tests.total']).toBe(4)
  })

  test('a merged file and those that it was made from, whatever it is called', async () => {
    const [a, b] = [cases('Cart', 'adds'), cases('Tax', 'rounds', 'charges')]
    const files = { 'a.xml': a, 'b.xml': b, 'c.xml': `<testsuites>${a}${b}</testsuites>` }
    expect((await readFolder(files, [named('*.xml')])).values['tests.total']).toBe(3)
  })

  test('totals that may overlap are added with a warning, and no word in a name leaves one out', async () => {
    const { values, notes } = await readFolder({
      'a/index.html': gradleOf(1),
      'b/index.html': gradleOf(2),
      'aggregated/index.html': gradleOf(3)
    })
    expect([values['tests.total'], notes]).toEqual([6, expect.stringMatching(/totals|twice|overlap/)])
  })

  test('a page and a data file that agree in lines, and count branches differently', async () => {
    const files = {
      'index.html': istanbul(),
      'a.xml': '<coverage lines-covered="3" lines-valid="4" branches-covered="1" branches-valid="5"/>'
    }
    const { values } = await readFolder(files, [named(['index.html', 'a.xml'])])
    expect(values).toMatchObject({ 'coverage.lines': 75, 'coverage.branches': 50 })
  })

  test('data files of two formats are two runs, even with equal counts', async () => {
    const files = { 'a.xml': junit(3), 'b.trx': trx('total="3" passed="3"') }
    expect((await readFolder(files, [named(['a.xml', 'b.trx'])])).values['tests.total']).toBe(6)
  })

  test('a tracefile that differs from the page is kept apart', async () => {
    const { values } = await readFolder({ 'a.html': istanbul({ lines: '1/4' }), 'lcov.info': LCOV }, [
      named(['a.html', 'lcov.info'])
    ])
    expect(values).toMatchObject({ 'istanbul/coverage.lines': 25, 'lcov/coverage.lines': 75 })
  })

  test('an older run does not stand in for a broken newer one', async () => {
    const { values, errors } = await readFolder({ 'r-20260104.html': gradleOf(2), 'r-20260105.html': gradleOf(0) })
    expect([values, Object.keys(errors)]).toEqual([{}, ['r-20260105.html']])
  })

  test('dates that can be read two ways are an error', async () => {
    const { values, errors } = await readFolder({ 'r 02-03-2026.html': gradleOf(3), 'r 03-02-2026.html': gradleOf(2) })
    expect([values, errors]).toEqual([{}, { 'r *.html': expect.stringMatching(/which is newest/) }])
  })
})
