import type { Reading } from '../types.js'

const WORD = /\p{L}[\p{L}\p{M}\d_-]{2,}/gu
/** `\d`, `[a-z]` and `(?<name>` hold letters that the page need not have. */
const PATTERN_SYNTAX = /\\[pP]\{[^}]*\}|\\.|\[[^\]]*\]|\(\?<\w+>/g
const SELECTOR_NAME = /[.#][\p{L}_][\p{L}\d_-]*|[=(]\s*["']?[^"'()\]]+/gu

/** The words that a reading looks for: "Failed" for `label: Failed`, and "failed" for `select: tr.failed`. */
export function soughtWords({ label, row, column, match, select, json }: Reading): string[] {
  const texts = [label, /^(?:first|last)$/.test(row ?? '') ? '' : row, column, json]
  const inPattern = match?.source.replace(PATTERN_SYNTAX, ' ')
  const inSelector = select?.match(SELECTOR_NAME) ?? []
  return [...texts, inPattern, ...inSelector].join(' ').match(WORD) ?? []
}

export const escapeForPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

export function mentionsAny(text: string, words: readonly string[]): boolean {
  return (
    words.length > 0 && new RegExp(`(?<![a-z])(?:${words.map(escapeForPattern).join('|')})(?![a-z])`, 'i').test(text)
  )
}
