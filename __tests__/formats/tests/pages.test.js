import { zipSync } from 'fflate'
import { table, td, th, titled } from '../pages/markup.js'
import * as page from '../pages/tests.js'
import { cases, readFolder, readPage, tests } from '../support.js'

const NONE = /no test ran/

describe('pytest-html', () =>
  cases([
    [
      'every outcome',
      page.pytestHtml({ passed: 5, xpassed: 1, failed: 2, error: 1, skipped: 3, xfailed: 1, rerun: 7 }),
      tests(6, 3, 4, { duration: 250 })
    ],
    ['only errors', page.pytestHtml({ error: 4 }, '0 tests ran in 1.50 seconds. '), tests(0, 4, 0, { duration: 1500 })],
    ['a long run', page.pytestHtml({ passed: 1 }, '1 test took 00:01:02.'), tests(1, 0, 0, { duration: 62_000 })],
    ['still running', page.pytestHtml({ passed: 3 }, '3/10 tests done.'), /still being written/],
    ['nothing collected', page.pytestHtml({}), NONE]
  ]))

describe('Gradle', () =>
  cases([
    [
      'before version 9',
      page.gradle('Test Summary', { tests: 9, failures: 1, ignored: 3, duration: '1m2.50s' }),
      tests(5, 1, 3, { duration: 62_500 })
    ],
    [
      'a tab for each task',
      page.gradle('All Results', { tests: 2, failures: 0, skipped: 1 }, { tests: 3, failures: 1, skipped: 0 }),
      tests(3, 1, 1)
    ],
    ['more failures than tests', page.gradle('Test Summary', { tests: 1, failures: 2 }), /do not add up/]
  ]))

describe('Surefire', () =>
  cases([
    ['errors count as failed', page.surefire(10, 1, 2, 3, '40%', '3.357 s'), tests(4, 3, 3, { duration: 3357 })],
    ['a decimal comma', page.surefire(1, 0, 0, 0, '100%', '1,250'), tests(1, 0, 0, { duration: 1250 })],
    [
      'a merge conflict',
      page.surefire(1, 0, 0, 0, '100%', 1).replace('<table', '\n<<<<<<< HEAD\n=======\n<table'),
      /merge conflict/
    ]
  ]))

describe('Playwright', () => {
  const outcomes = ['expected', 'expected', 'flaky', 'unexpected', 'skipped']
  const huge = Buffer.from(zipSync({ 'report.json': new Uint8Array(300_000) }, { level: 0 }))
  huge.writeUInt32LE(2 ** 30, huge.indexOf('PK\x01\x02') + 24)
  cases([
    ...Object.entries(page.EMBEDDINGS).map(([name, embed]) => [
      `in a ${name}`,
      page.playwright(outcomes, { embed, duration: 80 }),
      tests(3, 1, 1, { flaky: 1, duration: 80 })
    ]),
    ['no tests and an error', page.playwright([], { errors: ['SyntaxError'] }), /no test ran, and the run had 1 error/],
    [
      'passing tests and an error',
      page.playwright(['expected'], { errors: ['timeout'] }),
      tests(1, 0, 0, { flaky: 0, errors: 1 })
    ],
    [
      'stats that the tests belie',
      page.playwright(['unexpected'], { stats: { total: 1, expected: 1, unexpected: 0, flaky: 0, skipped: 0 } }),
      /do not add up/
    ],
    ['before its zip is appended', page.playwright(outcomes).replace(/<template.*/, ''), /still being written/],
    ['a zip that inflates past the limit', page.playwrightWith(huge), /limit of 256 MiB/]
  ])
})

describe('Robot Framework', () =>
  cases([
    [
      'version 3',
      page.robot([
        { label: 'Critical Tests', pass: 1, fail: 1 },
        { label: 'All Tests', pass: 2, fail: 1 }
      ]),
      tests(2, 1, 0)
    ],
    [
      'tasks',
      page.robot([{ label: 'All Tasks', pass: 2, fail: 0, skip: 1, elapsed: '00:00:03' }]),
      tests(2, 0, 1, { duration: 3000 })
    ]
  ]))

describe('mochawesome', () => {
  const column = ([name, count]) =>
    `<div class="summary-col summary-${name}"><h1 class="summary-count">${count}</h1></div>`
  const columns = Object.entries({ suites: 2, tests: 9, passes: 3, failures: 1, pending: 2 }).map(column).join('')
  cases([
    [
      'pending and skipped',
      page.mochawesome({ tests: 6, passes: 3, failures: 1, pending: 2, skipped: 3, other: 1, duration: 18 }),
      tests(3, 1, 5, { errors: 1, duration: 18 })
    ],
    [
      'version 1',
      titled('Ours', `${columns}<div>1 Failed Hook</div><div>3 Skipped Tests</div>`),
      tests(3, 1, 5, { errors: 1 })
    ]
  ])
})

