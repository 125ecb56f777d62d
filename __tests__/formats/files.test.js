import { BENCHMARKS, ctrf, JUNIT, junit, LCOV, trx } from './pages/files.js'
import { cases, coverage, readPage, tests } from './support.js'

const CUT_OFF = /cut off/

describe('JUnit XML', () =>
  cases([
    ['test cases decide', JUNIT, tests(2, 2, 2, { flaky: 1, duration: 1750 })],
    ['in UTF-16', Buffer.from(`\ufeff${junit(2, 1)}`, 'utf16le'), tests(2, 1, 0)],
    [
      'only attributes',
      '<testsuite tests="5" failures="1" errors="1" skipped="1" time="1,234.5"/>',
      tests(2, 2, 1, { duration: 1_234_500 })
    ],
    [
      'an error of the suite',
      '<testsuite><testcase/><error message="set-up"/></testsuite>',
      tests(1, 0, 0, { errors: 1 })
    ],
    [
      'errors that no case shows',
      '<testsuites errors="2"><testsuite><testcase/></testsuite></testsuites>',
      tests(1, 0, 0, { errors: 2 })
    ],
    [
      'a todo may fail, and a skipped test may not',
      '<testsuite failures="2"><testcase/><testcase><skipped type="todo"/><failure/></testcase><testcase><skipped/><error/></testcase></testsuite>',
      tests(1, 1, 1)
    ],
    ['no tests', '<testsuites/>', /no test ran/],
    ['cut off between cases', junit(3).replace('</testsuite>', ''), CUT_OFF],
    ['tags that do not match', '<testsuite><testcase></testsuite></testcase>', /not well-formed/],
    ['nested past the limit', '<testsuite>'.repeat(1100) + '</testsuite>'.repeat(1100), /nested deeper/]
  ]))

describe('TRX', () =>
  cases([
    [
      'skipped tests are the rest',
      trx('total="9" executed="7" passed="4" failed="2" timeout="1"', 'Failed'),
      tests(4, 3, 2, { duration: 2500 })
    ],
    [
      'a host that crashed',
      trx('total="4" passed="4" failed="0"', 'Failed'),
      tests(4, 0, 0, { duration: 2500, errors: 1 })
    ]
  ]))

describe('NUnit XML', () => {
  const results = (...all) =>
    `<test-suite time="2">${all.map(result => `<test-case result="${result}"/>`).join('')}</test-suite>`
  cases([
    [
      'version 3',
      `<test-run failed="1" duration="0.5">${results('Passed', 'Warning', 'Failed', 'Skipped', 'Inconclusive')}</test-run>`,
      tests(2, 1, 2, { duration: 500 })
    ],
    [
      'version 2',
      `<test-results total="2" time="10:00:00">${results('Success', 'Error', 'Ignored', 'NotRunnable')}</test-results>`,
      tests(1, 2, 1, { duration: 2000 })
    ],
    [
      'a failed tear-down',
      `<test-run result="Failed" failed="0">${results('Passed')}</test-run>`,
      tests(1, 0, 0, { errors: 1 })
    ],
    ['a new result', `<test-run>${results('Odd')}</test-run>`, /result that is not known/]
  ])
})

describe('xUnit XML', () =>
  cases([
    [
      'several assemblies',
      '<assemblies><assembly total="4" passed="2" failed="1" skipped="1" time="0.5" errors="1"><collection total="4"/></assembly><assembly total="1" passed="1" time="1"/><assembly/></assemblies>',
      tests(3, 1, 1, { duration: 1500, errors: 1 })
    ]
  ]))

describe('CTRF', () =>
  cases([
    [
      'its summary',
      ctrf({ tests: 7, passed: 3, failed: 1, skipped: 1, pending: 1, other: 1, start: 1000, stop: 1400 }),
      tests(3, 1, 3, { flaky: 1, duration: 400 })
    ],
    ['parts that are not the total', ctrf({ tests: 7, passed: 3, failed: 1 }), /do not add up/],
    ['cut off', ctrf({ tests: 1, passed: 1, failed: 0 }).slice(0, -2), CUT_OFF]
  ]))

