import { groupBy, groupNeighbours } from '../../../core/collections.js'
import type { Part } from '../../../core/items/part.js'
import type { Passes, Test, TestItem } from '../../../core/items/test.js'
import type { TestsOfPart } from '../../../core/items/tests/merge.js'
import { allTests, countTests, isPasses, singleTests } from '../../../core/items/tests/passes.js'

type Parts = readonly Part<TestItem>[]

/** What one report lists of one file or class. */
interface Listing {
  readonly part: Part<TestItem>
  readonly group: Test['group']
  items: readonly TestItem[]
}

export interface TestsToCompare {
  readonly now: TestsOfPart
  readonly before: TestsOfPart
  /** How many tests are left out of each. */
  readonly plainPasses: number
}

function listingsOf(parts: Parts): Listing[] {
  return parts.flatMap(part =>
    Array.from(
      groupNeighbours(part.items ?? [], ({ group }) => group),
      ([group, items]) => ({ part, group, items })
    )
  )
}

function testsOf(listings: readonly Listing[]): TestsOfPart {
  const byPart = groupNeighbours(listings, ({ part }) => part)
  return part => allTests(byPart.get(part)?.flatMap(({ items }) => items) ?? null)
}

function titlesByScope(items: readonly TestItem[]): Map<string, readonly string[]> {
  const titles = new Map<string, readonly string[]>()
  for (const [scope, own] of groupNeighbours(items.filter(isPasses), item => item.scope)) {
    titles.set(scope, own.length === 1 ? (own[0] as Passes).titles : own.flatMap(item => item.titles).sort())
  }
  return titles
}

/** Each of two sorted lists without what both have. Only equal titles go, so a list out of order merely keeps more. */
function withoutShared(
  one: readonly string[],
  other: readonly string[],
  kept: ReadonlySet<string>
): [string[], string[]] {
  const [ours, theirs]: [string[], string[]] = [[], []]
  let next = 0
  for (const title of one) {
    while (next < other.length && other[next] !== title && (other[next] as string) < title)
      theirs.push(other[next++] as string)
    if (other[next] === title && (kept.size === 0 || !kept.has(title))) next++
    else ours.push(title)
  }
  return [ours, theirs.concat(other.slice(next))]
}

function isSamePasses(one: TestItem, other: TestItem | undefined): boolean {
  if (!other || !isPasses(one) || !isPasses(other) || one.scope !== other.scope) return false
  return one.titles.length === other.titles.length && one.titles.every((title, at) => title === other.titles[at])
}

function dropSharedPasses(now: Listing, then: Listing, troubled: readonly Test[]): void {
  const isUnchanged =
    now.items.length === then.items.length && now.items.every((item, at) => isSamePasses(item, then.items[at]))
  if (isUnchanged && troubled.length === 0) {
    now.items = then.items = []
    return
  }
  const [ours, theirs] = [singleTests(now.items), singleTests(then.items)]
  // A namesake of a test that did not pass helps to tell which of them is new.
  const kept = new Set([...ours, ...theirs, ...troubled].map(({ title }) => title))
  const [titles, earlier] = [titlesByScope(now.items), titlesByScope(then.items)]
  for (const [scope, own] of titles) {
    const [left, gone] = withoutShared(own, earlier.get(scope) ?? [], kept)
    titles.set(scope, left)
    earlier.set(scope, gone)
  }
  const asItems = (left: typeof titles): Passes[] =>
    Array.from(left, ([scope, own]) => ({ group: now.group, scope, titles: own }))
  now.items = [...ours, ...asItems(titles)]
  then.items = [...theirs, ...asItems(earlier)]
}

/**
 * Nearly every test passed both times, in the same place, and comparing it would tell nothing. Such tests are left out
 * where nothing else can be taken for them: all reports are of one format, and only one on each side has their group.
 * The `troubled`, which failed in earlier runs, stay, as they may be flaky.
 */
export function withoutPlainPasses(parts: Parts, baseline: Parts, troubled: readonly Test[]): TestsToCompare {
  const [now, before] = [listingsOf(parts), listingsOf(baseline)]
  const count = (): number => now.reduce((sum, { items }) => sum + countTests(items), 0)
  const all = count()
  if (new Set([...parts, ...baseline].map(({ format }) => format)).size === 1) {
    const [earlier, troubledOf] = [groupBy(before, ({ group }) => group), groupBy(troubled, ({ group }) => group)]
    for (const [group, own] of groupBy(now, listing => listing.group)) {
      const then = earlier.get(group)
      if (own.length > 1 || then?.length !== 1 || own[0].part.home !== then[0].part.home) continue
      dropSharedPasses(own[0], then[0], troubledOf.get(group) ?? [])
    }
  }
  return { now: testsOf(now), before: testsOf(before), plainPasses: all - count() }
}
