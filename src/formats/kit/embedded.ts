import { messageOf } from '../../core/problem.js'
import { endOfJson } from '../../pages/keys/json.js'
import { cutOff, misread } from '../format.js'
import type { Report } from './report.js'

/** Cucumber hides `<` from the HTML parser as `\x3C`, which JavaScript allows and JSON does not. */
function asJson(literal: string): string {
  if (!literal.includes('\\x')) return literal
  return literal.replace(/\\(?:\\|x([\da-f]{2}))/gi, (all, code) => (code ? `\\u00${code}` : all))
}

/** The object or array that opens at `start`. It is parsed, never run. */
export function literalAt(source: string | Report, start: number): unknown {
  const end = endOfJson(typeof source === 'string' ? source : source.raw, start)
  if (end < 0) throw cutOff()
  try {
    return JSON.parse(asJson(typeof source === 'string' ? source.slice(start, end) : source.text(start, end)))
  } catch (error) {
    throw misread('the data in it is not valid JSON', messageOf(error))
  }
}

/** Where the data that a script assigns to `target` opens, or -1. A viewer's own assignments are not JSON, and do not match. */
export function assignmentTo(report: Report, target: RegExp): number {
  const start = report.find(new RegExp(String.raw`${target.source}\s*=\s*(?:\{\s*"|\[\s*[[{\]])`))
  return start < 0 ? -1 : report.find(/[[{]/, report.raw.indexOf('=', start))
}

export function assignedTo(report: Report, target: RegExp): unknown {
  const start = assignmentTo(report, target)
  return start < 0 ? undefined : literalAt(report, start)
}

/** The value at a path of keys, or undefined. */
export function at(data: unknown, ...path: readonly (string | number)[]): unknown {
  let value = data
  for (const key of path) {
    if (typeof value !== 'object' || !value || !Object.hasOwn(value, key)) return undefined
    value = (value as Record<string | number, unknown>)[key]
  }
  return value
}

export function optionalNumberAt(data: unknown, ...path: readonly string[]): number | undefined {
  const value = at(data, ...path)
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined
}

export function numberAt(data: unknown, ...path: readonly string[]): number {
  const value = optionalNumberAt(data, ...path)
  if (value === undefined) throw misread(`its data has no number at \`${path.join('.')}\``)
  return value
}

export function stringAt(data: unknown, ...path: readonly (string | number)[]): string | undefined {
  const value = at(data, ...path)
  return typeof value === 'string' ? value : undefined
}

export function listAt(data: unknown, ...path: readonly (string | number)[]): readonly unknown[] {
  const value = at(data, ...path)
  if (!Array.isArray(value)) throw misread(`its data has no list at \`${path.join('.') || '$'}\``)
  return value
}

/** A list that the tool leaves out when it is empty. */
export function optionalListAt(data: unknown, ...path: readonly (string | number)[]): readonly unknown[] {
  return at(data, ...path) ? listAt(data, ...path) : []
}

export function stringsAt(data: unknown, ...path: readonly string[]): string[] {
  return optionalListAt(data, ...path).filter(value => typeof value === 'string')
}
