import { misread } from '../../format.js'
import { at, literalAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'

/** A whole file that is one JSON object. */
export function objectIn(report: Report): unknown {
  const text = report.text()
  try {
    return JSON.parse(text)
  } catch {
    // This tells a file that was cut off from one that is damaged.
    literalAt(text, text.indexOf('{'))
    throw misread('it has more text after its JSON')
  }
}

export function entriesAt(data: unknown, ...path: readonly string[]): [string, unknown][] {
  const value = at(data, ...path)
  if (typeof value === 'object' && value && !Array.isArray(value)) return Object.entries(value)
  throw misread(`its data has no object at \`${path.join('.') || '$'}\``)
}

/** Whether a count of hits says that something ran. istanbul writes `null` for a count that it lost. */
export function isHit(hits: unknown): boolean {
  if (typeof hits === 'number' || hits === null) return Number(hits) > 0
  throw misread('its data has a count of hits that is no number')
}