describe('jest-html-reporter', () =>
  cases([
    ['tests, not suites', page.jestHtml([6, 3, 1, 2], 1), tests(3, 1, 2)],
    ['a todo is skipped', page.jestHtml([4, 2, 0, 1]), tests(2, 0, 2)],
    ['a file that did not load', page.jestHtml([2, 2, 0, 0], 1), tests(2, 0, 0, { errors: 1 })],
    [
      'the summary as a sentence',
      titled(
        'Ours',
        '<div id="metadata-container"><div id="timestamp"></div><div id="summary">4 tests -- 3 passed / 1 failed / 0 pending</div></div>'
      ),
      tests(3, 1, 0)
    ]
  ]))

describe('TestNG', () => {
  const headings = ['# Passed', '# Skipped', '# Retried', '# Failed', 'Time (ms)']
  const rows = [td('A', 3, 1, 9, 0, '1,200'), td('Total', 2, 0, 0, 1, 300)]
  cases([
    ['retries are not tests', page.testng(headings, rows), tests(5, 1, 1, { duration: 1500 })],
    [
      'the total is not added',
      page.testng(headings, [...rows, th('Total', 5, 1, 9, 1, '1,500')]),
      tests(5, 1, 1, { duration: 1500 })
    ],
    ['the index, which has no total', titled('TestNG reports', '1 suite, 2 failed tests'), /emailable-report\.html/],
    ['a total that differs', page.testng(headings, [...rows, th('Total', 6, 1, 9, 1, '1,500')]), /do not add up/],
    [
      'a failed set-up',
      page.testng(
        ['# Passed', '# Skipped', '# Failed'],
        [td('A', 0, 2, 0)],
        table(th('A &#8212; failed (configuration methods)'))
      ),
      tests(0, 0, 2, { errors: 1 })
    ]
  ])
})

describe('Cucumber', () => {
  const more = { flaky: 0, duration: 1500 }
  cases([
    [
      'the worst step decides',
      page.cucumber([
        [['PASSED']],
        [['PASSED', 'FAILED', 'SKIPPED']],
        [['PASSED', 'SKIPPED']],
        [['UNDEFINED']],
        [['AMBIGUOUS']]
      ]),
      tests(1, 3, 1, more)
    ],
    [
      'the last attempt counts',
      page.cucumber([
        [['FAILED'], ['PASSED']],
        [['FAILED'], ['FAILED']]
      ]),
      tests(1, 1, 0, { ...more, flaky: 1 })
    ],
    [
      'pending steps in a lenient run',
      page.cucumber([[['PASSED']], [['PENDING']]], { success: true }),
      tests(1, 0, 1, more)
    ],
    ['a failed run of passing scenarios', page.cucumber([[['PASSED']]]), tests(1, 0, 0, { ...more, errors: 1 })],
    ['a run that never finished', page.cucumber([[['PASSED']]], { success: null }), /still being written/],
    [
      'an attachment that looks like a message',
      page.cucumber([[['FAILED']]], { first: [{ attachment: { body: '{"testCaseStarted":{"id":9}}' } }] }),
      tests(0, 1, 0, more)
    ],
    ['no scenario', page.cucumber([], { success: true }), NONE]
  ])
})

describe('Great Expectations', () =>
  cases([
    [
      'counts',
      page.greatExpectations({
        'Evaluated Expectations': 5,
        'Successful Expectations': 4,
        'Unsuccessful Expectations': 1
      }),
      tests(4, 1, 0)
    ],
    [
      'a rounded percentage',
      page.greatExpectations({ 'Evaluated Expectations': 3, 'Success Percent': '≈66.67%' }),
      tests(2, 1, 0)
    ],
    [
      'a percentage that hides a failure',
      page.greatExpectations({ 'Evaluated Expectations': 50_000, 'Success Percent': '≈100%' }),
      /does not say how many/
    ]
  ]))

describe('newman-htmlextra', () =>
  cases([
    [
      'assertions, with the skipped added',
      page.newman({ assertions: [6, 2], skipped: 2 }),
      tests(4, 2, 2, { duration: 1500 })
    ],
    [
      'a request that errored',
      page.newman({ requests: [2, 1], assertions: [3, 0] }),
      tests(3, 0, 0, { duration: 1500, errors: 1 })
    ],
    ['only errors', page.newman({ requests: [2, 2], assertions: [0, 0] }), /no test ran, and the run had 2 errors/]
  ]))

test('failed tests and errors outside tests are red above 0, and nothing else has a rule', async () => {
  const { measures, notes } = await readPage(page.jestHtml([2, 2, 0, 0], 1))
  const ruled = Object.values(measures).filter(({ rules }) => rules.green !== null)
  expect(ruled.map(({ id, rules }) => [id, rules.green, rules.better])).toEqual([
    ['tests.failed', 0, 'lower'],
    ['tests.errors', 0, 'lower']
  ])
  expect(notes).toMatch(/1 error outside its tests/)
})

test('skipped tests are red only when no other test ran, in any report', async () => {
  const idle = { 'a.html': page.pytestHtml({ skipped: 2 }) }
  const alone = await readFolder(idle)
  expect([alone.measures['tests.skipped'].rules.green, alone.notes]).toEqual([
    0,
    expect.stringMatching(/Every test was skipped/)
  ])
  const beside = await readFolder({ ...idle, 'b.html': page.pytestHtml({ passed: 1 }) })
  expect(beside.measures['tests.skipped'].rules.green).toBeNull()
})
