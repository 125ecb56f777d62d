import { ctrf, JUNIT, junit, trx } from '../pages/test-data.js'
import { cases, tests } from '../support.js'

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
