import { Problem, quote } from '../problem.js'
import { DIGITS, plainCharacters, valueOfDigits, type DecimalMark } from './digits.js'
import { convert, isTime, unitNamed } from './units.js'

export interface Quantity {
  readonly value: number
  /** A time, size or percent unit, as printed. Other words after a number are not units. */
  readonly unit: string | null
}

/** Where a number stands in a text. `read` gives undefined for digits that are no number, such as a version. */
export interface Figure {
  readonly start: number
  readonly end: number
  readonly unit: string | null
  read(settle: () => DecimalMark): number | undefined
}

// Digits that continue a word (p95, DB3, v1.2) are no number.
const FIGURE = new RegExp(
  String.raw`(?<![A-Za-z\d_]|\d[.,])(?<sign>-(?:[$€£¥₹] ?)?)?` +
    String.raw`(?:(?<clock>\d+(?::\d\d){1,2}(?:[.,]\d+)?)(?![\d:])|(?<digits>${DIGITS}|(?<![.,)\]%])\.\d+)(?<exponent>[eE][-+]?\d+)?)`,
  'g'
)
const SUFFIX = /( ?)(%|[A-Za-zµμ]+(?:\/[A-Za-z]+)?)(?![A-Za-zÀ-ž'])/y
const NEXT_PART = /(?:,? ?| and )(?=\d)/y
const POWERS = new Map(Object.entries({ k: 3, K: 3, thousand: 3, M: 6, million: 6, Mio: 6, G: 9, bn: 9, billion: 9 }))

export const english = (): DecimalMark => '.'

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

function figureFrom(text: string, from: number, glued = false): Figure | undefined {
  const match = glued ? matchAt(FIGURE, text.slice(from, from + 64), 0) : matchAt(FIGURE, text, from)
  if (!match?.groups) return undefined
  const { sign, clock, digits = '', exponent = '' } = match.groups
  const start = match.index + (glued ? from : 0)
  const end = start + match[0].length
  const signed = (value: number | undefined): number | undefined => (sign && value ? -value : value)
  if (clock) {
    const parts = clock.replace(',', '.').split(':').map(Number)
    const valid = parts.slice(1).every(part => part < 60)
    const seconds = parts.reduce((total, part) => total * 60 + part)
    const [suffix = '', , word = ''] = matchAt(SUFFIX, text, end) ?? []
    const inHours = parts.length === 2 && unitNamed(word)?.factor === unitNamed('h')?.factor
    const read = (): number | undefined => (valid ? signed(inHours ? seconds * 60 : seconds) : undefined)
    return { start, end: end + (isTime(word) ? suffix.length : 0), unit: 's', read }
  }
  const [suffix = '', , word = ''] = matchAt(SUFFIX, text, end) ?? []
  const power = exponent ? undefined : POWERS.get(word)
  const unit = unitNamed(word) ? word : null
  const read = (settle: () => DecimalMark): number | undefined => {
    const value = valueOfDigits(digits, exponent, settle)
    return signed(value !== undefined && power ? Number((value * 10 ** power).toPrecision(15)) : value)
  }
  return { start, end: end + (unit || power ? suffix.length : 0), unit, read }
}

/** Joins `2m 3s` into one time. Parts must get smaller: `3s 5s` stays two numbers. */
function withSmallerParts(text: string, first: Figure): Figure {
  const gap = isTime(first.unit) ? matchAt(NEXT_PART, text, first.end) : null
  const next = gap && figureFrom(text, first.end + gap[0].length, true)
  if (!next || !isTime(next.unit)) return first
  const size = (figure: Figure): number => unitNamed(figure.unit)?.factor ?? 0
  if (size(next) >= size(first) || /[.,]\d/.test(text.slice(first.start, first.end))) return first
  const rest = withSmallerParts(text, next)
  const read = (settle: () => DecimalMark): number | undefined => {
    const [large, small] = [first.read(settle), rest.read(settle)]
    if (large === undefined || small === undefined) return undefined
    const size = Math.abs(convert(large, first.unit, rest.unit) ?? NaN) + small
    return text[first.start] === '-' ? -size : size
  }
  return { start: first.start, end: rest.end, unit: rest.unit, read }
}

/** The numbers in a text that has been through `plainCharacters`. */
export function* figuresIn(text: string): Generator<Figure> {
  for (let figure = figureFrom(text, 0); figure; figure = figureFrom(text, figure.end)) {
    // The digits of COVID-19 or SHA-256 belong to the word.
    if (/[A-Za-z]-$/.test(text.slice(Math.max(0, figure.start - 2), figure.start)) && !afterUnit(text, figure)) continue
    figure = withSmallerParts(text, figure)
    yield figure
  }
}

function afterUnit(text: string, figure: Figure): boolean {
  return /\d ?[A-Za-z]{1,3}-$/.test(text.slice(Math.max(0, figure.start - 6), figure.start))
}

/** The one number in a text. */
export function parseQuantity(text: string, settle: () => DecimalMark = english): Quantity {
  const [figure, another] = figuresIn(plainCharacters(text))
  const shown = (): string => `The text is ${quote(text)}.`
  if (!figure) throw new Problem('the text holds no number. Point the reading at the figure itself.', shown())
  if (another) throw new Problem('the text holds several numbers. Add `match` to say which one is meant.', shown())
  const value = figure.read(settle)
  if (value === undefined || !Number.isFinite(value)) {
    throw new Problem('the digits in the text do not make a number. Add `match` to take a part of them.', shown())
  }
  return { value, unit: figure.unit }
}

/** A text that is a number with at most a unit, as in a config, or else undefined. */
export function parseExactly(text: string, settle: () => DecimalMark = english): Quantity | undefined {
  const plain = plainCharacters(text).trim().replace(/^\+/, '')
  const [figure] = figuresIn(plain)
  if (figure?.start !== 0 || figure.end !== plain.length) return undefined
  const value = figure.read(settle)
  return value !== undefined && Number.isFinite(value) ? { value, unit: figure.unit } : undefined
}

/** Whether a text is a figure, perhaps with a symbol before it and a word or two after, and not a sentence. */
export function looksNumeric(text: string): boolean {
  if (text.length > 80 || !/\p{Nd}/u.test(text)) return false
  const plain = plainCharacters(text)
  const [figure] = figuresIn(plain)
  if (!figure || /\p{L}/u.test(plain.slice(0, figure.start))) return false
  const rest = plain.slice(figure.end)
  return !/^(?:st|nd|rd|th|xx)\b/.test(rest) && (rest.match(/\p{L}+/gu)?.length ?? 0) <= 2
}
