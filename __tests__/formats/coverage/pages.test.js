import * as page from '../pages/coverage.js'
import { html, table, td, th, titled } from '../pages/markup.js'
import { cases, coverage } from '../support.js'

const EMPTY = /measured no code/

function spaMetrics(covered) {
  const some = { total: 4, covered }
  return { lines: some, statements: some, functions: some, branches: { total: 0, covered: 0 } }
}

describe('istanbul', () =>
  cases([
    [
      'counts, not the percentages',
      page.istanbul(),
      coverage({ lines: 75, statements: 75, branches: 50, functions: 75 })
    ],
    ['no branches', page.istanbul({ branches: '0/0' }), coverage({ lines: 75, statements: 75, functions: 75 })],
    [
      'the layout of 2014',
      titled(
        'Code coverage report for All files',
        '<h1>x</h1><h2>Statements: 50% <small>(1 / 2)</small> &nbsp; Branches: 100% (0 / 0) Lines: 25% (1 / 4) Ignored: 3</h2>'
      ),
      coverage({ statements: 50, lines: 25 })
    ],
    [
      'html-spa: the root, not a folder in it',
      html(
        '<link rel="stylesheet" href="spa.css" />',
        `<script>window.data = ${JSON.stringify({ file: '', children: [{ metrics: spaMetrics(1) }], metrics: spaMetrics(3) })};</script>`
      ),
      coverage({ lines: 75, statements: 75, functions: 75 })
    ],
    ['an empty run', page.istanbul({ lines: '0/0', branches: '0/0' }), EMPTY],
    [
      'no header at all',
      titled('Code coverage report for All files', `<h1>All files</h1>${table(th('Lines'), td('1/2'))}`),
      EMPTY
    ],
    ['more covered than there is', page.istanbul({ lines: '5/4' }), /do not add up/]
  ]))

describe('JaCoCo', () =>
  cases([
    ['missed of total', page.jacoco(), coverage({ lines: 75, branches: 75, functions: 60, instructions: 75 })],
    ...[',', '.', '\u00a0', '\u202f', '’'].map(mark => [
      `thousands grouped by U+${mark.charCodeAt(0).toString(16)}`,
      page.jacoco({ instructions: `1${mark}000 of 4${mark}000`, branches: '0 of 0', lines: [500, `2${mark}500`] }),
      coverage({ lines: 80, functions: 60, instructions: 75 })
    ]),
    ['a cell that is no count', page.jacoco({ lines: ['n/a', 20] }), /no whole number for the missed lines/]
  ]))

describe('coverage.py', () => {
  const withBranches = { headings: ['statements', 'missing', 'branches', 'partial'], totals: [40, 10, 10, 1] }
  cases([
    ['statements only', page.coveragePy(), coverage({ lines: 75, total: 75 })],
    ['no exact ratio', page.coveragePy({ ratio: null }), coverage({ lines: 75, total: 75 })],
    [
      'branches come from the ratio, not from "partial"',
      page.coveragePy({ ...withBranches, ratio: '34 50' }),
      coverage({ lines: 75, branches: 40, total: 68 })
    ],
    [
      'branches with no exact ratio are left out',
      page.coveragePy({ ...withBranches, ratio: null }),
      coverage({ lines: 75 })
    ],
    [
      'spacers and several coverage columns',
      page.coveragePy({ headings: ['', 'coverage', 'statements', 'missing'], totals: ['', '9%', 40, 10] }),
      coverage({ lines: 75, total: 75 })
    ],
    ['a ratio of something else', page.coveragePy({ ratio: '30 41' }), /do not add up/]
  ])
})

describe('genhtml', () =>
  cases([
    [
      'version 1',
      page.genhtml(['Hit', 'Total', 'Coverage'], [3, 4, '75.0 %'], [1, 2, '50.0 %']),
      coverage({ lines: 75, functions: 50 })
    ],
    ['version 2', page.genhtml(['Coverage', 'Total', 'Hit'], ['75.0 %', 4, 3], ['-', 0, 0]), coverage({ lines: 75 })],
    [
      '--missed',
      page.genhtml(['Coverage', 'Total', 'Missed'], ['66.7 %', 3, -1], ['-', 0, 0]),
      coverage({ lines: 200 / 3 })
    ],
    [
      'a count that is not the rate',
      page.genhtml(['Coverage', 'Total', 'Hit'], ['50.0 %', 4, 4], ['-', 0, 0]),
      /not the rate/
    ]
  ]))

