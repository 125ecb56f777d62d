import { readReports } from '../../src/formats/collect/reports.js'
import { lcov } from '../support/lcov.js'
import { workspace } from '../support/workspace.js'
import { istanbul, jacoco } from './pages/coverage.js'
import { coverage, digest, named, readFolder } from './support.js'

const readAll = (reports, sources = {}) => readFolder({ ...reports, ...sources }, [named(Object.keys(reports))])

describe('several coverage reports', () => {
  test('are merged by line and by branch, under whichever path each has the file', async () => {
    const { values, notes } = await readAll(
      {
        'linux.info': lcov({ '/ci/shop/src/a.js': { lines: '11.00', branches: '1000' } }),
        'windows.info': lcov({ 'D:\\shop\\src\\a.js': { lines: '01.10', branches: '0100' } })
      },
      { 'src/a.js': '' }
    )
    expect([values, notes]).toEqual([
      coverage({ lines: 75, branches: 50 }),
      expect.stringMatching(/^Files .* count once[^\n]*$/)
    ])
  })

  test('that list different branches keep the best count, and say so', async () => {
    const { values, notes } = await readAll({
      '1.info': lcov({ 'a.js': { lines: '10', branches: '1100' } }),
      '2.info': lcov({ 'a.js': { lines: '01', branches: '001' } })
    })
    expect(values).toEqual(coverage({ lines: 100, branches: 50 }))
    expect(notes).toMatch(/coverage\.branches may be too low.*a\.js/)
  })

  test.each([
    ['are two files where each package has one', { 'api/src/index.js': '', 'web/src/index.js': '' }, '0011', 50],
    ['are one file where there is none to ask, and they list the same lines', {}, '0011', 100],
    ['are two files where they list other lines', {}, '001.1', 50]
  ])('with one path %s', async (_, sources, second, lines) => {
    const reports = {
      'api/lcov.info': lcov({ 'src/index.js': '1100' }),
      'web/lcov.info': lcov({ 'src/index.js': second })
    }
    expect((await readAll(reports, sources)).values).toEqual(coverage({ lines }))
  })

  test('of Go are merged by statement, also where two share a line', async () => {
    const profile = hits =>
      `mode: set\n${['1.1,1.9 1', '1.10,1.20 3', '2.1,2.9 4'].map((block, at) => `shop/a.go:${block} ${hits[at]}\n`).join('')}`
    expect((await readAll({ '1.out': profile('100'), '2.out': profile('010') })).values).toEqual(
      coverage({ statements: 50 })
    )
  })

  test('with totals only are added up, with a warning', async () => {
    const { values, notes } = await readAll({
      'unit/index.html': jacoco(),
      'it/index.html': jacoco({ lines: [15, 20] })
    })
    expect([values['coverage.lines'], notes]).toEqual([50, expect.stringMatching(/may overlap.*it\/index\.html/)])
  })
})

describe('ignore', () => {
  const readIgnoring = async (name, content) =>
    digest(
      await readReports([named(name)], workspace({ [name]: content }).directory, {
        isIgnored: path => path.startsWith('gen/')
      })
    )

  test('leaves files out of every total', async () => {
    const report = lcov({ 'a.js': { lines: '1110', branches: '10' }, './gen/b.js': { lines: '0000', branches: '00' } })
    const { values, items } = await readIgnoring('lcov.info', report)
    expect([values, items.map(({ path }) => path)]).toEqual([coverage({ lines: 75, branches: 50 }), ['a.js']])
  })

  test('says where a report has no files to leave out', async () => {
    expect((await readIgnoring('index.html', istanbul())).notes).toMatch(/`ignore` is not applied to index\.html/)
  })
})

test('of a large report, only the lines of changed files are read, unless it is a shard', async () => {
  const files = Object.fromEntries(['a.js', 'b.js'].map(name => [name, '10'.repeat(60_000)]))
  const { directory } = workspace({ 'lcov.info': lcov(files), 'a.js': '', 'b.js': '' })
  const diff = { files: new Map([['b.js', { path: 'b.js', previous: null, isDeleted: false, hunks: null }]]) }
  const withLines = async options =>
    digest(await readReports([named('lcov.info')], directory, options)).items.flatMap(({ path, marks }) =>
      marks ? path : []
    )
  expect(await withLines({ loadDiff: async () => diff })).toEqual(['b.js'])
  expect(await withLines({ isShard: true })).toEqual(['a.js', 'b.js'])
})
