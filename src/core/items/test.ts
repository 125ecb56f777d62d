import type { ItemKind } from './part.js'
import { bundlePasses, packed, parse, stored } from './tests/lines.js'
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

function mapText(test: Test, change: (text: string) => string): Test {
  const group = test.group && change(test.group)
  const scope = change(test.scope)
  const title = change(test.title)
  if (group === test.group && scope === test.scope && title === test.title && !test.message && !test.file) return test
  const file = test.file && !test.isResolved ? change(test.file) : test.file
  return { ...test, group, scope, title, message: test.message && change(test.message), file }
}

export const TESTS: ItemKind<Test> = { total: totalOfTests, bundle: bundlePasses, stored, packed, parse, mapText }
