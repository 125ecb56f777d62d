import { groupBy } from '../../core/collections.js'
import type { Reading } from '../types.js'
import { LIMITS } from '../../core/limits.js'
import { withLeadingMinus } from '../../core/numbers/accounting.js'
import { parseQuantity, type Quantity } from '../../core/numbers/parse.js'
import type { Page } from '../tree/page.js'
import { listOf, Problem, quote } from '../../core/problem.js'
import { withImpliedUnit } from './implied-unit.js'
import { locate, readsTable, type Located } from './locate.js'
import type { Match } from './match.js'
import { NoMatch, pickFrom, SeveralMatches, type Arithmetic } from './pick.js'
import { combineQuantities, inUnit } from './quantities.js'

/** A reading's quantities by the row that `each` names, or its only one under ''. Empty when optional and absent. */
export type Quantities = ReadonlyMap<string, Quantity>

const PLACE_KEYS = ['select', 'attribute', 'row', 'column', 'each', 'label', 'json'] as const
/** Messages in place of a figure, such as "Error 500" or "timed out after 30 s", but not "Errors: 3". */
const FAILURE =
  /^\D{0,80}\b(?:(?:err|error|msg|exception|timeout|timed out|crashed|aborted|killed|see|exit code)\b|failed (?:to|after|with|at|on)\b)\D*\d/i

function describeReading(reading: Reading): string {
  const keys = PLACE_KEYS.flatMap(key => (reading[key] === undefined ? [] : `${key}: ${reading[key]}`))
  if (reading.match) keys.push(`match: ${reading.match.source}`)
  if (typeof reading.pick === 'number') keys.push(`pick: ${reading.pick}`)
  return keys.map(key => `\`${key}\``).join(', ')
}

function quantityOf(match: Match, page: Page, reading: Reading): Quantity {
  if (match.value !== undefined && !Number.isFinite(match.value)) throw new Problem('the number is too large to hold.')
  if (match.isWords) {
    throw new Problem(
      'the text that belongs to the label holds no number at its start. Add `match` to take one from it.',
      `The text is ${quote(match.text)}.`
    )
  }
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

function severalMatches(matches: readonly Match[], reading: Reading, arithmetic: Arithmetic): Problem {
  const values = matches.slice(0, 13).flatMap(match => {
    try {
      return [String(arithmetic.parse(match).value)]
    } catch {
      return []
    }
  })
  const listed = values.length === matches.length ? ` (${values.join(', ')})` : ''
  const fix = matches[0]?.key === undefined ? 'Narrow it' : 'Give `each` a column whose cells differ'
  return new Problem(
    `${describeReading(reading)} has ${matches.length} matches${listed}. ${fix}, or set \`pick\` (first, last, sum, …).`,
    `They are ${listOf(matches.map(({ text, key }) => (key ? `${quote(key)}: ` : '') + quote(text)))}.`
  )
}

function noMatch(located: Located, reading: Reading): Problem {
  return new Problem(
    `nothing matches ${describeReading(reading)}. Check it against the page; set \`default\` or \`optional\` if the figure may be absent.`,
    located.describe()
  )
}

/** Reads a page by the keys of one reading. `scale` brings each figure into the unit that it is added up in. */
export async function readQuantities(
  page: Page,
  reading: Reading,
  scale = (quantity: Quantity): Quantity => inUnit(quantity, reading.unit ?? null)
): Promise<Quantities> {
  const located = await locate(page, reading)
  const arithmetic: Arithmetic = { parse: match => scale(quantityOf(match, page, reading)), combine: combineQuantities }
  const isLazy = reading.each === undefined && (reading.pick === 'first' || typeof reading.pick === 'number')
  const all = isLazy ? [] : [...located.matches]
  const groups =
    reading.each === undefined || all.length === 0
      ? [['', isLazy ? located.matches : all] as const]
      : groupBy(all, match => match.key ?? '')
  if (groups instanceof Map && groups.size > LIMITS.measures) {
    throw new Problem(`\`each\` gives ${groups.size} measures, more than the limit of ${LIMITS.measures}.`)
  }
  const quantities = new Map<string, Quantity>()
  for (const [key, matches] of groups) {
    try {
      const fallback = reading.default && scale(reading.default)
      const quantity = await pickFrom(matches, { ...reading, default: fallback }, arithmetic)
      if (quantity) quantities.set(key, quantity)
    } catch (error) {
      if (error instanceof SeveralMatches) throw severalMatches([...matches], reading, arithmetic)
      throw error instanceof NoMatch ? noMatch(located, reading) : error
    }
  }
  return quantities
}
