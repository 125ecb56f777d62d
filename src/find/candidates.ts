import type { Element } from 'domhandler'
import type { Page } from '../page/page.js'
import { cellsOf } from '../page/table.js'
import { elementsIn, isHidden, textOf } from '../page/text.js'
import { tableOf } from '../read/cells.js'
import { everyPair, joined, type Candidate } from './candidate.js'
import { cheapestFirst, COST } from './cost.js'
import { pathTo } from './json-paths.js'
import { labelsBeside, labelsOnLine } from './label-places.js'
import { patternsIn, surroundingsOf } from './patterns.js'
import { lineageOf, selectorOf } from './selectors.js'
import type { Spot } from './spots.js'
import { placesInTable } from './table-places.js'
import { hasFigure, wordsOf } from './wording.js'

const ANYWHERE: Candidate = { keys: {}, cost: 0 }
const MOST_SCOPES = 12

function scopeOf(twin: Page, element: Element, spot: Spot): Candidate {
  const { css, cost } = selectorOf(twin, element, spot.unit === undefined)
  return { keys: { select: css }, cost }
}

function shownText(twin: Page, node: Element): string {
  return twin.remember(node.attribs, () => textOf(node))
}

/**
 * The ways to take the figure out of a text. Alone in it, it needs none; but where the text is a sentence,
 * `wordsCost` favours a pattern, since the next page's only figure there may be another.
 */
function extractions(text: string, spot: Spot, { isPadded = false, wordsCost = 0 } = {}): Candidate[] {
  const around = surroundingsOf(text, spot)
  if (!around) return []
  const rest = `${around.before}\n${around.after}`
  const whole = hasFigure(rest) ? [] : [{ keys: {}, cost: wordsOf(rest).length > 0 ? wordsCost : 0 }]
  if (whole[0]?.cost === 0) return whole
  return [...whole, ...patternsIn(around, spot, isPadded).map(({ match, cost }) => ({ keys: { match }, cost }))]
}

function inCell(twin: Page, cell: Element, spot: Spot, scopes: (table: Element) => Candidate[]): Candidate[] {
  const table = lineageOf(cell).find(({ name }) => name === 'table')
  if (!table) return []
  const places = placesInTable(tableOf(twin, table), cell)
  return everyPair(scopes(table), everyPair(places, extractions(textOf(cell), spot).slice(0, 2)))
}

function byLabel(line: string, holders: readonly Element[], spot: Spot): Candidate[] {
  const around = surroundingsOf(line, spot)
  const beside = holders.flatMap(holder => {
    const own = surroundingsOf(textOf(holder), spot)
    return own && wordsOf(own.before + own.after).length <= 3 ? labelsBeside(holder, own) : []
  })
  return cheapestFirst([...beside, ...(around ? labelsOnLine(around) : [])]).flatMap(({ label, context, cost }) => {
    const narrowing = [
      ANYWHERE,
      ...extractions(context, spot)
        .filter(({ keys }) => keys.match)
        .slice(0, 1)
    ]
    return everyPair([{ keys: { label }, cost }], narrowing)
  })
}

function inPlainText(twin: Page, spot: Spot): Candidate[] {
  const text = twin.remember('text', () => textOf(twin.root))
  const cells = twin.remember('find: marked cells', () =>
    twin.tables
      .flatMap(table => [...elementsIn(table)].filter(({ name }) => name === 'tr').flatMap(cellsOf))
      .filter(cell => textOf(cell).includes(spot.marker.slice(0, -2)))
  )
  const cell = cells.find(one => textOf(one).includes(spot.marker))
  return [
    ...(cell ? inCell(twin, cell, spot, () => [{ keys: {}, cost: 0.5 }]) : []),
    ...byLabel(text, [], spot),
    ...extractions(text, spot, { isPadded: true, wordsCost: COST.end })
  ]
}

function inMarkup(twin: Page, element: Element, spot: Spot): Candidate[] {
  const lineage = lineageOf(element)
  const hiddenAt = lineage.findIndex(isHidden)
  const shown = lineage.slice(0, hiddenAt < 0 ? undefined : hiddenAt + 1).slice(0, MOST_SCOPES)
  const scopes = (elements: readonly Element[]): Candidate[] =>
    elements.filter(({ name }) => !/^(?:html|body)$/.test(name)).map(one => scopeOf(twin, one, spot))
  const wholePage = hiddenAt < 0 ? [ANYWHERE] : []
  const holders = shown.slice(0, 5).filter(one => one.children.length < 200 && shownText(twin, one).length < 2000)
  const cell = shown.find(({ name }) => name === 'td' || name === 'th')
  const tableScopes = (table: Element): Candidate[] => [ANYWHERE, ...scopes(lineageOf(table).slice(0, 4))]
  const isPadded = lineage.some(({ name }) => name === 'pre')
  const inText = (text: string): Candidate[] => extractions(text, spot, { isPadded, wordsCost: COST.tag })
  const line = shownText(twin, holders.at(-1) ?? element)
  // A sentence is safer inside an element than anywhere on the page.
  const sentences = [
    ...shown.slice(0, 6).flatMap(one => everyPair(scopes([one]), inText(shownText(twin, one)))),
    ...(hiddenAt < 0
      ? everyPair([{ keys: {}, cost: 3.25 }], inText(twin.remember('text', () => textOf(twin.root))))
      : [])
  ]
  const labelScopes = [...wholePage, ...scopes(shown)]
  // Names in XML are firmer than texts that happen to stand side by side.
  const labels = everyPair([{ keys: {}, cost: twin.kind === 'xml' ? COST.field : 0 }], byLabel(line, holders, spot))
  return [...(cell ? inCell(twin, cell, spot, tableScopes) : []), ...everyPair(labelScopes, labels), ...sentences]
}

/** Readings that may lead to a spot, in no order and not yet checked. */
export function candidatesFor(twin: Page, spot: Spot): Candidate[] {
  const { home } = spot
  const anyScript: Candidate = { keys: { select: 'script' }, cost: COST.className }
  if (home.kind === 'json') {
    const { documents, element, attribute } = home.data
    const [index = 0, ...keys] = home.path
    const { json, cost, text } = pathTo(documents[Number(index)], keys)
    const anyHolder = attribute ? { keys: { select: `[${attribute}]` }, cost: COST.className } : anyScript
    const scopes = element ? [scopeOf(twin, element, spot), anyHolder] : [ANYWHERE]
    return everyPair(scopes, everyPair([{ keys: { attribute, json }, cost }], extractions(text, spot)))
  }
  if (home.kind === 'attribute') {
    const { element, attribute } = home
    const isCell = element.name === 'td' || element.name === 'th'
    const table = isCell ? lineageOf(element).find(({ name }) => name === 'table') : undefined
    const cells = table ? placesInTable(tableOf(twin, table), element) : []
    const places = [scopeOf(twin, element, spot), ...cells].map(place =>
      joined(place, { keys: { attribute }, cost: 0 })
    )
    return everyPair(places, extractions(element.attribs[attribute] ?? '', spot))
  }
  if (home.kind === 'code') {
    const patterns = extractions(textOf(home.element), spot, { wordsCost: Infinity })
    return everyPair([scopeOf(twin, home.element, spot), anyScript], patterns)
  }
  return twin.kind === 'html' || twin.kind === 'xml' ? inMarkup(twin, home.element, spot) : inPlainText(twin, spot)
}
