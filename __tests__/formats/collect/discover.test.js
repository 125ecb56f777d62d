import { symlinkSync } from 'node:fs'
import { readReports } from '../../../src/formats/collect/reports.js'
import { run } from '../../support/run.js'
import { workspace } from '../../support/workspace.js'
import * as coverage from '../pages/coverage.js'
import { junit } from '../pages/test-data.js'
import { table, td, th, titled } from '../pages/markup.js'
import { gatling, lighthouse } from '../pages/performance.js'
import { pit } from '../pages/mutation.js'
import { cucumber, gradle, testng } from '../pages/tests.js'
import { digest, readFolder } from '../support.js'

const genhtml = (hit, view) => coverage.genhtml(['Hit', 'Total'], [hit, 4], [0, 0], view)
const gcovr = hit => coverage.gcovr(table(th('', 'Exec', 'Total'), td('Lines:', hit, 4)))
const reportGenerator = (hit, more) => coverage.reportGenerator({ ...more, 'Covered lines': hit, 'Coverable lines': 4 })

test.each([
  ['istanbul', coverage.istanbul(), { 'src/index.html': coverage.istanbul({ folder: 'src', lines: '1/1' }) }],
  ['JaCoCo', coverage.jacoco(), { 'shop/index.html': coverage.jacoco({ parent: true, lines: [0, 1] }) }],
  [
    'coverage.py',
    coverage.coveragePy(),
    { 'x.html': coverage.coveragePy({ top: '<a class="button current">Classes</a>' }) }
  ],
  [
    'genhtml',
    genhtml(3),
    { 'src/index.html': genhtml(1, '<a href="../index.html">top level</a> - src'), 'index-sort-l.html': genhtml(1) }
  ],
  ['gcovr', gcovr(3), { 'index.functions.html': gcovr(1), [`index.src.${'a1'.repeat(16)}.html`]: gcovr(2) }],
  [
    'llvm-cov',
    coverage.llvmCov(['Line'], ['(3/4)']),
    { 'a.rs.html': titled('', "<div class='source-name-title'></div>") }
  ],
  [
    'ReportGenerator',
    reportGenerator(3),
    { 'index.htm': `${reportGenerator(3)}\n`, 'Cart.html': reportGenerator(1, { Class: 'Cart' }) }
  ],
  [
    'PHPUnit',
    coverage.phpunit({ Lines: '3/4' }),
    { 'A/index.html': coverage.phpunit({ Lines: '1/1' }, '<a href="../index.html">src</a>') }
  ],
  [
    'scoverage',
    coverage.scoverage('Total statements:', 4, 'Invoked statements:', 3),
    { 'shop.html': titled('Scoverage Code Coverage', table()) }
  ],
  [
    'Kover',
    coverage.kover(['Line'], ['(3/4)']),
    {
      'ns-1/index.html': coverage.kover(['Line'], ['(1/1)'], 'Coverage Summary for Package: a'),
      'index_SORT_BY_LINE.html': coverage.kover(['Line'], ['(1/4)'])
    }
  ],
  [
    'Gradle',
    gradle('All Results', { tests: 3, failures: 0 }),
    { 'Cart/index.html': gradle('Cart', { tests: 1, failures: 0 }) }
  ],
  [
    'TestNG',
    testng(['# Passed', '# Skipped', '# Failed'], [td('A', 3, 0, 0)]),
    { 'other.html': titled('TestNG reports', '') }
  ],
  ['PIT', pit('3/4'), { 'shop/index.html': pit('1/1', 'Package Summary') }],
  ['Gatling', gatling([3, 3, 0, 1, 1]), { 'req_a.html': gatling([1, 1, 0, 1, 1], 'a') }]
])('only the summary of %s counts', async (_, summary, parts) => {
  const { measures, errors } = await readFolder({ 'index.html': summary, ...parts })
  expect(errors).toEqual({})
  expect(new Set(Object.values(measures).flatMap(({ pages }) => pages))).toEqual(new Set(['index.html']))
})

test("other people's folders and links are skipped; hidden folders and any spelling of .html are not", async () => {
  const theirs = coverage.istanbul({ lines: '0/9' })
  const space = workspace({
    '.out/Отчёт [1].HTM': coverage.istanbul(),
    'node_modules/a/index.html': theirs,
    'api/vendor/a/index.html': theirs,
    'tools/py/pyvenv.cfg': '',
    'tools/py/index.html': theirs,
    'vendor/junit.xml': junit(1),
    'site/index.html': titled('Ours', '')
  })
  symlinkSync(space.directory, space.at('loop'), 'junction')
  const { values, notes } = digest(await readReports(null, space.directory))
  expect([values['coverage.lines'], values['tests.total']]).toEqual([75, undefined])
  expect(notes.split('\n')[0]).toBe('Found reports of istanbul (.out/Отчёт [1].HTM).')
})

