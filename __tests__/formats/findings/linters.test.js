import * as page from '../pages/findings.js'
import { titled } from '../pages/markup.js'
import { cases, lint, readFolder, readPage } from '../support.js'
import { fieldsOf, listings } from './support.js'

describe('flake8-html', () => {
  cases([
    ['the sum of the files', page.flake8Index({ a: 12, b: 1 }), lint({ total: 13 })],
    ['all good', page.flake8Index({}), lint({ total: 0 })],
    ['no file', page.flake8Index({}, 0), /no file was checked/],
    ['a look-alike', titled('flake8 violations', '<pre>a.py:1:1: F401</pre>'), /bears the mark of/],
    ["a file's page", page.flake8File({}), /only a sub-page/]
  ])

  test('findings come from the pages that the index links to', async () => {
    const reading = await readFolder({
      'flake8/index.html': page.flake8Index({ a: 4 }),
      'flake8/a.report.html': page.flake8File({
        E501: ['line too long', [7]],
        F401: ['os unused (and 1 similar)', [1, 'Os unused (in 2 places)'], [2, 'Re unused']]
      }),
      'flake8/stale.report.html': page.flake8File({ E501: ['line too long', [9]] })
    })
    expect([reading.values, ...fieldsOf(reading)]).toEqual([
      lint({ total: 4 }),
      ['E501', null, 'src/a.py', 7, 'Line too long'],
      ['F401', null, 'src/a.py', 1, 'Os unused'],
      ['F401', null, 'src/a.py', 1, 'Os unused'],
      ['F401', null, 'src/a.py', 2, 'Re unused']
    ])
  })

  test('without those pages there is a warning', async () => {
    expect((await readPage(page.flake8Index({ a: 1 }))).notes).toMatch(/Only the totals.*not all beside it/)
  })
})

describe('RuboCop', () => {
  cases([
    ['offenses, not files', page.rubocop('6 files inspected, 1 offense detected', ['A']), lint({ total: 1 })],
    ['no offenses', page.rubocop('1 file inspected, no offenses detected'), lint({ total: 0 })],
    ['no file', page.rubocop('0 files inspected, no offenses detected'), /no file was inspected/],
    ['other words', page.rubocop('All is well'), /does not show the offenses/]
  ])
  listings([
    [
      "with and without the cop's name",
      page.rubocop('10 files inspected, 2 offenses detected', ['Style/Not: Use <code>!</code>.', 'Note: no cop.']),
      [
        ['Style/Not', 'convention', 'a - b.rb', 1, 'Use !.'],
        ['', 'convention', 'a - b.rb', 2, 'Note: no cop.']
      ]
    ]
  ])
})

describe('detekt', () => {
  cases([
    ['the total, not the metrics', page.detekt('Total: 1,204', ['A.kt:1:1']), lint({ total: 1204 })],
    ['version 2', page.detekt('Total: 1', ['A.kt:1:1'], { title: 'Issues' }), lint({ total: 1 })],
    ['an old page with no total', page.detekt('', ['A.kt:1:1', 'A.kt:2:1']), lint({ total: 2 })],
    ['a clean run', page.detekt('Total: 0', []), lint({ total: 0 })],
    ['no Kotlin', page.detekt('Total: 0', [], { files: 0 }), /no Kotlin file/],
    ['findings in other markup', page.detekt('<ul><li>A.kt: too long</li></ul>', []), /not listed as detekt/],
    ['a look-alike', titled('Detekt Report', '<p>0 issues</p>'), /bears the mark of/]
  ])
  listings([
    [
      'a path on Windows',
      page.detekt('Total: 1', ['D:/app/A.kt:74:17']),
      [['LongMethod', null, 'D:/app/A.kt', 74, 'Too long.']]
    ]
  ])
})
