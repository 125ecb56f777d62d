import { isTag, type AnyNode, type Element } from 'domhandler'
import { cached, groupBy } from '../../core/collections.js'
import type { Page } from '../tree/page.js'
import { positionOf } from '../tree/position.js'
import { cellsOf, isCell } from '../tree/table.js'
import { isHidden, textOf } from '../tree/text.js'
import type { Home, JsonKey, Sighting } from './sightings.js'
import { stampAround } from './name-digits.js'

/** The penalty for digits that may be a serial number, as in "build 12" or a row's, or one of a bare list in a script. */
export const INCIDENTAL = 20

const REACH = 40
const LIST_END = 200
export const SUMMARY = /\b(?:totals?|summary|overall|all|aggregated?)\b/i
const OUT_OF_SIGHT: Readonly<Record<Home['kind'], number>> = { text: 0, attribute: 5, json: 5, code: 5 }

/** One item among many is less likely to be meant than a headline. */
const amongMany = (count: number): number => Math.min(2.5, Math.log2(Math.max(1, count / 4)))

function isSummaryRow(row: Element): boolean {
  const names = cellsOf(row)
    .slice(0, 2)
    .map(cell => (cell.children.length < 10 ? textOf(cell).slice(0, REACH) : '…'))
  const { index, siblings } = positionOf(row)
  return names.some(name => SUMMARY.test(name)) || (names[0] === '' && index === siblings.count - 1)
}

function depthInMarkup(element: Element, known: Map<Element, number>): number {
  return cached(known, element, () => {
    const { parent, name } = element
    const outer = parent && isTag(parent) ? depthInMarkup(parent, known) : 0
    const peers = positionOf(element).siblings.byName.get(name) ?? 1
    if (name === 'tr') return outer + (isSummaryRow(element) ? 0 : amongMany(peers) + 0.25)
    if (isHidden(element)) return Math.max(outer, 4)
    return /^t[dh]$/.test(name) ? outer : Math.max(outer, amongMany(name === 'li' ? peers : peers / 2))
  })
}

/** Far from both ends of a long list, a figure is not worth ranking once there are others. */
export function isDeepInList({ home }: Sighting): boolean {
  for (let at: AnyNode | null = home.kind === 'json' ? null : home.element; at && isTag(at); at = at.parent) {
    const { typeIndex, siblings } = positionOf(at)
    if (typeIndex > LIST_END && (siblings.byName.get(at.name) ?? 0) - typeIndex > LIST_END) return true
  }
  return false
}

function depthInData(documents: unknown, path: readonly JsonKey[]): number {
  let [value, longest] = [documents, 1]
  for (const key of path) {
    if (Array.isArray(value)) longest = Math.max(longest, value.length * 2)
    value = (value as Record<JsonKey, unknown>)[key]
  }
  return amongMany(longest) + Math.min(1, path.length / 10)
}

/** The 3 that starts the third row, between a 2 and a 4. */
function isRowNumber(cell: Element): boolean {
  const row = isCell(cell) && positionOf(cell).index === 0 ? cell.parent : null
  const rows = row?.parent?.children.slice(0, 12).filter(isTag) ?? []
  const numbers = rows
    .flatMap(one => cellsOf(one).slice(0, 1))
    .map(first => textOf(first))
    .filter(text => /^\d+\.?$/.test(text))
  return numbers.length > 2 && numbers.every((text, at) => parseInt(text, 10) === at + 1)
}

function incidentalPenalty(sighting: Sighting): number {
  const { home } = sighting
  const isInBareList =
    home.kind === 'json' && home.data.element?.name === 'script' && home.path.every(key => typeof key === 'number')
  return isInBareList || (home.kind === 'text' && isRowNumber(home.element)) || stampAround(sighting) ? INCIDENTAL : 0
}

function leadOf({ text, figure }: Sighting): string {
  const lead = text.slice(Math.max(0, figure.start - 200), figure.start)
  return lead.slice(lead.lastIndexOf('\n') + 1)
}

/** In plain text, lines that are built alike make a list. */
function depthsInText(sightings: readonly Sighting[]): number[] {
  const leads = sightings.map(leadOf)
  const shapes = leads.map(lead => lead.replace(/[^\s:=|,]+/g, 'x').replace(/\s+/g, ' '))
  const alike = groupBy(shapes, shape => shape)
  return leads.map((lead, at) => (SUMMARY.test(lead) ? 0 : 0.1 + amongMany(alike.get(shapes[at] ?? '')?.length ?? 1)))
}

/** For each figure: 0 in plain sight, more the less likely a reader is to mean it. */
export function visibilityPenalties(page: Page, sightings: readonly Sighting[]): number[] {
  const known = new Map<Element, number>()
  const inText = page.kind === 'text' ? depthsInText(sightings) : []
  return sightings.map((sighting, index) => {
    const { home } = sighting
    const depth =
      home.kind === 'json'
        ? depthInData(home.data.documents, home.path)
        : (inText[index] ?? depthInMarkup(home.element, known))
    return (page.kind === 'html' ? OUT_OF_SIGHT[home.kind] : 0) + depth + incidentalPenalty(sighting)
  })
}
