import type { ItemKind } from './part.js'
import { packed, parse, stored } from './tests/lines.js'
import { isPasses, sizeOf } from './tests/passes.js'
import { totalOfTests } from './tests/total.js'

export { testIdentity } from './tests/merge.js'

export interface Test {
  /** Its file or class. */
  readonly group: string | null
  /** The groups round it, such as `tax › Germany`, or nothing. Neighbours share the text. */
  readonly scope: string
  readonly title: string
  readonly status: 'passed' | 'failed' | 'skipped' | 'flaky'
  /** How many tests of the same group and name come before it in its report. */
  readonly nth: number
  readonly message?: string
  readonly file?: string
  readonly line?: number
  /** `file` is the repository's path, and not just what the report says. */
  readonly isResolved?: boolean
}

/** Tests of one scope that passed, each the first of its name. */
export interface Passes extends Pick<Test, 'group' | 'scope'> {
  /** Sorted, and so in no order of the run's. */
  readonly titles: readonly string[]
}

export type TestItem = Test | Passes

/** A test that failed, was flaky or changed. */
export interface TestDetail {
  /** With its groups: `tax › charges German VAT`. */
  readonly name: string
  readonly status: Test['status'] | 'removed'
  /** Null where it was not compared. A skipped test is `new` if it ran in the baseline. */
  readonly change: 'new' | 'known' | 'fixed' | null
  readonly message: string | null
  /** Why it counts as flaky: `failed 3 of the last 30 runs`. A failed test may have it too. */
  readonly flakiness: string | null
  /** From the repository's root, or as the report has it. */
  readonly file: string | null
  readonly line: number | null
  /** The same place in the head commit, for links and annotations. Null where it is not known. */
  readonly place: { readonly path: string; readonly line: number | null } | null
}

function mapText(item: TestItem, change: (text: string) => string): TestItem {
  const [group, scope] = [item.group && change(item.group), change(item.scope)]
  if (isPasses(item)) {
    const titles = item.titles.map(title => change(title))
    return {
      group,
      scope,
      titles: titles.every((title, at) => title === item.titles[at]) ? item.titles : titles.sort()
    }
  }
  const file = item.file && !item.isResolved ? change(item.file) : item.file
  return { ...item, group, scope, title: change(item.title), message: item.message && change(item.message), file }
}

export const TESTS: ItemKind<TestItem> = { total: totalOfTests, sizeOf, stored, packed, parse, mapText }
