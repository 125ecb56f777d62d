import type { TestDetail } from '../../core/items/test.js'
import type { JudgedSuite } from '../../core/suite.js'
import { plural } from '../../core/text.js'
import type { Style } from '../style.js'
import { baselineName } from '../words.js'
import { IN_THE_OPEN, listItems, placeText, someOf, type ListEntry } from './list.js'

const NAMED_IN_A_SENTENCE = 3

/** The failures that the baseline did not have, or that could not be compared with it. */
export const isToBlame = ({ status, change }: TestDetail): boolean => status === 'failed' && change !== 'known'
export const isKnownFailure = ({ status, change }: TestDetail): boolean => status === 'failed' && change === 'known'

const testsAre = (count: number, what: string): string => `${plural(count, 'test is', 'tests are')} ${what}`

const NEWS: readonly {
  applies: (test: TestDetail) => unknown
  heading: (count: number, baseline: string) => string
}[] = [
  { applies: isKnownFailure, heading: (count, baseline) => testsAre(count, `also failing on ${baseline}`) },
  {
    applies: ({ status, flakiness }) => status === 'flaky' || (status === 'passed' && flakiness),
    heading: count => testsAre(count, 'flaky')
  },
  {
    applies: ({ status, change, flakiness }) => status === 'passed' && change === 'fixed' && !flakiness,
    heading: count => testsAre(count, 'fixed')
  },
  {
    applies: ({ status, change }) => status === 'skipped' && change === 'new',
    heading: count => testsAre(count, 'newly skipped')
  },
  { applies: ({ status }) => status === 'removed', heading: count => testsAre(count, 'gone') }
]

/** Failures that are new come first, then a line for each other kind of news. */
export function explainTests(suite: JudgedSuite, style: Style): string[] {
  const { tests } = suite.details
  const flakiness = (test: TestDetail): string =>
    test.flakiness ? ` (${test.status === 'flaky' ? '' : 'flaky: '}${style.text(test.flakiness)})` : ''
  const named = (test: TestDetail): string => style.strong(test.name) + flakiness(test)
  const entry =
    (sign: string) =>
    (test: TestDetail): ListEntry => ({
      line: `${sign}${style.strong(test.name)}${placeText(test, style)}${flakiness(test)}`,
      message: test.message
    })

  const news = NEWS.map(({ applies, heading }) => {
    const some = tests.filter(applies)
    return { some, heading: heading(some.length, baselineName(suite)) }
  }).filter(({ some }) => some.length > 0)
  const sentences = news.map(
    ({ some, heading }) => `${style.text(heading)}: ${someOf(some, named, NAMED_IN_A_SENTENCE)}.`
  )
  const lists = news
    .filter(
      ({ some }) => some.length > NAMED_IN_A_SENTENCE || (style.hasMessages && some.some(({ message }) => message))
    )
    .flatMap(({ some, heading }) => listItems(some, entry(''), style, { open: 0, more: () => heading }))
  return [
    ...listItems(tests.filter(isToBlame), entry('❌ '), style, {
      open: IN_THE_OPEN,
      more: count => plural(count, 'more failing test')
    }),
    ...(sentences.length > 0 ? [style.lines(sentences)] : []),
    ...lists
  ]
}
