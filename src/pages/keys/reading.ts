import { groupBy } from '../../core/collections.js'
import type { RowItem } from '../../core/items/row.js'
import { LIMITS } from '../../core/limits.js'
import type { Quantity } from '../../core/numbers/parse.js'
import { listOf, Problem, quote } from '../../core/problem.js'
import type { Page } from '../tree/page.js'
import { textOf } from '../tree/text.js'
import type { Doubt, Reading } from '../types.js'
import { locate, type Located } from './locate.js'
import type { Match } from './match.js'
import { NoMatch, pickFrom, SeveralMatches } from './pick.js'
import { combineQuantities, inUnit } from './quantities.js'
import { quantityOf } from './parse-match.js'

export interface PageFigure extends Quantity {
  /** What `by` or `size` asks for. */
  readonly rows?: readonly RowItem[]
  /** The figure stands, with this warning. */
  readonly doubt?: Problem
}

/** A reading's figures by the row that `each` names, or its only one under ''. Empty when optional and absent. */
export type Quantities = ReadonlyMap<string, PageFigure>

type Parse = (match: Match) => Quantity

const PLACE_KEYS = ['select', 'attribute', 'row', 'column', 'each', 'label', 'json'] as const

function describeReading(reading: Reading): string {
  const keys = PLACE_KEYS.flatMap(key => (reading[key] === undefined ? [] : `${key}: ${reading[key]}`))
  if (reading.match) keys.push(`match: ${reading.match.source}`)
  if (typeof reading.pick === 'number') keys.push(`pick: ${reading.pick}`)
  return keys.map(key => `\`${key}\``).join(', ')
}

/** Undefined if one of them holds no figure. */
function parseAll(matches: readonly Match[], parse: Parse): Quantity[] | undefined {
  try {
    return matches.map(parse)
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}

/**
 * A page may show one figure twice: with its label in a card and in a sentence, or in a table that it prints twice.
 * The cells of one column are several figures, also on a day when they are equal.
 */
function withoutRepeats(matches: Match[], { label, each, pick = 'single' }: Reading, parse: Parse): Match[] {
  if (pick !== 'single' || each !== undefined || matches.length < 2) return matches
  const places = matches.flatMap(({ place }) => place ?? [])
  if (new Set(places.map(({ table }) => table)).size < places.length) return matches
  const distinct = new Set(parseAll(matches, parse)?.map(({ value, unit }) => `${value} ${unit}`))
  const areCopies = (): boolean => new Set(places.map(({ table }) => textOf(table.element))).size === 1
  return distinct.size === 1 && (label !== undefined || areCopies()) ? matches.slice(0, 1) : matches
}

function severalMatches(matches: readonly Match[], reading: Reading, parse: Parse): Problem {
  const values = matches.length > 13 ? undefined : parseAll(matches, parse)?.map(({ value }) => value)
  const listed = values ? ` (${values.join(', ')})` : ''
  const fix = matches[0]?.key === undefined ? 'Narrow it' : 'Give `each` a column whose cells differ'
  return new Problem(
    `${describeReading(reading)} has ${matches.length} matches${listed}. ${fix}, or set \`pick\` (first, last, sum, …).`,
    `They are ${listOf(matches.map(({ text, key }) => (key ? `${quote(key)}: ` : '') + quote(text)))}.`
  )
}

/** `default` is advised only where the figure may simply be absent. */
async function noMatch(page: Page, located: Located, reading: Reading): Promise<Problem> {
  const doubt = await (await import('../absence/doubt.js')).doubtOfAbsence(page, reading)
  const advice = doubt
    ? `: ${doubt.cause}`
    : '. Check it against the page; set `default` or `optional` if the figure may be absent.'
  return new Problem(
    `nothing matches ${describeReading(reading)}${advice}`,
    [doubt?.detail, located.describe()].filter(Boolean).join(' ')
  )
}

/** Why a figure that stands for "none" may be wrong. `used` are the matches that it was made of. */
async function doubtOfNone(page: Page, reading: Reading, used: readonly Match[]): Promise<Doubt | undefined> {
  const [first] = used
  if (first && (page.kind !== 'html' || !page.bytes.includes('<script'))) return undefined
  if (first && !first.saysNone && !first.element) return undefined
  const { doubtOfAbsence, doubtOfPlaceholder, doubtOfScripts } = await import('../absence/doubt.js')
  if (!first) return doubtOfAbsence(page, reading)
  return first.saysNone
    ? doubtOfScripts(page.overview, reading)
    : first.element && doubtOfPlaceholder(page, first.element)
}

/** The figure with its rows and warnings. Rows that cannot be had are a warning too: the figure stands. */
async function completed(
  page: Page,
  reading: Reading,
  quantity: Quantity,
  used: readonly Match[],
  parse: Parse
): Promise<PageFigure> {
  const found = used.length === 0 || quantity.value === 0 ? await doubtOfNone(page, reading, used) : undefined
  const lead = `${used.length === 0 ? 'nothing matches ' : ''}${describeReading(reading)}`
  if (found?.isSure)
    throw new Problem(`${lead}, but that cannot count as ${quantity.value}: ${found.cause}`, found.detail)
  const doubt = found && new Problem(`${lead}, and ${quantity.value} may be wrong: ${found.cause}`, found.detail)
  const { by } = reading
  if (by === undefined) return doubt ? { ...quantity, doubt } : quantity
  try {
    return { ...quantity, doubt, rows: (await import('./rows.js')).rowsBehind(used, { ...reading, by }, parse) }
  } catch (error) {
    if (error instanceof Problem) return { ...quantity, doubt: error.at('its rows are not listed') }
    throw error
  }
}

/** Reads a page by the keys of one reading. `scale` brings each figure into the unit that it is added up in. */
export async function readQuantities(
  page: Page,
  reading: Reading,
  scale = (quantity: Quantity): Quantity => inUnit(quantity, reading.unit ?? null)
): Promise<Quantities> {
  const { each, pick } = reading
  const located = await locate(page, reading)
  const parse: Parse = match => scale(quantityOf(match, page, reading))
  const isLazy = each === undefined && (pick === 'first' || typeof pick === 'number')
  const all = isLazy ? [] : withoutRepeats([...located.matches], reading, parse)
  if ((pick === 'sum' || pick === 'mean') && all.some(({ place }) => place))
    (await import('./spanned.js')).refuseUnlikeColumns(all)
  const groups =
    each === undefined || all.length === 0
      ? [['', isLazy ? located.matches : all] as const]
      : groupBy(all, match => match.key ?? '')
  if (groups instanceof Map && groups.size > LIMITS.measures) {
    throw new Problem(`\`each\` gives ${groups.size} measures, more than the limit of ${LIMITS.measures}.`)
  }
  const quantities = new Map<string, PageFigure>()
  const picking = { ...reading, default: reading.default && scale(reading.default) }
  for (const [key, matches] of groups) {
    const used: Match[] = pick === 'count' ? [...matches] : []
    const use: Parse = match => (used.push(match), parse(match))
    try {
      const quantity = await pickFrom(matches, picking, { parse: use, combine: combineQuantities })
      if (quantity) quantities.set(key, await completed(page, reading, quantity, used, parse))
    } catch (error) {
      if (error instanceof SeveralMatches) throw severalMatches([...matches], reading, parse)
      throw error instanceof NoMatch ? await noMatch(page, located, reading) : error
    }
  }
  return quantities
}
