import { plainCharacters, possibleMarks, type DecimalMark } from '../../core/numbers/digits.js'
import { parseExactly, type Quantity } from '../../core/numbers/parse.js'
import { unitNamed } from '../../core/numbers/units.js'
import { Problem, quote } from '../../core/problem.js'

const LONGEST = 80
const BLANK = /^(?:|[-–—?]|#?n\/?[av]|nan|null|none)$/i
const CURRENCY = /^(-?)[$€£¥₹] ?| ?[$€£¥₹]$/

export const isBlank = (cell: string): boolean => BLANK.test(cell.trim())

/** The number that a cell is, with its unit. */
export function quantityIn(cell: string, settle?: () => DecimalMark): Quantity | undefined {
  if (cell.length > LONGEST) return undefined
  const quantity = parseExactly(plainCharacters(cell).trim().replace(CURRENCY, '$1'), settle)
  return quantity && unitNamed(quantity.unit)?.base === '%' ? { ...quantity, unit: '%' } : quantity
}

/** Settles `1,234` by the file's other numbers. Where they do not, semicolons speak for a decimal comma. */
export function decimalMarkIn(cells: readonly string[], delimiter: string): DecimalMark {
  const evidence = new Map<DecimalMark, string>()
  let pointed: string | undefined
  for (const cell of cells) {
    const digits = /[\d.][\d.,' ]*\d/.exec(plainCharacters(cell.slice(0, LONGEST)))?.[0] ?? ''
    const [mark, other] = cell.includes(':') ? [] : possibleMarks(digits)
    if (mark && !other) evidence.set(mark, cell)
    else if (other && digits.includes('.')) pointed = cell
  }
  const [only, second] = evidence.keys()
  if (only && !second) return only
  if (!only && delimiter !== ';') return '.'
  if (!only && !pointed) return ','
  const cause = second
    ? `the file has both ${[...evidence.values()].map(cell => quote(cell)).join(' and ')}`
    : 'no other number settles it'
  throw new Problem(`the number can be read two ways, and ${cause}. Add --decimal . or --decimal , to say which.`)
}
