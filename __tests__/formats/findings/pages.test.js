import { html, table, td, th, titled } from '../pages/markup.js'
import * as page from '../pages/findings.js'
import { cases, findings, lint, readFolder, readPage } from '../support.js'

describe('ESLint', () =>
  cases([
    ['the first phrase', page.eslint('3 problems (1 error, 2 warnings)'), lint({ total: 3, errors: 1, warnings: 2 })],
    ['none', page.eslint('0 problems'), lint({ total: 0, errors: 0, warnings: 0 })],
    [
      'in UTF-16',
      Buffer.from(`\ufeff${page.eslint('1 problem (0 errors, 1 warning)')}`, 'utf16le'),
      lint({ total: 1, errors: 0, warnings: 1 })
    ]
  ]))

describe('Checkstyle', () =>
  cases([
    ['errors only', page.checkstyle('CheckStyle Audit', { Errors: 4 }), lint({ total: 4, errors: 4 })],
    [
      "Maven's order",
      page.checkstyle('Checkstyle Results', { '&#160;Info': 1, Warnings: 2, Errors: 4 }),
      lint({ total: 7, errors: 4, warnings: 2 })
    ],
    [
      "Gradle's newer page",
      html(
        '',
        `<h1>Checkstyle Results</h1>${table(th('Total files checked', 'Total violations', 'Files with violations'), td(50, 4, 2))}`
      ),
      lint({ total: 4 })
    ],
    [
      'labels and values',
      html('', table(td('Total files checked', 50), td('Files with errors', 2), td('Total errors', 4))),
      lint({ total: 4, errors: 4 })
    ]
  ]))

describe('PMD', () => {
  const violations = table(th('Rule', 'Violation', 'Line'), td('A', 'a', 1), td('B', 'b', 2))
  cases([
    [
      'the first table only',
      page.pmd(3, `<h3>Configuration errors</h3>${table(th('Rule'), td('A'))}`),
      lint({ total: 3 })
    ],
    [
      'files that could not be analysed',
      page.pmd(0, `<h3>Processing errors</h3>${table(th('File'), td('A'), td('B'))}`),
      lint({ total: 0, unchecked: 2 })
    ],
    [
      'Maven lists each twice',
      html('', `<h2>PMD Results</h2><h3>Violations By Priority</h3>${violations}<h3>Files</h3>${violations}`),
      lint({ total: 2 })
    ],
    [
      'Maven with none',
      html('', '<h2>PMD Results</h2><p>PMD found no problems in your source code.</p>'),
      lint({ total: 0 })
    ],
    ['Maven in a layout that is not known', html('', '<h2>PMD Results</h2><ul><li>A</li></ul>'), /neither lists/]
  ])
})

describe('SpotBugs', () =>
  cases([
    [
      'the total, not the density',
      html(
        '',
        `<h1><a>SpotBugs</a> Report</h1>${table(th('Metric', 'Total', 'Density*'), td('High Priority Warnings', '', '0.00'), td('Total Warnings', 5, '2.28'))}`
      ),
      lint({ total: 5 })
    ],
    [
      "Maven's site page",
      html('', `<h2>SpotBugs Bug Detector Report</h2>${table(th('Classes', 'Bugs', 'Errors'), td(40, 5, 0))}`),
      lint({ total: 5 })
    ],
    ['the fancy stylesheets', page.spotbugsFancy(12, 7), lint({ total: 7 })],
    ['a clean analysis', page.spotbugsFancy(12, 0), lint({ total: 0 })],
    ['a fancy page of a crash', page.spotbugsFancy(0, 0), /no class was analysed/],
    [
      'a plain page of a crash',
      html(
        '',
        `<h1>SpotBugs Report</h1><p>0 lines of code analyzed,\n\tin 0 classes,</p>${table(th('Metric', 'Total'), td('Total Warnings', 0))}`
      ),
      /no class was analysed/
    ]
  ]))

test('SpotBugs on a module with no classes is passed over beside one that has some', async () => {
  const { values, errors } = await readFolder({
    'a.html': page.spotbugsFancy(0, 0),
    'b.html': page.spotbugsFancy(3, 2)
  })
  expect([values, errors]).toEqual([lint({ total: 2 }), {}])
})

test.each([
  [0, /no file was checked/],
  [3, /^$/]
])('Checkstyle on %i files', async (files, note) => {
  const { notes } = await readPage(html('', `<h2>CheckStyle Audit</h2>${table(th('Files', 'Errors'), td(files, 0))}`))
  expect(notes).toMatch(note)
})

describe('Android lint', () => {
  const withHeading = text =>
    titled('Lint Report', `<span>Lint Report: ${text}</span><nav>Check performed at Mon Jan 05</nav>`)
  cases([
    ['a heading', withHeading('1 error and 6 warnings'), lint({ total: 7, errors: 1, warnings: 6 })],
    ['warnings only', withHeading('1 warning'), lint({ total: 1, errors: 0, warnings: 1 })],
    ['none', withHeading('No errors or warnings'), lint({ total: 0, errors: 0, warnings: 0 })],
    [
      'the sentence of 2014',
      titled('Lint Report', 'Check performed at Wed.<br/>\n2 errors and 4 warnings found:'),
      lint({ total: 6, errors: 2, warnings: 4 })
    ],
    ['other words', withHeading('3 things'), /does not show its errors/]
  ])
})

describe('ZAP', () => {
  const wanted = findings({ total: 10, high: 1, medium: 2, low: 3 })
  cases([
    [
      'false positives are left out',
      page.zap([
        ['High', 1],
        ['Medium', 2],
        ['Low', 3],
        ['Informational', 4],
        ['False Positives:', 9]
      ]),
      wanted
    ],
    ['translated names', page.zapByConfidence({ Hoch: 1, Mittel: 2, Gering: 3, Info: 4 }, 10), wanted],
    ['only some levels', page.zapByConfidence({ Medium: 2, Low: 3 }, 5), findings({ total: 5, medium: 2, low: 3 })],
    ['only some levels, translated', page.zapByConfidence({ Mittel: 2, Gering: 3 }, 5), /levels are not known/]
  ])
})

describe('Dependency-Check', () => {
  const rated = (version, level) => `CVSSv${version}:<ul><li>Base Score: ${level} (7.5)</li></ul>`
  const ratings = [
    rated(2, 'MEDIUM') + rated(3, 'HIGH'),
    rated(3, 'CRITICAL') + rated(2, 'HIGH'),
    rated(2, 'LOW'),
    '<ul><li>Severity: moderate</li></ul>',
    '<ul><li>Severity: 0.0</li></ul>'
  ]
  cases([
    [
      'version 3 ratings win',
      page.dependencyCheck(ratings),
      findings({ total: 5, critical: 1, high: 1, medium: 1, low: 1 })
    ],
    [
      'a rating outside a list, after a label in bold',
      page.dependencyCheck(['<p><b>Notes:</b> exploited</p><p>Severity: Medium<br/>CVSS Score: 5.0</p>']),
      findings({ total: 1, critical: 0, high: 0, medium: 1, low: 0 })
    ],
    ['details that are not the total', page.dependencyCheck(ratings, { found: 6 }), findings({ total: 6 })]
  ])

  test('a scan of nothing gets a warning', async () => {
    expect((await readPage(page.dependencyCheck([], { scanned: '0 (0 unique)' }))).notes).toMatch(
      /no dependency was scanned/
    )
  })
})
