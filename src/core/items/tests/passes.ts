import type { Passes, Test, TestItem } from '../test.js'

// Nearly all tests just pass. Those of one scope are one item, and become a `Test` each only where that is needed.

export const MOST_PASSES_IN_AN_ITEM = 1000

type Items = readonly TestItem[] | null

export const isPasses = (item: TestItem): item is Passes => 'titles' in item
export const isPlainPass = ({ status, nth }: Test): boolean => status === 'passed' && nth === 0
export const sizeOf = (item: TestItem): number => (isPasses(item) ? item.titles.length : 1)
export const countTests = (items: Items): number => (items ?? []).reduce((sum, item) => sum + sizeOf(item), 0)

/** Those that did not pass, and namesakes. */
export const singleTests = (items: Items): Test[] => (items ?? []).filter(item => !isPasses(item)) as Test[]

export function allTests(items: Items): Test[] {
  const tests: Test[] = []
  for (const item of items ?? []) {
    if (!isPasses(item)) tests.push(item)
    else
      for (const title of item.titles)
        tests.push({ group: item.group, scope: item.scope, title, status: 'passed', nth: 0 })
  }
  return tests
}

export function bundlePasses(group: Test['group'], scope: string, sortedTitles: readonly string[]): Passes[] {
  const items: Passes[] = []
  for (let at = 0; at < sortedTitles.length; at += MOST_PASSES_IN_AN_ITEM) {
    items.push({ group, scope, titles: sortedTitles.slice(at, at + MOST_PASSES_IN_AN_ITEM) })
  }
  return items
}
