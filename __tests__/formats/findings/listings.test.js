import * as page from '../pages/findings.js'
import { html, table, td, th, titled } from '../pages/markup.js'
import { lint, readFolder, readPage } from '../support.js'
import { fieldsOf, listings, problem } from './support.js'

describe('ESLint', () =>
  listings([
    [
      'rows that are folded away',
      page.eslintListing([problem({ message: '&lt;b&gt;' }), problem({ file: 'b.js', isWarning: true })]),
      [
        ['eqeqeq', 'error', 'src/a.js', 3, '<b>'],
        ['eqeqeq', 'warning', 'b.js', 3, 'Use ===']
      ]
    ]
  ]))

describe('Checkstyle', () => {
  const audit = (summary, details) => summary.replace('</body>', `${details}</body>`)
  listings([
    [
      'with no severities',
      audit(
        page.checkstyle('CheckStyle Audit', { Errors: 1 }),
        `<h3>File A.java</h3>${table(th('Error Description', 'Line'), td('Tab', 4))}<h3>File B.java</h3>${table(th('Error Description', 'Line'))}`
      ),
      [['', 'error', 'A.java', 4, 'Tab']]
    ],
    [
      'with the file in a table',
      html(
        '',
        table(td('Total files checked', 5), td('Files with errors', 1), td('Total errors', 1)) +
          table('<tr><th> File: </th><td>A.java</td></tr>') +
          table(th('Line Number', 'Error Message'), td(4, 'Tab'))
      ),
      [['', 'error', 'A.java', 4, 'Tab']]
    ],
    [
      "Maven's site in French",
      html(
        '',
        `<h2>R&#xe9;sultats Checkstyle</h2>${table(th('Fichiers', 'Infos', 'Avertissements', 'Erreurs'), td(6, 0, 1, 0))}<h3>shop/A.java</h3>
        ${table(th('Sévérité', 'Catégorie', 'Règle', 'Message', 'Ligne'), td('<img src="images/icon_warning_sml.gif">Avertissement', 'imports', 'Unused', 'Inutilisé', '<a>4</a>'))}`
      ),
      [['Unused', 'warning', 'shop/A.java', 4, 'Inutilisé']]
    ]
  ])
})

describe('PMD', () => {
  const native = (...rows) =>
    titled('PMD', `<h3>PMD report</h3><h3>Problems found</h3>${table(th('#', 'File', 'Line', 'Problem'), ...rows)}`)
  const row = (number, file) => td(number, file, 3, '<a href="https://pmd.example/rules.html#unused">Unused</a>')
  listings([
    [
      'numbers that start again for each file',
      native(row(1, 'A.java'), row(1, 'B.java')),
      ['A.java', 'B.java'].map(file => ['unused', null, file, 3, 'Unused'])
    ],
    [
      "Maven's aggregate site in German",
      html(
        '',
        `<h2>PMD Ergebnisse</h2><h3>Dateien</h3><h4>core - shop/A.java</h4>${table(th('Regel', 'Verstoß', 'Priorität', 'Zeile'), td('Leer', 'Leerer Block', 3, '7–9'))}`
      ),
      [['Leer', null, 'shop/A.java', 7, 'Leerer Block']]
    ]
  ])

  test('a row that is missing is an error', async () => {
    expect((await readPage(native(row(1, 'A.java'), row(3, 'A.java')))).errors.page).toMatch(/do not add up/)
  })
})

