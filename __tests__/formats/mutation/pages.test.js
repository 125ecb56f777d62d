import { html } from '../pages/markup.js'
import * as page from '../pages/mutation.js'
import { cases } from '../support.js'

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
