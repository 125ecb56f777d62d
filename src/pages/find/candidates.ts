import type { AnyNode, Element, ParentNode } from 'domhandler'
import { cached, groupBy } from '../../core/collections.js'
import { MIB } from '../../core/limits.js'
import type { Table } from '../tree/headers.js'
import type { Page } from '../tree/page.js'
import { cellKey, cellsOf } from '../tree/table.js'
import { elementsIn, isHidden, isInside, keyOf, textOf } from '../tree/text.js'
import { tableOf } from '../keys/cells.js'
import { costlier, everyPair, type Candidate } from './candidate.js'
import { cheapestFirst, COST } from './cost.js'
import { pathsTo, valueAt } from './json-paths.js'
import { labelsBeside, labelsOnLine } from './label-places.js'
import { isCountOfWhatFollows, patternsIn, surroundingsOf } from './patterns.js'
import { lineageOf, selectorOf } from './selectors.js'
import type { Data, JsonKey } from './sightings.js'
import type { Spot } from './spots.js'
import { tagOf } from './steps.js'
import { hasHeaders, placesInTable } from './table-places.js'
import { hasFigure, wordsOf } from './wording.js'

const ANYWHERE: Candidate = { keys: {}, cost: 0 }
const ANY_SCRIPT: Candidate = { keys: { select: 'script' }, cost: COST.className }
const MOST_SCOPES = 12
const LONG_TABLE = 2000

export const isLarge = (page: Page): boolean => page.bytes.length > MIB

function scopesOf(twin: Page, elements: readonly Element[], spot: Spot): Candidate[] {
  return elements
    .filter(({ name }) => name !== 'html' && name !== 'body')
    .map(element => selectorOf(twin, element, spot.unit === undefined))
    .map(({ css, cost }) => ({ keys: { select: css }, cost }))
}

function shownText(twin: Page, node: ParentNode): string {
  const texts = twin.remember('find: texts', () => new Map<ParentNode, string>())
  return cached(texts, node, () => textOf(node))
}

/**
 * The ways to take the figure out of a text. The only figure in a text needs no pattern, but in a sentence
 * `wordsCost` favours one: "3 passed" may read "3 failed" on the next page.
 */
function extractions(text: string, spot: Spot, { isPadded = false, wordsCost = 0 } = {}): Candidate[] {
  const around = surroundingsOf(text, spot)
  if (!around) return []
  const rest = `${around.before}\n${around.after}`
  const whole = hasFigure(rest) ? [] : [{ keys: {}, cost: wordsOf(rest).length > 0 ? wordsCost : 0 }]
  if (whole[0]?.cost === 0) return whole
  return [...whole, ...patternsIn(around, spot, isPadded).map(({ match, cost }) => ({ keys: { match }, cost }))]
}

function tableRound(twin: Page, cell: Element): Table | undefined {
  const table = /^t[dh]$/.test(cell.name) && lineageOf(cell).find(({ name }) => name === 'table')
  return table ? tableOf(twin, table) : undefined
}

function inCell(table: Table, cell: Element, spot: Spot): Candidate[] {
  return everyPair(placesInTable(table, cell), extractions(textOf(cell), spot).slice(0, 2))
}

function byLabel(line: string, holders: readonly Element[], spot: Spot): Candidate[] {
  const around = surroundingsOf(line, spot)
  const beside = holders.flatMap(holder => {
    const own = surroundingsOf(textOf(holder), spot)
    return own && wordsOf(own.before + own.after).length <= 3 ? labelsBeside(holder, own) : []
  })
  return cheapestFirst([...beside, ...(around ? labelsOnLine(around) : [])]).flatMap(({ label, context, cost }) => {
    const narrowing = extractions(context, spot, { wordsCost: COST.tag }).filter(({ keys }) => keys.match)
    const own = surroundingsOf(context, spot)
    const asItIs = { keys: {}, cost: own && isCountOfWhatFollows(own) ? COST.field : 0 }
    return everyPair([{ keys: { label }, cost }], [asItIs, ...narrowing.slice(0, 1)])
  })
}

function inPlainText(twin: Page, spot: Spot): Candidate[] {
  const text = shownText(twin, twin.root)
  const cells = twin.remember('find: marked cells', () =>
    twin.tables
      .flatMap(table => [...elementsIn(table)].filter(({ name }) => name === 'tr').flatMap(cellsOf))
      .filter(cell => textOf(cell).includes(spot.marker.slice(0, -2)))
  )
  const cell = cells.find(one => textOf(one).includes(spot.marker))
  const table = cell && tableRound(twin, cell)
  return [
    ...costlier(table ? inCell(table, cell, spot) : [], 0.5),
    ...byLabel(text, [], spot),
    ...extractions(text, spot, { isPadded: true, wordsCost: COST.end })
  ]
}

/** A label that also heads a column elsewhere gains a second figure when that table has a single row. */
function isAlsoHeader(twin: Page, label: string | undefined, element: Element): boolean {
  const headers = twin.remember('find: headers', () => groupBy(twin.select('thead th'), cellKey))
  const lineage = new Set<AnyNode>(lineageOf(element).filter(({ name }) => name === 'table'))
  return !!headers.get(keyOf(label ?? ''))?.some(header => !isInside(header, lineage))
}

