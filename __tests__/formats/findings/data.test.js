import { checkstyleXml, eslintJson, sarif, sarifResult } from '../pages/findings.js'
import { cases, findings, lint, readFolder, readPage } from '../support.js'
import { fieldsOf, listings, problem } from './support.js'

const CLEAN = lint({ total: 0, errors: 0, warnings: 0 })
const ONE_ERROR = lint({ total: 1, errors: 1, warnings: 0 })
const security = counts => findings({ critical: 0, high: 0, medium: 0, low: 0, ...counts })

describe('SARIF', () => {
  const withoutLevel = more => problem({ level: undefined, ...more })
  const scored = (id, score, tags) => ({ id, properties: { 'security-severity': score, tags } })
  const failed = (...errors) => ({ invocations: [{ executionSuccessful: false, toolExecutionNotifications: errors }] })

  cases([
    [
      'notes count in the total only',
      sarif([problem({ level: 'ERROR' }), problem({ level: 'warning' }), problem({ level: 'note' })]),
      lint({ total: 3, errors: 1, warnings: 1 })
    ],
    [
      "a result without a level takes its rule's, or is a warning",
      sarif([withoutLevel(), withoutLevel({ rule: 'other' })], {
        rules: [{ id: 'eqeqeq', defaultConfiguration: { level: 'error' } }]
      }),
      lint({ total: 2, errors: 1, warnings: 1 })
    ],
    [
      "the run's own setting beats the rule's default",
      sarif([withoutLevel()], {
        rules: [{ id: 'eqeqeq', defaultConfiguration: { level: 'note' } }],
        invocations: [{ ruleConfigurationOverrides: [{ descriptor: { index: 0 }, configuration: { level: 'error' } }] }]
      }),
      ONE_ERROR
    ],
    [
      'what is suppressed, passed or gone does not count',
      sarif([
        problem({ suppressions: [{ kind: 'inSource' }] }),
        problem({ suppressions: [{ kind: 'external', status: 'accepted' }] }),
        problem({ kind: 'pass' }),
        problem({ kind: 'notApplicable' }),
        problem({ baselineState: 'absent' })
      ]),
      CLEAN
    ],
    [
      'a suppression that is not accepted does not hold',
      sarif([[], [{ status: 'rejected' }], [{ status: 'underReview' }]].map(suppressions => problem({ suppressions }))),
      lint({ total: 3, errors: 3, warnings: 0 })
    ],
    ['a clean scan that lists no rules is still a scan', sarif([], { name: 'Trivy' }), security({ total: 0 })],
    [
      'a scanner without scores goes by level',
      sarif([problem(), problem({ level: 'warning' }), problem({ level: 'note' })], { name: 'Semgrep OSS' }),
      security({ total: 3, high: 1, medium: 1, low: 1 })
    ],
    [
      'scores make an unknown tool a scanner',
      sarif(
        ['a', 'b', 'c', 'd', 'e'].map(rule => problem({ rule })),
        { rules: [scored('a', '9.0'), scored('b', 7), scored('c', '6.9'), scored('d', '0.1'), scored('e', '0.0')] }
      ),
      security({ total: 5, critical: 1, high: 1, medium: 1, low: 1 })
    ],
    [
      "the scanner's own word beats the score",
      sarif([problem()], { rules: [scored('eqeqeq', '9.8', ['security', 'LOW'])] }),
      security({ total: 1, low: 1 })
    ],
    [
      'a linter with a few security rules stays a linter',
      sarif([problem()], { rules: [scored('eqeqeq', '9.8'), { id: 'b' }, { id: 'c' }] }),
      ONE_ERROR
    ],
    [
      'sorted keys',
      JSON.stringify({ runs: [{ results: Array(300).fill(sarifResult(problem())), tool: {} }], version: '2.1.0' }),
      lint({ total: 300, errors: 300, warnings: 0 })
    ],
    ['a failed run', sarif([], failed()), /the tool says that it failed/],
    ['a failed run with some results', sarif([problem()], failed({ level: 'error' })), /says that it failed/],
    ['a run that never started', sarif([], { results: null }), /says that it failed/],
    ['no results after success', sarif([], { results: null, invocations: [{ executionSuccessful: true }] }), CLEAN],
    ['a file that did not parse', sarif([], failed(sarifResult(problem()))), { ...CLEAN, 'lint.unchecked': 1 }],
    [
      'an exception with no level',
      sarif([], failed({ ...sarifResult(withoutLevel()), exception: {} })),
      { ...CLEAN, 'lint.unchecked': 1 }
    ],
    ['the same in a security scan', sarif([], { name: 'gosec', ...failed(sarifResult(problem())) }), /it failed/],
    ['no run', '{"version":"2.1.0","runs":[]}', /holds no run/],
    [
      'version 1',
      '{"$schema":"http://json.schemastore.org/sarif-1.0.0","version":"1.0.0","runs":[{}]}',
      /version=2\.1/
    ],
    ['other runs', '{"version":"3.0.0","runs":[{"id":1}]}', /not a report of a known format/]
  ])

  const located = artifactLocation => [{ physicalLocation: { artifactLocation } }]
  listings([
    ['a result', sarif([problem({ file: 'src/a%20b.js' })]), [['eqeqeq', 'error', 'src/a b.js', 3, 'Use ===']]],
    [
      'a rule in an extension, its template, and a file among the artifacts',
      sarif([], {
        tool: {
          extensions: [{ rules: [{ id: 'R1', messageStrings: { main: { text: '{0} reaches [a query](2)' } } }] }]
        },
        artifacts: [{ location: { uri: 'b.js' } }],
        results: [
          {
            rule: { index: 0, toolComponent: { index: 0 } },
            message: { id: 'main', arguments: ['x'] },
            locations: located({ index: 0 })
          }
        ]
      }),
      [['R1', 'warning', 'b.js', null, 'x reaches a query']]
    ]
  ])

  test('a path starts from its base', async () => {
    const report = sarif([problem({ locations: located({ uri: 'index.js', uriBaseId: 'API' }) })], {
      originalUriBaseIds: { ROOT: { uri: 'file:///home/ci/shop/' }, API: { uri: 'api/', uriBaseId: 'ROOT' } }
    })
    const { items } = await readFolder({ 'lint.sarif': report, 'index.js': '', 'api/index.js': '' })
    expect(items).toMatchObject([{ file: 'api/index.js' }])
  })

  test('a level that is not known is a warning', async () => {
    const { values, notes } = await readPage(sarif([problem({ level: 'fatal' }), problem({ level: 'info' })]))
    expect(values).toEqual(lint({ total: 2, errors: 0, warnings: 0 }))
    expect(notes).toMatch(/1 result of a level that SARIF does not define/)
  })

  test("a line in quotes and a rule's level in capitals are read", async () => {
    const rules = [{ id: 'eqeqeq', defaultConfiguration: { level: 'Error' } }]
    const { items } = await readPage(sarif([withoutLevel({ line: '3' })], { rules }))
    expect(items).toMatchObject([{ line: 3, severity: 'error' }])
  })

  test('errors of a tool that still succeeded are a warning', async () => {
    const invocations = [{ executionSuccessful: true, toolExecutionNotifications: [{ level: 'error' }] }]
    expect((await readPage(sarif([], { invocations }))).notes).toMatch(/1 error of the tool/)
  })

  test('a failed scan is an error in discovery too', async () => {
    const { errors } = await readFolder({ 'a.json': eslintJson([problem()]), 'b.sarif': sarif([], failed()) })
    expect(errors['b.sarif']).toMatch(/it failed/)
  })
})

