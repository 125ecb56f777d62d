export type DecimalMark = '.' | ','

/** The digits of a number with its grouping and decimal marks, but no sign or exponent. */
export const DIGITS = String.raw`[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d)){1,110}(?:[.,]\d+){0,110}|\d+(?:[.,]\d+){0,110}`

const ZEROS = [0xff10, 0x660, 0x6f0, 0x966]
const MARKS = new Map(Object.entries({ '％': '%', '٪': '%', '．': '.', '٫': '.', '٬': "'", '：': ':' }))

/** Reduces the many ways to print digits, spaces, apostrophes and minus signs to one each. */
export function plainCharacters(text: string): string {
  if (!/[^\n -~]/.test(text)) return text
  return text
    .replace(/[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .replace(/[^\S\n\t]/g, ' ')
    .replace(/[’ʼ‘]/g, "'")
    .replace(/− (?=\d)/g, '-')
    .replace(/[−–‒‐‑﹣－]/g, '-')
    .replace(/[％٪．٫٬：]/g, mark => MARKS.get(mark) ?? mark)
    .replace(/[０-９٠-٩۰-۹०-९]/g, digit => {
      const code = digit.charCodeAt(0)
      return String(code - (ZEROS.find(zero => code >= zero && code < zero + 10) ?? code))
    })
}

const GROUPED = String.raw`[1-9]\d{0,2}(?:G\d{3})+|[1-9]\d?(?:G\d{2})+G\d{3}`
const shape = (group: string, mark: string): RegExp =>
  new RegExp(String.raw`^(?:\d*|${GROUPED.replaceAll('G', group)}|\d{1,3}(?:[ '_]\d{3})+)(?:${mark}\d+)?$`)
const SHAPES: Readonly<Record<DecimalMark, RegExp>> = { '.': shape(',', '\\.'), ',': shape('\\.', ',') }

/** The decimal marks under which these digits are a number: none for `1.2.3`, both for `1,234` and `12`. */
export function possibleMarks(digits: string): DecimalMark[] {
  return (['.', ','] as const).filter(mark => SHAPES[mark].test(digits))
}

/** `settle` is asked only when the digits can be read two ways. */
export function valueOfDigits(digits: string, exponent: string, settle: () => DecimalMark): number | undefined {
  if (!/[.,]/.test(digits)) return Number(digits.replace(/[ '_]/g, '') + exponent)
  const marks = possibleMarks(digits)
  // The mark in 1,234e5 is a decimal one: a mantissa has no thousands.
  const mark = marks.length < 2 ? marks[0] : exponent ? (digits.includes('.') ? '.' : ',') : settle()
  if (!mark) return undefined
  return Number(digits.replace(mark === '.' ? /[, '_]/g : /[. '_]/g, '').replace(',', '.') + exponent)
}
