import { openReport } from '../../../src/formats/collect/open.js'
import { workspace } from '../../support/workspace.js'
import { coveragePy } from '../pages/coverage.js'
import { coverage, readFolder } from '../support.js'
import * as data from './shop-data.js'
import * as pages from './shop-pages.js'
import { CART, FILES, pathOf, TAX } from './shop.js'

/** The files as the format gives them. A report is one text, or a folder whose first file is opened. */
async function filesOf(report) {
  const folder = typeof report === 'string' ? { report } : report
  const { summary, problem } = await openReport(Object.keys(folder)[0], workspace(folder).directory, false)
  if (problem) throw problem
  return (await summary.files())?.toSorted((a, b) => (a.path < b.path ? -1 : 1)) ?? null
}

const ratio = (covered, total) => ({ covered, total })
const without = (folder, ...names) =>
  Object.fromEntries(Object.entries(folder).filter(([name]) => !names.includes(name)))
const edited = (folder, name, from, to) => ({ ...folder, [name]: folder[name].replace(from, to) })

const COUNTS = {
  branches: [ratio(1, 2), ratio(0, 0)],
  functions: [ratio(1, 1), ratio(1, 2)],
  statements: [ratio(2, 3), ratio(1, 3)],
  instructions: [ratio(2, 3), ratio(1, 3)]
}
const ALL = ['branches', 'functions', 'statements']
const USUAL = ['branches', 'functions']

describe('one run gives the same files, counts and lines in every format', () => {
  test.each(
    [
      ['LCOV', data.lcov, USUAL],
      ['Cobertura', data.cobertura, ['branches'], ['/work/shop']],
      ['Clover', data.clover, USUAL],
      ['JaCoCo XML', data.jacocoXml(), USUAL],
      ['Go', data.goProfile, ['statements']],
      ['istanbul JSON', data.istanbulJson, ALL],
      ['coverage.py JSON', data.coveragePyJson, ['branches']],
      ['SimpleCov JSON', data.simplecovJson(), USUAL],
      ['SimpleCov JSON before version 1', data.simplecovJson({ statesTotals: false }), USUAL],
      ["SimpleCov's result set", data.simplecovResultSet, USUAL],
      ['istanbul', pages.istanbul, ALL],
      ["istanbul's html-spa", pages.istanbulApp, ALL],
      ['JaCoCo', pages.jacoco, [...USUAL, 'instructions'], ['app']],
      ['coverage.py', pages.coveragePy, ['branches']],
      ['coverage.py with styled separators', pages.coveragePySeparators, ['branches']],
      ['genhtml 1', pages.genhtml1, ['functions']],
      ['genhtml 2', pages.genhtml2, ['functions']],
      ['genhtml --missed', pages.genhtmlMissed, ['functions']],
      ['gcovr before 8.5', pages.gcovrTable, ['branches']],
      ['gcovr --html-nested', pages.gcovrNested, ['branches']],
      ['gcovr --html-single-page', pages.gcovrSinglePage, ['branches']],
      ["gcovr's Boost theme", pages.gcovrBoost, []],
      ['llvm-cov', pages.llvmCov, USUAL, ['/work/shop']],
      ['grcov', pages.grcov, USUAL],
      ['PHPUnit 9', pages.phpunit9, ['functions'], ['/work/shop']],
      ['PHPUnit 13.3', pages.phpunit13, ['functions'], ['/work/shop']],
      ['SimpleCov 0', pages.simplecov, []],
      ['SimpleCov 1.0', pages.simplecovBeside, USUAL],
      ['SimpleCov 1.1', pages.simplecovEmbedded, USUAL],
      ['tarpaulin', pages.tarpaulin, []],
      ['ReportGenerator', pages.reportGenerator, ['branches']],
      ['scoverage', pages.scoverage, ['statements']]
    ].map(([name, report, kinds, roots]) => ({ name, report, kinds, roots }))
  )('$name', async ({ report, kinds, roots }) => {
    const files = await filesOf(report)
    const counts = at => Object.fromEntries(kinds.map(kind => [kind, COUNTS[kind][at]]))
    expect(files.map(file => [file.path, file.roots, file.lines, file.counts, file.readLines()])).toEqual([
      [pathOf(CART), roots, ratio(2, 3), counts(0), { covered: [1, 3], uncovered: [4] }],
      [pathOf(TAX), roots, ratio(1, 3), counts(1), { covered: [4], uncovered: [2, 3] }]
    ])
  })

  test("a long index of coverage.py's gives each file once", async () => {
    const paths = Array.from({ length: 2000 }, (_, at) => `src/file${at}.py`).sort()
    const rows = paths.map(path => `<tr><td class="name">${path}</td><td>4</td><td>1</td><td>0</td><td>75%</td></tr>`)
    const index = coveragePy({ rows: rows.join(''), totals: [8000, 2000, 0], ratio: '6000 8000' })
    const files = await filesOf(index.replace('<table>', '<table class="index">'))
    expect(files.map(({ path, lines }) => [path, lines])).toEqual(paths.map(path => [path, ratio(3, 4)]))
  })

  test("istanbul's summary has the counts alone", async () => {
    const [cart] = await filesOf(data.istanbulSummary)
    expect(cart).toEqual({
      path: pathOf(CART),
      lines: ratio(2, 3),
      counts: { statements: ratio(2, 3), branches: ratio(1, 2), functions: ratio(1, 1) }
    })
  })

  test("gcovr's JaCoCo XML has the counts alone, as it does not say which lines ran", async () => {
    const [cart] = await filesOf(data.jacocoXml().replace(/ mi="1" ci="\d+"/g, ''))
    expect([cart.lines, cart.readLines]).toEqual([ratio(2, 3), undefined])
  })

  test.each([data.lcov, data.istanbulJson, data.coveragePyJson, data.simplecovResultSet])(
    'format %# tells which branches ran',
    async report => {
      const [cart] = await filesOf(report)
      expect(cart.readUnits().branches).toEqual([true, false])
    }
  )
})

