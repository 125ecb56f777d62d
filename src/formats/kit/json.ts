import { misread } from '../format.js'
import { at, literalAt } from './embedded.js'
import type { Report } from './report.js'

/** A whole file that is one JSON object or array. */
export function jsonIn(report: Report): unknown {
  const text = report.text()
  try {
    return JSON.parse(text)
  } catch {
    // This tells a file that was cut off from one that is damaged.
    literalAt(text, text.search(/[[{]/))
    throw misread('it has more text after its JSON')
  }
}

export function entriesAt(data: unknown, ...path: readonly string[]): [string, unknown][] {
  const value = at(data, ...path)
  if (typeof value === 'object' && value && !Array.isArray(value)) return Object.entries(value)
  throw misread(`its data has no object at \`${path.join('.') || '$'}\``)
}
