import { withLeadingMinus } from '../../core/numbers/accounting.js'
import { parseQuantity, type Quantity } from '../../core/numbers/parse.js'
import { Problem, quote } from '../../core/problem.js'
import type { Page } from '../tree/page.js'
import type { Reading } from '../types.js'
import { withImpliedUnit } from './implied-unit.js'
import { readsTable } from './locate.js'
import type { Match } from './match.js'

/** Messages in place of a figure, such as "Error 500" or "timed out after 30 s", but not "Errors: 3". */
const FAILURE =
  /^\D{0,80}\b(?:(?:err|error|msg|exception|timeout|timed out|crashed|aborted|killed|see|exit code)\b|failed (?:to|after|with|at|on)\b)\D*\d/i

/** The number that one match holds, in the unit that the page gives it. */
export function quantityOf(match: Match, page: Page, reading: Reading): Quantity {
  if (match.value !== undefined && !Number.isFinite(match.value)) throw new Problem('the number is too large to hold.')
  if (match.isWords) {
    throw new Problem(
      'the text that belongs to the label holds no number at its start. Add `match` to take one from it.',
      `The text is ${quote(match.text)}.`
    )
  }
  // As in `match: '(\d+|no) errors'`.
  if (reading.match && /^no$/i.test(match.text)) return { value: 0, unit: null }
  const settle = (): '.' | ',' => reading.decimal ?? match.decimal ?? page.decimalMark
  const isCell = readsTable(reading) && !reading.match && reading.attribute === undefined && reading.json === undefined
  if (isCell && FAILURE.test(match.text)) {
    throw new Problem(
      'the cell holds a message, not a figure. Add `match` if its number is the one that you mean.',
      `The text is ${quote(match.text)}.`
    )
  }
  const quantity =
    match.value === undefined
      ? parseQuantity(isCell ? withLeadingMinus(match.text, match.column) : match.text, settle)
      : { value: match.value, unit: null }
  return quantity.unit === null && reading.unit ? withImpliedUnit(quantity, match, page, reading.unit) : quantity
}