describe('a folder of pages that is not whole', () => {
  test("a file's page is needed only for its lines", async () => {
    const [cart] = await filesOf(without(pages.istanbul, 'src/cart.x.html'))
    expect([cart.lines, cart.readLines()]).toEqual([ratio(2, 3), undefined])
  })

  test('a folder whose index is missing stands for its files', async () => {
    const files = await filesOf(without(pages.istanbul, 'src/util/index.html'))
    expect(files.map(({ path, lines }) => [path, lines])).toEqual([
      ['src/cart.x', ratio(2, 3)],
      ['src/util/', ratio(1, 3)]
    ])
  })

  test('an index from another run is refused', () =>
    expect(filesOf(edited(pages.istanbul, 'src/index.html', />2\/3<\/td>/g, '>3/3</td>'))).rejects.toThrow(
      /they make 4 of 6, and it states 3 of 6/
    ))

  test.each([
    ['another run', edited(pages.istanbul, 'src/cart.x.html', 'cline-no', 'cline-yes')],
    ['an unknown layout', { ...pages.gcovrTable, 'index.0.html': '<p>No source</p>' }]
  ])("a file's page of %s gives no lines", async (_, folder) => {
    const [cart] = await filesOf(folder)
    expect(cart.readLines).toThrow(/does not show the lines/)
  })

  test('links lead neither in a circle nor out of the folder', async () => {
    const circle = edited(pages.phpunit9, 'src/index.html', 'util/index.html', '../src/index.html')
    expect((await filesOf(circle)).map(({ path }) => path)).toEqual(['src/', 'src/cart.x'])
    const [cart] = await filesOf({
      'report/index.html': pages.coveragePy['index.html'].replace('0%5Fpy', '../0_py'),
      '0_py.html': pages.coveragePy['0_py.html']
    })
    expect(cart.readLines()).toBeUndefined()
  })

  test("ReportGenerator's summary alone lists no files", async () =>
    expect(await filesOf(without(pages.reportGenerator, 'Partial.html', 'Rate.html'))).toBeNull())

  test('SimpleCov 1.0 without its data says where that belongs', () =>
    expect(filesOf(without(pages.simplecovBeside, 'coverage_data.js'))).rejects.toThrow(/coverage_data\.js/))
})

