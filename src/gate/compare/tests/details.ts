import { groupBy } from '../../../core/collections.js'
import { placeAtHead, type Diff } from '../../../core/diff.js'
import { fullName, looseName, type CountedTest } from '../../../core/items/tests/merge.js'
import type { Test, TestDetail } from '../../../core/items/test.js'
import type { TestChanges } from './changes.js'

function placeOf({ file, line, isResolved }: Test, diff: Diff | null): TestDetail['place'] {
  if (!file || !isResolved) return null
  if (!diff) return { path: file, line: line ?? null }
  if (line) return placeAtHead(diff, { path: file, line })
  const sinceHead = diff.sinceHead.get(file)
  const path = sinceHead ? sinceHead.previous : file
  return path === null ? null : { path, line: null }
}

/** New failures first, then other failures, flaky, fixed, skipped and removed tests. */
function rankOf({ status, change }: TestDetail): number {
  if (status === 'failed') return change === 'new' ? 0 : change === null ? 1 : 2
  return 3 + ['flaky', 'passed', 'skipped', 'removed'].indexOf(status)
}

/** The tests that failed, were flaky or changed. */
export function listDetails(
  tests: readonly CountedTest[],
  flaky: ReadonlyMap<CountedTest, string>,
  compared: Pick<TestChanges, 'changes' | 'removed'>,
  diff: Diff | null
): TestDetail[] {
  const detailOf = (counted: CountedTest): TestDetail => {
    const { status, message = null, file = null, line = null } = counted.test
    const [change = null, flakiness = null] = [compared.changes.get(counted), flaky.get(counted)]
    const place = placeOf(counted.test, diff)
    return {
      name: fullName(counted.test),
      status: flakiness && status === 'passed' ? 'flaky' : status,
      change,
      message,
      flakiness,
      file,
      line,
      place
    }
  }
  const notable = tests.filter(one => one.test.status === 'failed' || flaky.has(one) || compared.changes.has(one))
  const gone = {
    status: 'removed',
    change: null,
    message: null,
    flakiness: null,
    file: null,
    line: null,
    place: null
  } as const
  return [...notable.map(detailOf), ...compared.removed.map(({ test }) => ({ name: fullName(test), ...gone }))]
}

/** The details of all groups in order. Groups that are kept apart may show one run, and a reader needs each test once. */
export function joinDetails(lists: readonly (readonly TestDetail[])[]): TestDetail[] {
  const keyOf = (test: TestDetail): string => [looseName(test.name), test.status, test.change, test.file].join('\n')
  const joined = lists.reduce<readonly TestDetail[]>((earlier, list) => {
    if (earlier.length === 0) return list
    const told = groupBy(earlier, keyOf)
    return [...earlier, ...list.filter(test => !told.get(keyOf(test))?.pop())]
  }, [])
  return joined.toSorted((a, b) => rankOf(a) - rankOf(b))
}
