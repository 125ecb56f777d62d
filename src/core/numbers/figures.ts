import { DIGITS, valueOfDigits, type DecimalMark } from './digits.js'
import { convert, isTime, unitNamed } from './units.js'

/** Where a number stands in a text. `read` gives undefined for digits that are no number, such as a version. */
export interface PrintedNumber {
  readonly start: number
  readonly end: number
  readonly unit: string | null
  read(settle: () => DecimalMark): number | undefined
}

// Digits that continue a word (p95, DB3, v1.2) are no number.
const FIGURE = new RegExp(
  String.raw`(?<![A-Za-z\d_]|\d[.,])(-(?:[$\u20ac\xa3\xa5\u20b9] ?)?)?` +
    String.raw`(?:(\d+(?::\d\d){1,2}(?:[.,]\d+)?)(?![\d:])|(${DIGITS}|(?<![.,)\]%])\.\d+(?:[.,]\d+)?)([eE][-+]?\d+)?)`,
  'g'
)
const SUFFIX = /( {0,2})(%|毫?秒|[万萬億亿]|[A-Za-zµμа-яА-Я]{1,20}(?:\/[A-Za-z]{1,20})?(?![A-Za-zÀ-ÖØ-öø-žа-яА-Я'-]))/y
const RANGE_UNIT = /( ?)([A-Za-zµμ]{1,3})(?=-\d)/y
/** In "Mean: 12 Min: 3", the 12 is not in minutes. */
const NEXT_NAME = / +(?:min|[A-Z][a-z]+) ?[:=]/y
const NEXT_PART = /(?:,? ?| and )(?=\d)/y
/** What makes digits a part of something else: 3f9c2ab, 0x1F, 1h30, 1½, 10². */
const RUNS_ON = /[A-Za-z_]{1,40}\d|[¼-¾⅐-⅞¹²³⁰⁴-⁻]| [¼-¾⅐-⅞]/y
const NAME_ENDING = /(?:st|nd|rd|th|xx|XX|%ile)\b/y
const powers = (table: Record<number, string>): Map<string, number> =>
  new Map(Object.entries(table).flatMap(([power, words]) => words.split(' ').map(word => [word, Number(power)])))
const POWERS = powers({
  3: 'k K thousand Thousand Tsd тыс',
  4: '万 萬',
  6: 'M million Million millions Millionen Mio mln млн',
  8: '億 亿',
  9: 'G bn billion Billion Mrd Milliarden млрд',
  12: 'trillion Trillion'
})
/** After a currency sign, these are not minutes and bytes. */
const MONEY_POWERS = powers({ 6: 'm mn MM', 9: 'b B', 12: 'T tn' })
const ENDS_IN_CURRENCY = /\p{Sc} ?-?$/u

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

const factorOf = (unit: string | null): number => unitNamed(unit)?.factor ?? 0

/** "1:30" is 90 seconds, and "1:30 h" is 90 minutes. */
function secondsOnClock(clock: string, word: string): number | undefined {
  const parts = clock.replace(',', '.').split(':').map(Number)
  if (parts.slice(1).some(part => part >= 60)) return undefined
  const seconds = parts.reduce((total, part) => total * 60 + part)
  return Number((parts.length === 2 && factorOf(word) === factorOf('h') ? seconds * 60 : seconds).toPrecision(15))
}

function figureFrom(text: string, from: number, glued = false): PrintedNumber | undefined {
  const match = glued ? matchAt(FIGURE, text.slice(from, from + 64), 0) : matchAt(FIGURE, text, from)
  if (!match) return undefined
  const [all, sign, clock, digits = '', exponent = ''] = match
  const start = match.index + (glued ? from : 0)
  const end = start + all.length
  const signed = (value: number | undefined): number | undefined => (sign && value ? -value : value)
  const named = matchAt(NEXT_NAME, text, end) ? null : (matchAt(SUFFIX, text, end) ?? matchAt(RANGE_UNIT, text, end))
  const [suffix = '', , word = ''] = named ?? []
  if (clock) {
    return {
      start,
      end: end + (isTime(word) ? suffix.length : 0),
      unit: 's',
      read: () => signed(secondsOnClock(clock, word))
    }
  }
  const digitsStart = start + (sign?.length ?? 0)
  const isMoney = MONEY_POWERS.has(word) && ENDS_IN_CURRENCY.test(text.slice(Math.max(0, digitsStart - 3), digitsStart))
  const power = exponent ? undefined : (isMoney ? MONEY_POWERS : POWERS).get(word)
  const unit = word && !isMoney && unitNamed(word) ? word : null
  const read = (settle: () => DecimalMark): number | undefined => {
    const value = valueOfDigits(digits, exponent, settle)
    return signed(value !== undefined && power ? Number((value * 10 ** power).toPrecision(15)) : value)
  }
  return { start, end: end + (unit || power ? suffix.length : 0), unit, read }
}

/** Joins `2m 3s` into one time. Parts must get smaller: `3s 5s` stays two numbers. */
function withSmallerParts(text: string, first: PrintedNumber): PrintedNumber {
  const gap = first.unit && isTime(first.unit) ? matchAt(NEXT_PART, text, first.end) : null
  const next = gap && figureFrom(text, first.end + gap[0].length, true)
  if (!next || !isTime(next.unit) || factorOf(next.unit) >= factorOf(first.unit)) return first
  if (/[.,:]\d/.test(text.slice(first.start, first.end))) return first
  const rest = withSmallerParts(text, next)
  const read = (settle: () => DecimalMark): number | undefined => {
    const [large, small] = [first.read(settle), rest.read(settle)]
    if (large === undefined || small === undefined) return undefined
    const size = Math.abs(convert(large, first.unit, rest.unit) ?? NaN) + small
    return text[first.start] === '-' && size ? -size : size
  }
  return { start: first.start, end: rest.end, unit: rest.unit, read }
}

/** The digits of SHA-256, 95th, 5xx and #DIV/0! belong to the word. Those after `3s-` end a range. */
function isPartOfName(text: string, { start, end }: PrintedNumber): boolean {
  if (matchAt(NAME_ENDING, text, end) || text.endsWith('#DIV/', start)) return true
  const before = text[start - 1] === '-' ? text.slice(Math.max(0, start - 6), start) : ''
  return /[A-Za-z]-$/.test(before) && !/\d ?[A-Za-z]{1,3}-$/.test(before)
}

/** The numbers in a text that has been through `plainCharacters`. */
export function* figuresIn(text: string): Generator<PrintedNumber> {
  for (let found = figureFrom(text, 0); found; found = figureFrom(text, found.end)) {
    if (isPartOfName(text, found)) continue
    found = withSmallerParts(text, found)
    const hasSuffix = /\D/.test(text[found.end - 1] ?? '')
    const runsOn = hasSuffix
      ? /[A-Za-z]\d/.test(text.slice(found.end - 1, found.end + 1))
      : matchAt(RUNS_ON, text, found.end)
    yield runsOn ? { ...found, read: () => undefined } : found
  }
}
