import { rememberLast } from '../remember-last.js'
import type { ItemKind } from './part.js'
import { totalOfTests } from './tests/total.js'

export { testIdentity } from './tests/merge.js'

const STATUSES = ['passed', 'failed', 'skipped', 'flaky'] as const

export interface Test {
  /** With its groups: `tax › charges German VAT`. */
  readonly name: string
  /** Its file or class. */
  readonly group: string | null
  readonly status: (typeof STATUSES)[number]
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

const isText = (value: unknown): value is string | null => value === null || typeof value === 'string'
const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

const sharedText = rememberLast(text => text)

function stored({ group, name, status, nth }: Test): unknown[] {
  return nth > 0 ? [group, name, status, nth] : [group, name, status]
}

function packed(test: Test): unknown[] {
  const { group, name, status, nth, message = null, file = null, line = 0, isResolved = false } = test
  return message === null && file === null ? stored(test) : [group, name, status, nth, message, file, line, isResolved]
}

function parse(fields: readonly unknown[]): Test | undefined {
  const [group, name, word, nth = 0, message = null, file = null, line = 0, isResolved] = fields
  const status = STATUSES[STATUSES.indexOf(word as Test['status'])]
  if (!isText(group) || typeof name !== 'string' || !status || !isWhole(nth)) return undefined
  if (message === null && file === null) return { name, group: group && sharedText(group), status, nth }
  if (!isText(message) || !isText(file) || !isWhole(line)) return undefined
  const place = { file: file ?? undefined, line: line || undefined, isResolved: isResolved === true }
  return { name, group, status, nth, message: message ?? undefined, ...place }
}

function mapText(test: Test, change: (text: string) => string): Test {
  const [name, group] = [change(test.name), test.group && change(test.group)]
  if (name === test.name && group === test.group && !test.message && !test.file) return test
  const file = test.file && !test.isResolved ? change(test.file) : test.file
  return { ...test, name, group, message: test.message && change(test.message), file }
}

export const TESTS: ItemKind<Test> = { total: totalOfTests, stored, packed, parse, mapText }
