import type { Test, TestItem } from '../test.js'
import { isPasses, MOST_PASSES_IN_AN_ITEM } from './passes.js'

// A test's fields in the history and in a result file.

const STATUSES: readonly Test['status'][] = ['passed', 'failed', 'skipped', 'flaky']

const isText = (value: unknown): value is string => typeof value === 'string'
const isTextOrNull = (value: unknown): value is string | null => value === null || isText(value)
const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

export function stored(item: TestItem): unknown[] {
  if (isPasses(item)) return [item.group, item.scope, item.titles]
  const { group, scope, title, status, nth } = item
  return nth > 0 ? [group, scope, title, status, nth] : [group, scope, title, status]
}

export function packed(item: TestItem): unknown[] {
  if (isPasses(item)) return stored(item)
  const { group, scope, title, status, nth, message = null, file = null, line = 0, isResolved = false } = item
  if (message === null && file === null) return stored(item)
  return [group, scope, title, status, nth, message, file, line, isResolved]
}

export function parse(fields: readonly unknown[]): TestItem | undefined {
  const [group, scope, title, word, nth = 0, message = null, file = null, line = 0, isResolved] = fields
  if (!isTextOrNull(group) || !isText(scope)) return undefined
  if (Array.isArray(title)) {
    const isSound = title.length > 0 && title.length <= MOST_PASSES_IN_AN_ITEM && title.every(isText)
    return isSound ? { group, scope, titles: title } : undefined
  }
  const status = STATUSES.find(known => known === word)
  if (!isText(title) || !status || !isWhole(nth)) return undefined
  if (message === null && file === null) return { group, scope, title, status, nth }
  if (!isTextOrNull(message) || !isTextOrNull(file) || !isWhole(line)) return undefined
  const place = { file: file ?? undefined, line: line || undefined, isResolved: isResolved === true }
  return { group, scope, title, status, nth, message: message ?? undefined, ...place }
}
