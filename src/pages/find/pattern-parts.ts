import { figuresIn, type PrintedNumber } from '../../core/numbers/parse.js'
import { isTime } from '../../core/numbers/units.js'
import type { Spot } from './spots.js'
import { FILLER, OUTCOME, plainInPlace, spanOf, STAMP, VERDICT } from './wording.js'

/** A piece of the text round a figure. A `variable` will differ on the next page; an `edge` ends the text or a line. */
export interface Token {
  readonly kind: 'word' | 'filler' | 'mark' | 'space' | 'variable' | 'edge'
  readonly text: string
}

const PIECE = /\n|[^\S\n]+|\p{L}[\p{L}\p{M}\d_]*(?:-\d+)?|\d+|([^])\1*/gu
/** A line about one of a fixed set, such as "Shard 2 took 5 s". */
const NUMBERED_MEMBER = /(?:^|\n)\W*(?:shard|job|worker|node|partition|server|zone|tier|phase|stage) $/i
const SYMBOL = /[\p{So}\ufe0f↑↓↗↘]/u

function kindOf(text: string, isCount: boolean): Token['kind'] {
  if (text === '\n') return 'edge'
  if (/^\s/.test(text)) return 'space'
  if (/^\d/.test(text)) return 'word'
  // Ticks, arrows, bars and rows of dots follow the figure.
  if (!/^\p{L}/u.test(text)) return (SYMBOL.test(text) && !/[│©]/.test(text)) || text.length > 2 ? 'variable' : 'mark'
  if (VERDICT.test(text) || (OUTCOME.test(text) && !isCount)) return 'variable'
  return FILLER.test(text) ? 'filler' : 'word'
}

/** The digits of "95th", "p(95)", `code="404"` and "Shard 2", or a percentile before a time. */
function isName(text: string, { start, end, unit }: PrintedNumber, isCount: boolean): boolean {
  const [before, printed, after] = [
    text.slice(Math.max(0, start - 20), start),
    text.slice(start, end),
    text.slice(end, end + 9)
  ]
  if (/^(?:st|nd|rd|th|xx)\b/.test(after) || /\bp\($|\b(?:code|status|quantile|le)="$/.test(before)) return true
  if (/^(?:50|75|90|95|99|99\.9)%$/.test(printed)) return !isCount && /(?:^|\n)$/.test(before) && after.trim() === ''
  return unit === null && printed.length < 3 && NUMBERED_MEMBER.test(before)
}

/** In "api failed with 3 errors", unlike "3 failed in api", the outcome is a status. */
function isStatus(tokens: readonly Token[], index: number): boolean {
  const isAfterFigure = /^\d/.test(tokens[index - 2]?.text ?? '') && tokens[index - 4]?.kind !== 'word'
  // A text that starts with a space follows the figure itself.
  const isCounted = isAfterFigure || (index === 1 && tokens[0]?.kind === 'space')
  return OUTCOME.test(tokens[index]?.text ?? '') && !isCounted && tokens[index + 2]?.kind === 'filler'
}

export function tokensOf(text: string, isCount: boolean): Token[] {
  const plain = plainInPlace(text)
  const stamps = [...plain.matchAll(STAMP)].map(spanOf)
  const figures = [...figuresIn(plain.replace(STAMP, stamp => '\n'.repeat(stamp.length)))]
  const amounts = figures.filter(figure => !isName(plain, figure, isCount))
  const tokens: Token[] = []
  let position = 0
  const variables = [...stamps, ...amounts].sort((a, b) => a.start - b.start)
  for (const { start, end } of [...variables, { start: text.length, end: text.length }]) {
    for (const [piece] of text.slice(position, start).matchAll(PIECE)) {
      tokens.push({ kind: kindOf(piece, isCount), text: piece })
    }
    if (end > start) tokens.push({ kind: 'variable', text: text.slice(start, end) })
    position = end
  }
  return tokens.map((token, index) => (isStatus(tokens, index) ? { ...token, kind: 'variable' } : token))
}

export function literal(text: string): string {
  return text
    .normalize()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, unseen => `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** A word after a count turns singular at 1. */
export function inAnyNumber(word: string): string {
  if (/^(?:is|are|was|were|has|have)$/.test(word)) return '\\w+'
  if (!/^[a-z]{3,}$/i.test(word) || /(?:ed|ing)$/i.test(word) || FILLER.test(word)) return literal(word)
  if (/[^aeiou](?:y|ies)$/.test(word)) return word.replace(/(?:y|ies)$/, '(?:y|ies)')
  if (/(?:ss|x|[^a]ch|sh)(?:es)?$/.test(word)) return `${word.replace(/es$/, '')}(?:es)?`
  return `${word.replace(/s$/, '')}s?`
}

/** What a figure like this one may look like on the next page, the most forgiving first. */
export function capturesFor({ printed, home }: Spot, unit: string | null): string[] {
  if (home.kind === 'code') return [String.raw`-?[\d.]+(?:e[-+]?\d+)?`]
  if (printed.includes(':')) return [String.raw`\d+(?::\d+)+(?:[.,]\d+)?`]
  const exponent = /\d[eE]|^-?0[.,]0/.test(printed) ? String.raw`(?:[eE][-+]?\d+)?` : ''
  const lead = /^-?\./.test(printed) ? String.raw`[-−]?\.?` : '[-−]?'
  const numbers = [
    String.raw`\d+(?:[.,'’\s]\d+)*`,
    String.raw`\d+(?:(?:[.,'’]|[^\S\n])\d+)*`,
    String.raw`\d+(?:[.,]\d+)*`
  ]
  const word = String.raw`\s?[a-zA-Zµμ]+` + (unit?.includes('/') ? String.raw`/\w+` : '')
  const suffix = unit === '%' ? String.raw`\s?%` : unit || /[a-z]$/i.test(printed) ? word : '[kKM]?'
  const plain = [...numbers, String.raw`\d+(?:\.\d+)?`].map(digits => lead + digits + exponent + suffix)
  const joint = /, | and /.test(printed) ? '(?:,? | and )' : ' ?'
  const largerParts = String.raw`(?:\d+ ?[dhms][a-z]*${joint})*`
  return isTime(unit) ? [String.raw`-?${largerParts}\d[\d.,]*\s?[nµμumshd][a-z]*`, ...plain] : plain
}