describe('LCOV', () =>
  cases([
    ['records add up', LCOV, coverage({ lines: 75, branches: 50, functions: 50 })],
    ['with CRLF', LCOV.replaceAll('\n', '\r\n'), coverage({ lines: 75, branches: 50, functions: 50 })],
    [
      'records of one file merge',
      `${LCOV}SF:a.c\nFNDA:3,g\nDA:1,0\nDA:2,5\nLF:2\nLH:1\nend_of_record\n`,
      coverage({ lines: 100, branches: 50, functions: 100 })
    ],
    ['cut off', `${LCOV}SF:c.c\nDA:1,0\n`, CUT_OFF],
    ['empty', 'TN:\n', /measured no code/]
  ]))

describe('Cobertura XML', () =>
  cases([
    [
      'counts',
      '<?xml version="1.0"?>\n<!DOCTYPE coverage SYSTEM "coverage-04.dtd">\n<coverage line-rate="0.9" lines-covered="3" lines-valid="4" branches-covered="1" branches-valid="2"><packages/></coverage>',
      coverage({ lines: 75, branches: 50 })
    ],
    [
      'only rates',
      '<coverage line-rate="0.5"><class><methods><method><lines><line hits="1"/></lines></method></methods><lines><line hits="1" condition-coverage="25% (1/4)"/><line hits="0"/></lines></class></coverage>',
      coverage({ lines: 50, branches: 25 })
    ]
  ]))

describe('Clover XML', () => {
  const clover = attributes =>
    `<coverage generated="1" ${attributes}><project><file><metrics statements="1" coveredstatements="1"/></file>
    <metrics statements="4" coveredstatements="3" conditionals="0" coveredconditionals="0" methods="2" coveredmethods="1"/></project></coverage>`
  cases([
    ['of OpenClover', clover('clover="4.5.2"'), coverage({ statements: 75, functions: 50 })],
    ['of istanbul', clover('clover="3.2.0"'), coverage({ lines: 75, functions: 50 })],
    ['of PHPUnit', clover(''), coverage({ lines: 75, statements: 75, functions: 50 })]
  ])
})

describe('JaCoCo XML', () =>
  cases([
    [
      "the report's own counters",
      '<!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report><package><counter type="LINE" missed="0" covered="1"/></package><counter type="INSTRUCTION" missed="4" covered="1"/><counter type="LINE" missed="1" covered="3"/></report>',
      coverage({ lines: 75, instructions: 20 })
    ]
  ]))

describe('Go cover profile', () =>
  cases([
    [
      'statements, with repeated blocks merged',
      'mode: set\na.go:1.1,2.2 3 0\na.go:3.1,4.2 1 0\nmode: set\na.go:1.1,2.2 3 1\na.go:1.1,2.2 3 0\n',
      coverage({ statements: 75 })
    ],
    ['cut off', 'mode: set\na.go:1.1,2.2 3 1\na.go:3.1,4', CUT_OFF],
    ['empty', 'mode: atomic\n', /measured no code/]
  ]))

describe('benchmark JSON', () => {
  test('times are in ms, and the unit gives the direction where it can', async () => {
    const { measures } = await readPage(BENCHMARKS)
    expect(Object.values(measures).map(({ id, value, unit, rules }) => [id, value, unit, rules.better])).toEqual([
      ['benchmark/parse', 0.0015, 'ms', 'lower'],
      ['benchmark/serve', 90, 'ops/sec', 'higher'],
      ['benchmark/bundle', 12, 'KiB', 'lower'],
      ['benchmark/__proto__', 5, '%', null]
    ])
  })

  const many = Array.from({ length: 5001 }, (_, index) => ({ name: `b${index}`, unit: 'ms', value: 1 }))
  cases([
    ['a number in quotes', '[{"name":"a","unit":"s","value":"1.5"}]', { 'benchmark/a': 1500 }],
    ['a value that is no number', '[{"name":"a","unit":"ms","value":null}]', /no number at `value`/],
    ['one name twice', JSON.stringify([many[0], many[0]]), /same name/],
    ['past the limit', JSON.stringify(many), /limit of 5000/]
  ])
})
