import { Problem, quote } from '../problem.js'
import { plainCharacters, type DecimalMark } from './digits.js'
import { figuresIn } from './figures.js'

export { figuresIn, type PrintedNumber } from './figures.js'

export interface Quantity {
  readonly value: number
  /** A time, size or percent unit, as printed. Other words after a number are not units. */
  readonly unit: string | null
}

/** What pages print where a figure is missing. */
export const PLACEHOLDER = /^(?:[-–—−?∞]+|n\/?a|nan|none|null|unknown|undefined|#n\/a|#[a-z/0]+[!?]) ?%?$/i

const CURRENCY = /\b(?:USD|EUR|GBP|CHF|JPY)\b|\p{Lu}{1,2}\$/u
const DATE = /^\W*(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{4}|\d\d?\.?[ -]\p{L}{3,9}\.?[ -]\d{4})(?!\d)/u

export const english = (): DecimalMark => '.'

/** The one number in a text. */
export function parseQuantity(text: string, settle: () => DecimalMark = english): Quantity {
  // ",5" is 0.5 only at the start of the text: in "a,5" the comma separates.
  const [figure, another] = figuresIn(plainCharacters(text).replace(/(?<=^-?),(?=\d)/, '0,'))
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

/** Whether a text is a figure, perhaps with a symbol before it and a word or two after: no sentence, date or version. */
export function looksNumeric(text: string): boolean {
  if (/^\d{1,80}$/.test(text)) return true
  if (text.length > 80 || !/\p{Nd}/u.test(text)) return false
  const plain = plainCharacters(text)
  const [figure] = figuresIn(plain)
  if (figure?.read(english) === undefined || DATE.test(plain)) return false
  if (/[\p{L}©§]/u.test(plain.slice(0, figure.start).replace(CURRENCY, ''))) return false
  const words = plain.slice(figure.end).match(/\p{L}+/gu) ?? []
  // "404 Not Found" is a name.
  return words.length < 2 || (words.length === 2 && !words.every(word => /^\p{Lu}/u.test(word)))
}

/** The word after a text's number, when it is no unit or multiple that is known here. */
export function unknownUnitIn(text: string): string | undefined {
  const plain = plainCharacters(text)
  const [figure] = figuresIn(plain)
  return figure?.unit === null ? /^ ?(\p{L}+)/u.exec(plain.slice(figure.end))?.[1] : undefined
}
