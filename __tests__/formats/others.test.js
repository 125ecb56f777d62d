import { html, table, td, th, titled } from './pages/markup.js'
import * as page from './pages/others.js'
import { cases, findings, lint, load, readFolder, readPage } from './support.js'

describe('Lighthouse', () =>
  cases([
    [
      'scores and metrics',
      page.lighthouse(),
      { 'lighthouse.performance': 57, 'lighthouse.seo': 100, 'lighthouse.lcp': 1234.5, 'lighthouse.cls': 0 }
    ],
    ['a null score', page.lighthouse({ performance: null }), /gave no performance score/],
    ['data that is code', page.lighthouse().replace('0.57', 'process.exit(3)'), /not valid JSON/],
    [
      'data nested past the limit',
      page.lighthouse().replace('0.57', '['.repeat(2000) + ']'.repeat(2000)),
      /nested deeper/
    ]
  ]))

describe('PIT', () =>
  cases([
    ['mutation coverage, not test strength', page.pit('1/8'), { 'mutation.score': 12.5 }],
    ['no mutants', page.pit('0/0'), /no mutant/]
  ]))

describe('Stryker', () => {
  const statuses = ['Killed', 'Killed', 'Timeout', 'Survived', 'NoCoverage', 'Ignored', 'RuntimeError', 'CompileError']
  cases([
    ['JavaScript', page.stryker(statuses), { 'mutation.score': 60 }],
    ['.NET', page.stryker(statuses, { joint: ' + ', copies: 2 }), { 'mutation.score': 60 }],
    [
      'source that looks like data',
      page.stryker(['Survived'], { source: 'x = {"status":"Killed"} <"status": "Killed"' }),
      { 'mutation.score': 0 }
    ],
    ['a run in progress', page.stryker(['Killed', 'Pending']), /still being written/],
    ['a new status', page.stryker(['Killed', 'Escaped']), /status that is not known/],
    [
      'a shell',
      html('', '<mutation-test-report-app></mutation-test-report-app><script src="bind.js"></script>'),
      /mutation\.json/
    ]
  ])
})

describe('Locust', () => {
  const all = { name: 'Aggregated', num_requests: 10, num_failures: 2, avg_response_time: 120.5 }
  const one = { ...all, name: '/a', num_requests: 4 }
  cases([
    ['tables', page.locustTables(10, 2), load({ requests: 10, failed: 2, mean: 120, p95: 450 })],
    [
      'data',
      page.locustData({ requests_statistics: [one, { ...all, 'response_time_percentile_0.95': 400 }] }),
      load({ requests: 10, failed: 2, mean: 120.5, p95: 400 })
    ],
    [
      'percentiles in their own list',
      page.locustData({ requests_statistics: [all], response_time_statistics: [{ name: 'Aggregated', 0.95: 410 }] }),
      load({ requests: 10, failed: 2, mean: 120.5, p95: 410 })
    ],
    ['no requests', page.locustTables(0, 0), /made no request/]
  ])

  test('failed requests are red only when all have failed', async () => {
    const greenOf = async fails => (await readPage(page.locustTables(10, fails))).measures['load.failed'].rules.green
    expect([await greenOf(9), await greenOf(10)]).toEqual([null, 0])
  })
})

describe('Gatling', () =>
  cases([
    ['a dash is zero', page.gatling([14, 14, '-', 900, 300]), load({ requests: 14, failed: 0, mean: 300, p95: 900 })],
    ['parts that are not the total', page.gatling([14, 10, 1, 900, 300]), /do not add up/],
    ['a shell', page.gatling(null), /global_stats\.json/]
  ]))

describe('k6-reporter', () =>
  cases([
    [
      'version 2',
      page.k6([10, 2], { Count: '-', Average: '12.50', Maximum: '90.00', '95th Percentile': '40.125' }),
      load({ requests: 10, failed: 2, mean: 12.5, p95: 40.125 })
    ],
    [
      'version 3',
      page.k6([10, 0], { Avg: '1.00', Max: '9.00', 'P(90)': '2.00', 'P(95)': '3.00' }),
      load({ requests: 10, failed: 0, mean: 1, p95: 3 })
    ],
    [
      'a statistic that was not asked for',
      page.k6([10, 0], { Average: '5.00', Maximum: '9.00', '95th Percentile': '-' }),
      load({ requests: 10, failed: 0, mean: 5 })
    ],
    [
      'all zero',
      page.k6([10, 10], { Average: '-', Maximum: '-', '95th Percentile': '-' }),
      load({ requests: 10, failed: 10, mean: 0, p95: 0 })
    ]
  ]))

describe('BenchmarkDotNet', () =>
  cases([
    [
      'a unit in each cell',
      page.benchmarkDotNet(
        [' Method ', 'N', 'Mean '],
        ['&#39;Sum of all&#39;', 5, '1,200.5 ns'],
        ['Sort', 5, '2.5 &mu;s']
      ),
      { 'benchmark/Sum of all': 0.0012005, 'benchmark/Sort': 0.0025 }
    ],
    [
      'jobs tell rows apart, also when one has no result',
      page.benchmarkDotNet(
        ['Method', 'Job', 'Runtime', 'Mean'],
        ['Sum', 'Old', '6', 'NA'],
        ['Sum', 'New', '8', '1.5 ms']
      ),
      { 'benchmark/Sum/Job=New': 1.5 }
    ],
    [
      'the unit in the heading',
      page.benchmarkDotNet(['Method', 'Mean [s]'], ['Sum', '0.25']),
      { 'benchmark/Sum': 250 }
    ],
    ['no results', page.benchmarkDotNet(['Method', 'Mean'], ['Sum', 'NA']), /no benchmark has a result/]
  ]))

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
    '<li>Severity: moderate</li>',
    '<li>Severity: 0.0</li>'
  ]
  cases([
    [
      'version 3 ratings win',
      page.dependencyCheck(ratings),
      findings({ total: 5, critical: 1, high: 1, medium: 1, low: 1 })
    ],
    ['details that are not the total', page.dependencyCheck(ratings, { found: 6 }), findings({ total: 6 })]
  ])

  test('a scan of nothing gets a warning', async () => {
    expect((await readPage(page.dependencyCheck([], { scanned: '0 (0 unique)' }))).notes).toMatch(
      /no dependency was scanned/
    )
  })
})
