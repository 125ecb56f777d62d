import { cached } from '../../../core/collections.js'
import type { ItemGroup } from '../../../core/items/kinds.js'
import type { Test } from '../../../core/items/test.js'
import { singleTests } from '../../../core/items/tests/passes.js'
import { keyOfPart } from '../carry/groups.js'

type TestGroups = readonly ItemGroup<'tests'>[]

/** Each report, with the files or classes of its tests. */
function contentsOf(groups: TestGroups): Map<string, Set<Test['group']>> {
  const contents = new Map<string, Set<Test['group']>>()
  for (const { prefix, parts } of groups) {
    for (const part of parts) {
      const names = cached(contents, prefix + keyOfPart(part), () => new Set())
      part.items?.forEach(({ group }) => names.add(group))
    }
  }
  return contents
}

/**
 * The change tells where a failure's line is in the head commit, whether a file of tests that is gone was renamed,
 * and whether a report that is gone may be carried forward.
 */
export function testsNeedDiff(now: TestGroups, before: TestGroups): boolean {
  if (now.some(({ parts }) => parts.some(({ items }) => singleTests(items).some(({ isResolved }) => isResolved))))
    return true
  const present = contentsOf(now)
  return [...contentsOf(before)].some(([report, names]) => {
    const kept = present.get(report)
    return !kept || [...names].some(name => !kept.has(name))
  })
}
