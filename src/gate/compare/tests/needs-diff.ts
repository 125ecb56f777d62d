import type { ItemGroup } from '../../../core/items/kinds.js'
import { keyOfPart } from '../carry/groups.js'

type TestGroups = readonly ItemGroup<'tests'>[]

/** Each report, and each file or class of tests in it. */
function contentsOf(groups: TestGroups): Set<string> {
  const keys = groups.flatMap(({ prefix, parts }) =>
    parts.flatMap(part => {
      const report = prefix + keyOfPart(part)
      const firstOfGroups = part.items?.filter(({ group }, at, all) => at === 0 || group !== all[at - 1]?.group) ?? []
      return [report, ...firstOfGroups.map(({ group }) => report + group)]
    })
  )
  return new Set(keys)
}

/**
 * The change tells where a failure's line is in the head commit, whether a file of tests that is gone was renamed,
 * and whether a report that is gone may be carried forward.
 */
export function testsNeedDiff(now: TestGroups, before: TestGroups): boolean {
  if (now.some(({ parts }) => parts.some(({ items }) => items?.some(({ isResolved }) => isResolved)))) return true
  const present = contentsOf(now)
  return [...contentsOf(before)].some(key => !present.has(key))
}
