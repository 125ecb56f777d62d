import { inflateSync } from 'node:zlib'
import { MIB } from '../../../core/limits.js'
import { messageOf } from '../../../core/problem.js'
import { misread } from '../../format.js'
import { at, listAt, literalAt, stringAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'
import { htmlToText } from '../../kit/text.js'
import type { ReportedTest } from '../reported-test.js'

const STATUSES = ['failed', 'passed', 'skipped'] as const

/** Names and messages are indexes into one list of strings, which is written in pieces. */
function readStrings(report: Report): unknown[] {
  const pieces = [...report.raw.matchAll(/^window\.output\["strings"\] = [^\n]{0,40}\.concat\(/gm)]
  return pieces.flatMap(({ 0: start, index }) => listAt(literalAt(report, index + start.length)))
}

function inflate(base64: string): string {
  try {
    return inflateSync(Buffer.from(base64, 'base64'), { maxOutputLength: 16 * MIB }).toString()
  } catch (error) {
    throw misread('a text in it is damaged', messageOf(error))
  }
}

/** A string is HTML. It starts with a star, or else is deflated and in base64. */
function decode(stored = '*'): string {
  const html = stored.startsWith('*') ? stored.slice(1) : inflate(stored)
  return htmlToText(html.replace(/<br>|<hr>/g, '\n'))
}

/** A large suite is written in parts, each in a variable that one later part names. */
function readSuite({ raw }: Report): unknown {
  const parts = new Map<string, unknown>()
  const withParts = (value: unknown): unknown => {
    if (typeof value !== 'string') return Array.isArray(value) ? value.map(withParts) : value
    const part = parts.get(value)
    parts.delete(value)
    return part
  }
  for (const [, name, json = ''] of raw.matchAll(/^window\.(?:(sPart\d+)|output\["suite"\]) = (\[.*);\r?$/gm)) {
    const value = withParts(literalAt(json.replace(/window\.(sPart\d+)/g, '"$1"'), 0))
    if (!name) return value
    parts.set(name, value)
  }
  throw misread('its data has no suite')
}

/** A suite is [name, source, relative source, doc, metadata, status, suites, tests]. A test ends with [status, keywords]. */
export function listTests(report: Report): ReportedTest[] {
  const strings = readStrings(report)
  const textAt = (list: unknown, index: number): string => decode(stringAt(strings, Number(at(list, index))))
  const walk = (suite: unknown, outer: readonly string[]): ReportedTest[] => {
    const names = [...outer, textAt(suite, 0)]
    const file = textAt(suite, 1) || undefined
    const own = listAt(suite, 7).map((test): ReportedTest => {
      const result = listAt(test).at(-2)
      const status = STATUSES[Number(at(result, 0))] ?? 'skipped'
      const message = status === 'failed' ? textAt(result, 3) : undefined
      return { group: names.join('.'), path: [textAt(suite, 0), textAt(test, 0)], status, message, file }
    })
    return [...own, ...listAt(suite, 6).flatMap(inner => walk(inner, names))]
  }
  return walk(readSuite(report), [])
}
