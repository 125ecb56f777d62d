import { LIMITS } from '../../core/limits.js'
import { messageOf, Problem, quoteAll } from '../../core/problem.js'
import { checkRoom, checkRoomToParse } from '../tree/memory.js'
import { mendedPath } from './json-path.js'
import type { Match } from './match.js'
import { withinBudget } from './time-budget.js'

/** Roughly what V8 takes for an object, an array, one more value and half a string. */
const PARSED_BYTES = { '{': 56, '[': 48, ',': 12, '"': 6 }
const BYTES_PER_MATCH = 200

/** The index after the object or array that opens at `start`, or -1 when it never closes. */
export function endOfJson(text: string, start: number): number {
  const token = /["[\]{}]/g
  token.lastIndex = start
  let depth = 0
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') {
      token.lastIndex = endOfString(text, match.index)
      if (token.lastIndex === 0) return -1
    } else if ((depth += '[{'.includes(match[0]) ? 1 : -1) === 0) return token.lastIndex
    if (depth > LIMITS.nesting)
      throw new Problem(`its data is nested deeper than the limit of ${LIMITS.nesting} levels.`)
  }
  return -1
}

function endOfString(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text[end - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 0) return end + 1
  }
  return 0
}

export function parseJson(text: string): unknown {
  checkRoomToParse(text, PARSED_BYTES)
  const start = text.search(/\S/)
  // This refuses deep nesting before anything recurses into it.
  const isCutOff = '[{'.includes(text[start] ?? ' ') && endOfJson(text, start) < 0
  try {
    return JSON.parse(text)
  } catch (error) {
    const cause = isCutOff
      ? 'It was cut off, or is still being written (see `wait`).'
      : 'JSON allows no comments, trailing commas, NaN or text round it; `match` reads any text.'
    throw new Problem(`it is not valid JSON. ${cause}`, messageOf(error))
  }
}

/** A block of code opens with a brace too, but not with a quoted key. */
export function startsAsJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|\[\s*[-\d"[\]{])/.test(text)
}

/** The JSON that a script is, or else each object or array that it assigns. The script is never run. */
export function jsonInScript(script: string): unknown[] {
  if (startsAsJson(script) || !script.includes('=')) return [parseJson(script.trim().replace(/;$/, ''))]
  checkRoomToParse(script, PARSED_BYTES)
  const found: unknown[] = []
  const assignment = /=\s*(?=[[{])/g
  while (assignment.exec(script)) {
    const end = endOfJson(script, assignment.lastIndex)
    if (end < 0) break
    try {
      found.push(JSON.parse(script.slice(assignment.lastIndex, end)))
    } catch {
      // A literal that is code, not data, is passed over.
    }
    assignment.lastIndex = end
  }
  if (found.length > 0) return found
  throw new Problem('the selected text neither is JSON nor assigns any. Use `match` to read a number from code.')
}

export async function jsonMatches(documents: readonly unknown[], path: string): Promise<Match[]> {
  const { exec } = await import('jsonpath-rfc9535')
  const mended = mendedPath(path)
  const values: unknown[] = []
  const keep = (value: unknown): void => {
    if (values.push(value) % 50_000 === 0) checkRoom(values.length * BYTES_PER_MATCH)
  }
  withinBudget(`\`json: ${path}\``, () =>
    documents.forEach(one => exec(one as Parameters<typeof exec>[0], mended, keep))
  )
  return values.map((value): Match => {
    if (typeof value === 'number') return { text: String(value), value, headings: [path] }
    // The digits inside an object or a list are not its value.
    if (Array.isArray(value)) return { text: 'a list', isList: true }
    if (typeof value === 'object' && value) return { text: 'an object' }
    return { text: String(value), headings: [path], decimal: /^-?\d+\.\d+$/.test(String(value)) ? '.' : undefined }
  })
}

export function describeJson(documents: readonly unknown[]): string {
  const paths = (value: unknown, path: string, depth: number): string[] => {
    if (typeof value !== 'object' || !value || depth === 0) return [path]
    if (Array.isArray(value)) return paths(value[0], `${path}[0]`, depth - 1)
    return Object.entries(value)
      .slice(0, 12)
      .flatMap(([key, inner]) => paths(inner, `${path}.${key}`, depth - 1))
  }
  const all = documents.flatMap(document => paths(document, '$', 3))
  return `It has ${quoteAll(all, 30)}.`
}
