import { groupBy } from '../../../core/collections.js'
import {
  homeOf,
  isSameInFormat,
  pairUp,
  sightingsOf,
  testIdentity,
  type CountedTest,
  type ListedTest
} from '../../../core/items/tests/merge.js'
import type { Test, TestDetail } from '../../../core/items/test.js'

export interface TestChanges {
  /** Only tests that failed, or whose outcome changed, are in it. */
  readonly changes: ReadonlyMap<CountedTest, TestDetail['change']>
  readonly removed: readonly CountedTest[]
  /** How many of the baseline's tests were found again. */
  readonly found: number
}

const isFailed = ({ test }: ListedTest): boolean => test.status === 'failed'

/**
 * Among namesakes, the failures that the baseline's same report does not vouch for. One twin may be fixed and the other
 * broken, or a test that failed in the debug build may now fail in the release build too.
 */
function findUnvouched(before: readonly CountedTest[], now: readonly CountedTest[]): Set<Test> {
  const byReport = (tests: readonly CountedTest[]): Map<string, ListedTest[]> =>
    groupBy(tests.flatMap(sightingsOf), ({ part, test }) => `${part.report}\n${testIdentity(test)}`)
  const earlier = byReport(before)
  const unvouched = [...byReport(now)].flatMap(([key, sightings]) => {
    const then = earlier.get(key) ?? []
    if (then.every(isFailed)) return []
    const failedThen = groupBy(then.length === sightings.length ? then.filter(isFailed) : [], ({ test }) => test.nth)
    return sightings.filter(sighting => isFailed(sighting) && !failedThen.get(sighting.test.nth)?.pop())
  })
  return new Set(unvouched.map(({ test }) => test))
}

function changeOf(now: Test, before: Test | undefined): TestDetail['change'] {
  if (now.status === 'failed') return before?.status === 'failed' ? 'known' : 'new'
  if (now.status === 'skipped') return before && before.status !== 'skipped' ? 'new' : null
  return before?.status === 'failed' ? 'fixed' : null
}

function isSamePass(now: readonly CountedTest[], then: readonly CountedTest[]): boolean {
  const [one, other] = [now[0], then[0]]
  if (now.length !== 1 || then.length !== 1 || one?.test.status !== 'passed' || other?.test.status !== 'passed')
    return false
  return homeOf(one) === homeOf(other) && isSameInFormat(one, other) !== false
}

/** Finds each of this run's tests in the baseline. */
export function findChanges(
  tests: readonly CountedTest[],
  before: readonly CountedTest[],
  keyOf: (test: Test) => string
): TestChanges {
  const earlier = groupBy(before, ({ test }) => keyOf(test))
  const changes = new Map<CountedTest, TestDetail['change']>()
  const removed: CountedTest[] = []
  for (const [key, now] of groupBy(tests, ({ test }) => keyOf(test))) {
    const then = earlier.get(key) ?? []
    earlier.delete(key)
    if (isSamePass(now, then)) continue
    const pairs = pairUp(then, now, (one, other) => isSameInFormat(one, other) !== false)
    const unvouched = now.some(isFailed) && then.some(isFailed) ? findUnvouched(then, now) : undefined
    for (const counted of now) {
      const isUnvouched = sightingsOf(counted).some(({ test }) => unvouched?.has(test))
      const change = isUnvouched ? 'new' : changeOf(counted.test, pairs.get(counted)?.test)
      if (change) changes.set(counted, change)
    }
    const found = new Set(pairs.values())
    for (const counted of then) if (!found.has(counted)) removed.push(counted)
  }
  const gone = [...earlier.values(), removed].flat()
  return { changes, removed: gone, found: before.length - gone.length }
}