describe('SpotBugs', () => {
  const native = rows =>
    html(
      '',
      `<h1>SpotBugs Report</h1>${table(th('Metric', 'Total'), td('Total Warnings', 1))}<table class="warningtable">${rows}</table>`
    )
  const facts = 'In class shop.Cart$Line<br/>At Cart.java:[lines 5-9]<br/>Another occurrence at Cart.java:[line 20]'
  const wanted = [['NP_NULL', null, 'shop/Cart.java', 5, 'Null in total()']]
  listings([
    [
      'default.xsl',
      native(td('NP', 'Null in total()') + td('', `<p><a href="#NP_NULL">Bug type</a><br/>${facts}</p>`)),
      wanted
    ],
    [
      'plain.xsl',
      native(
        td(
          '<a href="#NP_NULL">Null</a>',
          'High',
          `<dl><dt>Null in total()</dt><dd>In file <tt>Cart.java</tt><br/>${facts}</dd></dl>`
        )
      ),
      wanted
    ],
    [
      "Maven's site",
      html(
        '',
        `<h2>SpotBugs Bug Detector Report</h2>${table(th('Classes', 'Bugs'), td(4, 1))}<h3>shop.Cart$Line</h3>
        ${table(th('Bug', 'Category', 'Details', 'Line', 'Priority'), td('Null in total()', 'STYLE', '<a>NP_NULL</a>', '5-9', 'High'))}`
      ),
      wanted
    ],
    ['the fancy stylesheets list none', page.spotbugsFancy(3, 2), []]
  ])

  test('a page that lists none takes the findings of its SARIF file', async () => {
    const reading = await readFolder({ 'main.html': page.spotbugsFancy(3, 1), 'main.sarif': page.sarif([problem()]) })
    expect([reading.values, reading.items.length]).toEqual([lint({ total: 1 }), 1])
  })
})

describe('Android lint', () => {
  const [first, second] = [page.androidProblem('a.xml:2', 'No <code>id</code>'), page.androidProblem('res', 'Unused')]
  listings([
    [
      'further places and uncounted hints are no problems',
      page.androidLint('1 error and 1 warning', {
        MissingId: ['Fatal', `${first}<ul>${page.androidProblem('b.xml:9', 'Also here')}</ul>`],
        Unused: ['Warning', `<div style="display: none">${second}</div>`],
        Tip: ['Information', first]
      }),
      [
        ['MissingId', 'error', 'a.xml', 2, 'No id'],
        ['Unused', 'warning', 'res', null, 'Unused']
      ]
    ]
  ])

  test('a list that was cut short is said to be', async () => {
    const { values, notes } = await readPage(
      page.androidLint('60 warnings', { Unused: ['Warning', second.repeat(50)] })
    )
    expect([values['lint.total'], notes]).toEqual([60, 'page lists only 50 of its 60 findings.'])
  })
})

describe('ZAP', () => {
  const risks = names => names.map((name, at) => [name, at === 1 ? 1 : 0])
  const english = risks(['High', 'Medium', 'Low', 'Informational'])
  const overview = (name, ...rows) => `<table class="${name}">${th('Name', 'Risk', 'Count')}${rows.join('')}</table>`
  const wanted = [['No CSP', 'medium', null, null, '']]
  listings([
    [
      'without false positives',
      page.zap(english, overview('alerts', td('No CSP', 'Medium', 40), td('XSS', 'False Positive', 1))),
      wanted
    ],
    [
      'before the overview',
      page.zap(english, `<table class="results">${th('Medium (High)', 'No CSP')}</table>`),
      wanted
    ],
    [
      'translated',
      page
        .zapByConfidence({ Hoch: 0, Mittel: 1, Gering: 0, Info: 0 }, 1)
        .replace(
          '</body>',
          `${overview('alert-type-counts-table', td('No CSP', 'Mittel', 3), td('Total', '', 1))}</body>`
        ),
      wanted
    ]
  ])
})

describe('Dependency-Check', () =>
  listings([
    [
      'published findings, by dependency',
      page.dependencyCheck([
        'CVSSv3:<ul><li>Base Score: HIGH (7.5)</li></ul>',
        'References:<ul><li>MISC - a</li></ul>'
      ]),
      ['high', null].map(severity => ['CVE-1', severity, 'text-1.2.jar', null, 'Severity: Low, some say'])
    ]
  ]))

test('a page whose list cannot be read keeps its totals, with a warning', async () => {
  const reading = await readPage(page.eslint('3 problems (1 error, 2 warnings)'))
  expect([reading.values['lint.total'], fieldsOf(reading)]).toEqual([3, []])
  expect(reading.notes).toMatch(/Only the totals of page are used: it counts 3 findings, and 0 were found/)
})