describe('ESLint JSON', () => {
  const report = eslintJson([problem(), problem({ isWarning: true })])
  const both = lint({ total: 2, errors: 1, warnings: 1 })
  cases([
    ['suppressed problems do not count', report, both],
    ['with metadata', `{"results":${report},"metadata":{}}`, both],
    ['in UTF-16', Buffer.from(`\ufeff${report}`, 'utf16le'), both],
    ['clean files', '[{"filePath":"C:\\\\app\\\\[id].js","messages":[],"errorCount":0}]', CLEAN],
    ['counts that disagree', report.replace('"errorCount":1', '"errorCount":2'), /do not add up/],
    ['another list of files', '[{"filePath":"a.js","size":3}]', /not a report of a known format/]
  ])
  listings([
    [
      'a file that does not parse',
      eslintJson([problem({ rule: null, message: 'Parsing error' })]),
      [['', 'error', 'src/a.js', 3, 'Parsing error']]
    ]
  ])

  test('a run over nothing is refused', async () => {
    const { errors } = await readFolder({ a: '[]' }, [{ files: ['a'], name: null, format: 'eslint-json' }])
    expect(errors.a).toMatch(/no file was checked/)
  })
})

describe('Checkstyle XML', () => {
  cases([
    [
      'severities',
      checkstyleXml(['error', 'warning', 'info', 'ignore'].map(severity => problem({ severity }))),
      lint({ total: 3, errors: 1, warnings: 1 })
    ],
    [
      'a file that crashed it',
      '<checkstyle><file name="A.java"><exception>Boom</exception></file></checkstyle>',
      { ...CLEAN, 'lint.unchecked': 1 }
    ],
    ['its own config', '<module name="Checker"><module name="checkstyle"/></module>', /not a report of a known format/]
  ])

  test('rules lose the prefix of their tool', async () => {
    const report = checkstyleXml([
      problem({ rule: 'com.puppycrawl.tools.checkstyle.checks.imports.UnusedImportsCheck', message: '&apos;ä&apos;' }),
      problem({ rule: 'eslint.rules.eqeqeq', message: 'Use === (eqeqeq)' }),
      problem({ rule: 'Generic.Files.LineLength' })
    ])
    expect(fieldsOf(await readPage(report))).toEqual([
      ['UnusedImports', 'error', 'src/a.js', 3, "'ä'"],
      ['eqeqeq', 'error', 'src/a.js', 3, 'Use ==='],
      ['Generic.Files.LineLength', 'error', 'src/a.js', 3, 'Use ===']
    ])
  })

  test('no file is 0 with a warning', async () => {
    expect(await readPage('<checkstyle version="5.0"/>')).toMatchObject({
      values: CLEAN,
      notes: expect.stringMatching(/names no file/)
    })
  })
})