describe('counts that a report does not give for every file', () => {
  test('a bar that JaCoCo left out costs that count only', async () => {
    const [cart] = await filesOf(edited(pages.jacoco, 'app/src/index.source.html', /<img[^>]*redbar[^>]*>/, ''))
    expect(cart.counts).toEqual({ branches: ratio(1, 2), functions: ratio(1, 1) })
  })

  test("coverage.py's skip_covered is named", () =>
    expect(
      filesOf(
        edited(pages.coveragePy, 'index.html', '</body>', '<p>1 file skipped due to complete coverage.</p></body>')
      )
    ).rejects.toThrow(/skip_covered/))

  test('a JaCoCo package without source files stands for them', async () => {
    const files = await filesOf(data.jacocoXml().replace(/<sourcefile name="tax[^]*?<\/sourcefile>/, ''))
    expect(files.map(({ path }) => path)).toEqual(['src/cart.x', 'src/util/'])
  })

  test("a JaCoCo aggregate names each file's module", async () => {
    const groups = FILES.map((file, at) => `<group name="m${at}">${data.jacocoPackage(file)}</group>`)
    expect((await filesOf(data.jacocoXml(groups.join('')))).map(({ roots }) => roots)).toEqual([['m0'], ['m1']])
  })
})

describe('lines that are listed twice', () => {
  test.each([
    ['twice, as coverlet does', 3, ratio(1, 3)],
    ['once', 2, ratio(1, 2)]
  ])('Cobertura counts a line of two classes %s', async (_, total, lines) => {
    const [file] = await filesOf(`<coverage lines-valid="${total}" lines-covered="1">
      <class filename="a.cs"><lines><line number="2" hits="0"/><line number="1" hits="0"/></lines></class>
      <class filename="a.cs"><lines><line number="2" hits="4"/></lines></class></coverage>`)
    expect([file.lines, file.readLines()]).toEqual([lines, { covered: [2], uncovered: [1] }])
  })

  test('a line that two blocks of Go share ran if either did', async () => {
    const [file] = await filesOf(
      'mode: set\na.go:3.11,5.3 1 0\na.go:2.20,3.11 2 1\na.go:6.2,7.1 1 1\na.go:9.1,9.2 0 0\n'
    )
    expect([file.lines, file.readLines(), file.readUnits()]).toEqual([
      ratio(3, 4),
      { covered: [2, 3, 6], uncovered: [4, 5] },
      { statements: [true, true, false, true] }
    ])
  })

  test("SimpleCov's suites merge, and one that loaded a file knows which lines are code", async () => {
    const suite = lines => ({ coverage: { 'a.rb': lines } })
    const [file] = await filesOf(JSON.stringify({ one: suite([0, 0, 0]), two: suite({ lines: [1, 0, null] }) }))
    expect(file.readLines()).toEqual({ covered: [1], uncovered: [2] })
  })

  test('a line with two statements ran if either did', async () => {
    const statementMap = { 0: { start: { line: 1 } }, 1: { start: { line: 1 } } }
    const [file] = await filesOf(
      JSON.stringify({ a: { data: { path: 'a', statementMap, s: { 0: 1, 1: 0 }, f: {}, b: {} } } })
    )
    expect([file.lines, file.counts.statements]).toEqual([ratio(1, 1), ratio(1, 2)])
  })
})

describe('discovery', () => {
  test("grcov's pages of folders are no reports", async () =>
    expect((await readFolder(pages.grcov)).values['coverage.lines']).toBe(50))

  test("grcov's page of the root folder counts only when its badge shows that this is all", async () => {
    const folder = message => ({
      'index.html': pages.grcovIndex('', 'File', [[CART, CART.name]], CART),
      'coverage.json': JSON.stringify({ schemaVersion: 1, message })
    })
    expect((await readFolder(folder('66%'))).values['coverage.functions']).toBe(100)
    await expect(filesOf(folder('50.00%'))).rejects.toThrow(/only the files in the project's root/)
  })

  test("PHPUnit's view by class and ReportGenerator's chart are no reports", async () => {
    const byClass = pages.phpunit13['index.html']
      .replace('</ol>', '</ol><a href="../index.html">Files</a>')
      .replace('3/6', '3/4')
    const chart = pages.reportGenerator['index.html'].replace(/<table[^]*<\/table>/, '<svg></svg>')
    const { values, errors } = await readFolder({
      ...pages.phpunit13,
      '_classes/index.html': byClass,
      'CoverageHistory.html': chart
    })
    expect({ values, errors }).toEqual({ values: coverage({ lines: 50, functions: 200 / 3 }), errors: {} })
  })

  test("nyc's raw counts, and JSON that only looks like coverage, are passed over", async () => {
    const { values, notes } = await readFolder({
      'lcov.info': 'SF:a.js\nDA:1,1\nend_of_record\n',
      '.nyc_output/1.json': data.istanbulJson,
      'routes.json': '{"home": {"path": "/", "s": 1}}',
      'badge.json': '{"total": {"lines": {"total": 4, "pct": 9}}}',
      'plan.json': '{"gold": {"coverage": {"dental": true}}}',
      'meta.json': '{"meta": {"version": "7"}, "files": {}, "totals": {}}'
    })
    expect(values).toEqual(coverage({ lines: 100 }))
    expect(notes).not.toMatch(/nyc_output|routes|badge|plan|meta/)
  })

  test("a page with a tool's mark and an unknown layout is named", async () => {
    const { notes } = await readFolder({
      'lcov.info': data.lcov,
      'index.html': '<html><body>75%<p>Created with <a href="https://www.jacoco.org">JaCoCo</a> 2.0</p></body></html>'
    })
    expect(notes).toMatch(/index\.html.*JaCoCo/)
  })
})
