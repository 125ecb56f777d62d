import { inflateSync } from 'node:zlib'
import { MIB } from '../../../core/limits.js'
import { misread } from '../../format.js'
import { at, listAt, literalAt, stringAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'
import type { ReportedTest } from '../reported-test.js'

const STATUSES = ['failed', 'passed', 'skipped'] as const
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"' }

/** Names and messages are indexes into one list of strings, which is written in pieces. */
function readStrings(report: Report): unknown[] {
  const pieces = [...report.raw.matchAll(/^window\.output\["strings"\] = [^\n]{0,40}\.concat\(/gm)]
  return pieces.flatMap(({ 0: start, index }) => listAt(literalAt(report, index + start.length)))
}

/** A string is HTML. It starts with a star, or else is deflated and in base64. */
function decode(stored = '*'): string {
  const html = stored.startsWith('*')
    ? stored.slice(1)
    : inflateSync(Buffer.from(stored, 'base64'), { maxOutputLength: 16 * MIB }).toString()
  return html
    .replace(/<br>|<hr>/g, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => ENTITIES[name] ?? '')
}

/** A large suite is written in parts, each in a variable that a later part names. */
function readSuite({ raw }: Report): unknown {
  const parts = new Map<string, unknown>()
  const resolve = (_: string, value: unknown): unknown => (typeof value === 'string' ? parts.get(value) : value)
  for (const [, name, json = ''] of raw.matchAll(/^window\.(?:(sPart\d+)|output\["suite"\]) = (.*);\r?$/gm)) {
    const value: unknown = JSON.parse(json.replace(/window\.(sPart\d+)/g, '"$1"'), resolve)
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