test('a page with no total is a warning beside a report, and part of the error without one', async () => {
  const beside = await readFolder({ 'cover.html': coverage.goCover, 'a.html': coverage.istanbul() })
  expect([beside.errors, beside.notes]).toEqual([{}, expect.stringMatching(/cover\.html: .*cover\.out/)])
  const alone = await readFolder({ 'cover.html': coverage.goCover })
  expect(alone.errors).toEqual({ reports: expect.stringMatching(/no known report.*node_modules.*cover\.out/) })
})

test('an empty page, as a tool that crashed leaves, is a warning', async () => {
  const { errors, notes } = await readFolder({ 'bugs.html': '', 'a.html': coverage.istanbul() })
  expect([errors, notes]).toEqual([{}, expect.stringMatching(/bugs\.html: the file is empty/)])
})

test('a report that is cut off before its data is an error, not just another page', async () => {
  const cut = page => page.slice(0, page.indexOf('<script>'))
  const { errors } = await readFolder({
    'a.html': cut(lighthouse()),
    'b.html': cut(cucumber([])),
    'c.html': coverage.istanbul()
  })
  expect(Object.keys(errors)).toEqual(['a.html', 'b.html'])
})

describe('data files', () => {
  const failing = '<testsuite><testcase classname="cart" name="adds"><failure/></testcase></testsuite>'
  const cobertura = covered => `<coverage lines-covered="${covered}" lines-valid="4"/>`

  test('are found by their content, among others of their kind', async () => {
    const { values, errors } = await readFolder({
      'out/a.xml': failing,
      'b.xml': cobertura(3),
      'pom.xml': '<project/>',
      'a.json': '{}',
      'a.txt': ''
    })
    expect([values['tests.failed'], values['coverage.lines'], errors]).toEqual([1, 75, {}])
  })

  test('of the same run as a page add nothing to it', async () => {
    const alone = await readFolder({ 'coverage/index.html': coverage.istanbul() })
    const beside = await readFolder({
      'coverage/index.html': coverage.istanbul(),
      'coverage/lcov.info': coverage.LCOV,
      'coverage/a.xml': cobertura(3)
    })
    expect(beside.values).toEqual(alone.values)
  })

  test('of another run leave the ids and values of the page alone', async () => {
    const { values, measures } = await readFolder({
      'index.html': coverage.istanbul(),
      'api/coverage.xml': cobertura(1)
    })
    expect(values).toMatchObject({ 'coverage.lines': 75, 'cobertura/coverage.lines': 25 })
    expect(measures['cobertura/coverage.lines'].otherIds).toEqual([])
  })

  test('with equal counts and other tests are another run', async () => {
    const ctrf = JSON.stringify({
      results: {
        tool: { name: 'x' },
        summary: { tests: 1, passed: 0, failed: 1 },
        tests: [{ name: 'ships', status: 'failed' }]
      }
    })
    expect((await readFolder({ 'a.xml': failing, 'b.json': ctrf })).values['tests.failed']).toBe(2)
    expect(
      (await readFolder({ 'a.xml': failing, 'b.json': ctrf.replace('ships', 'cart adds') })).values['tests.failed']
    ).toBe(1)
  })

  test('that cannot be read are a warning, unless they say that their run broke', async () => {
    const beside = file => readFolder({ 'index.html': coverage.istanbul(), 'a.xml': file })
    const cut = await beside(failing.slice(0, 60))
    expect([cut.errors, cut.notes]).toEqual([{}, expect.stringMatching(/a\.xml: .*cut off/)])
    expect((await beside('<testsuite errors="1"><error/></testsuite>')).errors).toEqual({
      'a.xml': expect.stringMatching(/no test ran/)
    })
  })

  test('that the config reads itself are not judged a second time', async () => {
    const { directory } = workspace({ 'index.html': coverage.istanbul(), 'a.xml': failing })
    const { values } = digest(await readReports(null, directory, { ownFiles: ['a.xml', 'index.html'] }))
    expect([values['tests.failed'], values['coverage.lines']]).toEqual([undefined, 75])
  })

  test('that git tracks are read only where the job has rewritten them', async () => {
    const space = workspace({ 'fixture.xml': failing, 'junit.xml': junit(1) })
    for (const args of [
      ['init', '--quiet'],
      ['add', '.']
    ])
      await run('git', args, { cwd: space.directory })
    space.write({ 'junit.xml': junit(3) })
    expect(digest(await readReports(null, space.directory)).values).toMatchObject({
      'tests.total': 3,
      'tests.failed': 0
    })
  })
})

test('coverage without a test report says that tests are not seen', async () => {
  const files = { 'index.html': coverage.istanbul() }
  expect((await readFolder(files)).notes).toMatch(/Tests are not seen.*--junitxml/)
  expect((await readFolder({ ...files, 'junit.xml': junit(1) })).notes).not.toMatch(/not seen/)
})