describe('gcovr', () =>
  cases([
    [
      'a table',
      page.gcovr(table(th('', 'Exec', 'Total', 'Coverage'), td('Lines:', 3, 4, '9%'), td('Branches:', 1, 2, '9%'))),
      coverage({ lines: 75, branches: 50 })
    ],
    [
      'with exclusions',
      page.gcovr(table(th('', 'Coverage', 'Exec', 'Excl', 'Total'), td('Lines:', '9%', 3, 7, 11))),
      coverage({ lines: 75 })
    ],
    [
      'the GitHub theme',
      page.gcovr(
        '<div>Lines:</div><span>low: 0%</span><div>Lines:</div><div>3 / 6 - 2 excl</div><div>9%</div><div>Branches:</div><div>-</div><div>Functions:</div><div>1 / 5 / 7</div>'
      ),
      coverage({ lines: 75, functions: 50 })
    ],
    [
      'the GitHub theme of 8.5',
      page.gcovr('<div>Lines:</div><div>3 of 6, 2 excluded</div><div>9%</div>'),
      coverage({ lines: 75 })
    ],
    [
      'the default theme of 8.5',
      page.gcovr(table(th('', 'Coverage', 'Exec / Excl / Total'), td('Lines:', '9%', '3 / 2 / 6'))),
      coverage({ lines: 75 })
    ],
    ['an empty run', page.gcovr(table(th('', 'Exec', 'Total', 'Coverage'), td('Lines:', 0, 0, '0.0 %'))), EMPTY]
  ]))

describe('llvm-cov', () =>
  cases([
    [
      'by heading',
      page.llvmCov(
        ['Function', 'Instantiation', 'Line', 'Region', 'Branch'],
        ['9% (1/2)', '9% (1/9)', '9% (3/4)', '9% (1/5)', '- (0/0)']
      ),
      coverage({ lines: 75, functions: 50, regions: 20 })
    ]
  ]))

describe('ReportGenerator', () => {
  const lines = { 'Covered lines': 3, 'Uncovered lines': 1, 'Coverable lines': 4, 'Total lines': 90 }
  cases([
    ['coverable lines, not all lines', page.reportGenerator(lines), coverage({ lines: 75 })],
    [
      'branches and methods',
      page.reportGenerator({
        ...lines,
        'Covered branches': 1,
        'Total branches': 2,
        'Covered methods': 1,
        'Total methods': 5
      }),
      coverage({ lines: 75, branches: 50, functions: 20 })
    ],
    [
      'branches beside their percentage',
      page.reportGenerator({ ...lines, 'Branch coverage': '33.3% (1 of 4)' }),
      coverage({ lines: 75, branches: 25 })
    ],
    ['half a pair', page.reportGenerator({ ...lines, 'Covered branches': 1 }), /does not show the total of branches/]
  ])
})

describe('SimpleCov', () => {
  const lines = '<b>2</b> files in total. <b>4</b> relevant lines, <b>3</b> lines covered and <b>1</b> lines missed.'
  cases([
    ['all files, not a group', page.simplecov(lines), coverage({ lines: 75 })],
    [
      'branches',
      page.simplecov(`${lines}<div>4 total branches, 0 branches covered and 4 branches missed.</div>`),
      coverage({ lines: 75, branches: 0 })
    ],
    [
      'fractions',
      page.simplecov(
        '<div>Line coverage: <b>9%</b> 3/4 relevant lines covered</div><div>Branch coverage: disabled</div>'
      ),
      coverage({ lines: 75 })
    ],
    ['parts that are not the total', page.simplecov(lines.replace('>1<', '>2<')), /do not add up/]
  ])
})

describe('PHPUnit', () =>
  cases([
    [
      'with path coverage',
      page.phpunit({
        Lines: '3&nbsp;/&nbsp;4',
        Branches: '1 / 2',
        Paths: '1 / 9',
        'Functions and Methods': '1 / 5',
        'Classes and Traits': '0 / 1'
      }),
      coverage({ lines: 75, branches: 50, functions: 20 })
    ]
  ]))

describe('scoverage', () =>
  cases([
    [
      'the overview',
      page.scoverage('Total statements:', 4, 'Invoked statements:', 3, 'Total branches:', 2, 'Invoked branches:', 1),
      coverage({ statements: 75, branches: 50 })
    ],
    [
      'the frameset',
      '<html><head><title>Scoverage Code Coverage</title></head><frameset><frame src="a.html"></frameset></html>',
      /overview\.html/
    ]
  ]))

describe('Kover and IntelliJ', () =>
  cases([
    [
      'an empty cell shifts nothing',
      page.kover(
        ['Class', 'Method', 'Branch', 'Line', 'Instruction'],
        ['9% (1/1)', '9,5% (1/2)', '', '9% (3/4)', '9% (1/5)']
      ),
      coverage({ lines: 75, functions: 50, instructions: 20 })
    ]
  ]))

describe('tarpaulin', () => {
  const files = [
    { content: '};</p> "covered": 9', covered: 1, coverable: 1 },
    { covered: 2, coverable: 3 }
  ]
  cases([
    [
      'this run, not the one before',
      page.tarpaulin({ files }, { files: [{ covered: 0, coverable: 50 }] }),
      coverage({ lines: 75 })
    ],
    ['no files', page.tarpaulin({ files: [] }), EMPTY]
  ])
})

describe("Go's page", () => cases([['names the profile', page.goCover, /no total.*cover\.out/]]))