/** By the words round the figure. `shown` runs from its element outwards, as far as it is in sight. */
function byWords(twin: Page, shown: readonly [Element, ...Element[]], spot: Spot): Candidate[] {
  const [element] = shown
  const wholePage = shown.some(isHidden) ? [] : [ANYWHERE]
  const isBulky = (one: Element, depth: number): boolean =>
    depth > 4 || one.children.length > 200 || shownText(twin, one).length > 2000
  const holders = shown.slice(0, shown.some(isBulky) ? shown.findIndex(isBulky) : undefined)
  const widest = holders.at(-1) ?? element
  const isPadded = shown.some(({ name }) => name === 'pre')
  const inText = (node: ParentNode): Candidate[] =>
    extractions(shownText(twin, node), spot, { isPadded, wordsCost: COST.tag })
  // On a large page, the text of an outer element takes longer to gather than it is worth.
  const containers = isLarge(twin) ? [...new Set([element, ...holders])] : shown.slice(0, 6)
  const anywhere = isLarge(twin) ? inText(widest).filter(({ keys }) => keys.match) : inText(twin.root)
  // In XML, an element's name is safer than the text next to it.
  const labels = costlier(byLabel(shownText(twin, widest), holders, spot), twin.kind === 'xml' ? COST.field : 0)
  return [
    ...everyPair(scopesOf(twin, shown.slice(0, MOST_SCOPES), spot), labels),
    ...everyPair(wholePage, labels).flatMap(one =>
      costlier([one], isAlsoHeader(twin, one.keys.label, element) ? COST.nearbyText : 0)
    ),
    ...containers.flatMap(one => everyPair(scopesOf(twin, [one], spot), inText(one))),
    // A sentence is safer inside an element with a name than anywhere on the page.
    ...everyPair(costlier(wholePage, COST.className + 0.25), anywhere)
  ]
}

function inMarkup(twin: Page, element: Element, spot: Spot): Candidate[] {
  const lineage = lineageOf(element)
  const hiddenAt = lineage.findIndex(isHidden)
  const shown = [element, ...lineage.slice(1, hiddenAt < 0 ? undefined : hiddenAt + 1)] as const
  const cell = shown.find(({ name }) => name === 'td' || name === 'th')
  const table = cell && tableRound(twin, cell)
  if (!table) return byWords(twin, shown, spot)
  const tableScopes = [ANYWHERE, ...scopesOf(twin, lineageOf(table.element).slice(0, 4), spot)]
  const cells = everyPair(tableScopes, inCell(table, cell, spot))
  if (!hasHeaders(table) || /\p{L}{4}/u.test(textOf(cell))) return [...cells, ...byWords(twin, shown, spot)]
  if (table.rows.length > LONG_TABLE && cells.some(({ keys }) => keys.column !== undefined)) return cells
  // In a table with headers, `row` and `column` are safer than a neighbouring cell's text.
  const goesByText = ({ keys }: Candidate): boolean => keys.label !== undefined || !!keys.select?.includes(':contains(')
  return [...cells, ...byWords(twin, shown, spot).flatMap(one => costlier([one], goesByText(one) ? COST.doubtful : 0))]
}

function inData(
  twin: Page,
  { documents, element, attribute, variable }: Data,
  path: readonly JsonKey[],
  spot: Spot
): Candidate[] {
  const [index, ...keys] = path
  const anyHolder = attribute ? { keys: { select: `[${attribute}]` }, cost: COST.className } : ANY_SCRIPT
  const byVariable = variable ? [{ keys: { select: `script:contains("${variable}")` }, cost: COST.className + 1 }] : []
  const scopes = element ? [...scopesOf(twin, [element], spot), anyHolder, ...byVariable] : [ANYWHERE]
  const paths = pathsTo(documents[Number(index)], keys).map(({ json, cost }) => ({ keys: { attribute, json }, cost }))
  return everyPair(scopes, everyPair(paths, extractions(String(valueAt(documents, path)), spot)))
}

function inAttribute(twin: Page, element: Element, attribute: string, spot: Spot): Candidate[] {
  const table = tableRound(twin, element)
  const { css, cost } = selectorOf(twin, element, spot.unit === undefined)
  const anyLikeIt = { keys: { select: tagOf(element) }, cost: COST.tag + 1 }
  const places = [{ keys: { select: css }, cost }, anyLikeIt, ...(table ? placesInTable(table, element) : [])]
  const values = extractions(element.attribs[attribute] ?? '', spot, { wordsCost: COST.className })
  return everyPair(places, everyPair([{ keys: { attribute }, cost: 0 }], values))
}

/** Readings that may lead to a spot, in no order and not yet checked. */
export function candidatesFor(twin: Page, spot: Spot): Candidate[] {
  return twin.remember(spot, () => proposeReadings(twin, spot))
}

function proposeReadings(twin: Page, spot: Spot): Candidate[] {
  const { home } = spot
  if (home.kind === 'json') return inData(twin, home.data, home.path, spot)
  if (home.kind === 'attribute') return inAttribute(twin, home.element, home.attribute, spot)
  if (home.kind === 'code') {
    const patterns = extractions(textOf(home.element), spot, { wordsCost: Infinity })
    return everyPair([...scopesOf(twin, [home.element], spot), ANY_SCRIPT], patterns)
  }
  return twin.kind === 'html' || twin.kind === 'xml' ? inMarkup(twin, home.element, spot) : inPlainText(twin, spot)
}
