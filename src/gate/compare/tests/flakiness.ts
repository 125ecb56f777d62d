import { groupBy } from '../../../core/collections.js'
import { testIdentity, type CountedTest } from '../../../core/items/tests/merge.js'
import type { Test } from '../../../core/items/test.js'
import { plural } from '../../../core/text.js'
import type { EarlierItems } from '../context.js'

/** One failure that was mended is a bug that was fixed. */
const FEWEST_RECOVERIES = 2

/** Failed, flaky, or undefined for neither. */
type Trouble = Test['status'] | undefined

const keyOf = (test: Test): string => `${test.nth}\n${testIdentity(test)}`

function troublesOf(runs: readonly (readonly Test[])[]): (test: Test) => Trouble[] {
  const indexed = runs.map(tests => new Map(tests.map(test => [keyOf(test), test.status])))
  return test => {
    const key = keyOf(test)
    return indexed.map(statuses => statuses.get(key))
  }
}

/** A pass on a retry is a recovery within one run. */
function countRecoveries(outcomes: readonly Trouble[]): number {
  return outcomes.filter(
    (outcome, at) => outcome === 'flaky' || (outcome !== 'failed' && outcomes[at - 1] === 'failed')
  ).length
}

function describe({ status }: Test, recent: readonly Trouble[], attempts: readonly Trouble[]): string | undefined {
  if (countRecoveries([...recent, status]) >= FEWEST_RECOVERIES) {
    const failures = recent.filter(Boolean).length
    return `failed ${failures} of the last ${plural(recent.length, 'run')}`
  }
  if (status === 'flaky') return 'passed on a retry'
  if (status === 'passed') return attempts.includes('failed') ? 'failed on another attempt of this commit' : undefined
  return attempts.some(outcome => outcome !== 'failed') ? 'did not fail on another attempt of this commit' : undefined
}

export interface TroubledTest {
  readonly test: Test
  readonly isFailing: boolean
  readonly isFlaky: boolean
  /** In how many of the runs it failed, if only at first. */
  readonly failures: number
}

/** From the failed and flaky tests of some runs, oldest first: those that fail in the newest, or are flaky. */
export function troubledTests(runs: readonly (readonly Test[])[]): TroubledTest[] {
  const outcomesOf = troublesOf(runs)
  return [...new Map(runs.flat().map(test => [keyOf(test), test])).values()].flatMap(test => {
    const outcomes = outcomesOf(test)
    const isFailing = outcomes.at(-1) === 'failed'
    const isFlaky = outcomes.includes('flaky') || countRecoveries(outcomes) >= FEWEST_RECOVERIES
    return isFailing || isFlaky ? { test, isFailing, isFlaky, failures: outcomes.filter(Boolean).length } : []
  })
}

/** The tests of this run that are flaky, each with the reason. */
export function findFlaky(
  tests: readonly CountedTest[],
  { recentFailures, failuresOfCommit }: EarlierItems
): Map<CountedTest, string> {
  const troubled = new Set([...recentFailures, ...failuresOfCommit].flatMap(run => run.map(({ title }) => title)))
  const candidates = tests.filter(
    ({ test: { status, title } }) => status !== 'skipped' && (status !== 'passed' || troubled.has(title))
  )
  const [recent, attempts] = [troublesOf(recentFailures), troublesOf(failuresOfCommit)]
  const flaky = new Map<CountedTest, string>()
  for (const namesakes of groupBy(candidates, ({ test }) => keyOf(test)).values()) {
    for (const counted of namesakes) {
      // Earlier failures are stored without their package, so they say nothing of a name that two packages have.
      const { test } = counted
      const reason = namesakes.length > 1 ? describe(test, [], []) : describe(test, recent(test), attempts(test))
      if (reason) flaky.set(counted, reason)
    }
  }
  return flaky
}
