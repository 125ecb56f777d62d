import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

export interface Test {
  /** With its groups: `tax › charges German VAT`. */
  readonly name: string
  /** Its file or class. */
  readonly group: string | null
  readonly status: 'passed' | 'failed' | 'skipped' | 'flaky'
  readonly message?: string
  readonly file?: string
  readonly line?: number
}

/** A test that failed, was flaky or changed. */
export interface TestDetail {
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

export const TESTS: ItemKind<Test> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: () => [],
  packed: () => [],
  parse: () => undefined,
  mapText: item => item
}
