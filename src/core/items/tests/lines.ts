import { append, cached } from '../../collections.js'
import type { Test } from '../test.js'

// A test's fields in the history and in a result file.

const STATUSES: readonly Test['status'][] = ['passed', 'failed', 'skipped', 'flaky']
const MOST_IN_A_LINE = 1000

const isText = (value: unknown): value is string => typeof value === 'string'
const isTextOrNull = (value: unknown): value is string | null => value === null || isText(value)
const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

const newScopes = (): Map<string, string[]> => new Map()

export function stored({ group, scope, title, status, nth }: Test): unknown[] {
  return nth > 0 ? [group, scope, title, status, nth] : [group, scope, title, status]
}

export function packed(test: Test): unknown[] {
  const { group, scope, title, status, nth, message = null, file = null, line = 0, isResolved = false } = test
  if (message === null && file === null) return stored(test)
  return [group, scope, title, status, nth, message, file, line, isResolved]
}

/** Nearly all tests just pass. Those of one scope share a line, `[group, scope, titles]`, in no order of the run's. */
export function bundlePasses(tests: readonly Test[]): { lines: unknown[][]; rest: Test[] } {
  const byGroup = new Map<string | null, Map<string, string[]>>()
  const rest: Test[] = []
  for (const test of tests) {
    if (test.status !== 'passed' || test.nth > 0) rest.push(test)
    else append(cached(byGroup, test.group, newScopes), test.scope, test.title)
  }
  const lines: unknown[][] = []
  for (const [group, scopes] of byGroup) {
    for (const [scope, titles] of scopes) {
      titles.sort()
      for (let at = 0; at < titles.length; at += MOST_IN_A_LINE)
        lines.push([group, scope, titles.slice(at, at + MOST_IN_A_LINE)])
    }
  }
  return { lines, rest }
}

export function parse(fields: readonly unknown[]): Test | Test[] | undefined {
  const [group, scope, title, word, nth = 0, message = null, file = null, line = 0, isResolved] = fields
  if (!isTextOrNull(group) || !isText(scope)) return undefined
  if (Array.isArray(title)) {
    if (title.length > MOST_IN_A_LINE || !title.every(isText)) return undefined
    return title.map(one => ({ group, scope, title: one, status: 'passed', nth: 0 }))
  }
  const status = STATUSES.find(known => known === word)
  if (!isText(title) || !status || !isWhole(nth)) return undefined
  if (message === null && file === null) return { group, scope, title, status, nth }
  if (!isTextOrNull(message) || !isTextOrNull(file) || !isWhole(line)) return undefined
  const place = { file: file ?? undefined, line: line || undefined, isResolved: isResolved === true }
  return { group, scope, title, status, nth, message: message ?? undefined, ...place }
}
