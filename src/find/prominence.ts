import { isTag, type Element } from 'domhandler'
import { cached } from '../collections.js'
import type { Page } from '../page/page.js'
import { positionOf } from '../page/position.js'
import { cellsOf } from '../page/table.js'
import { isHidden, textOf } from '../page/text.js'
import type { Home, JsonKey, Sighting } from './sightings.js'
import { spanOf, STAMP } from './wording.js'

/** From here on, digits are hardly a figure of their own: they are part of a date or a name. */
export const INCIDENTAL = 20

const REACH = 40
const SUMMARY = /\b(?:totals?|summary|overall|all|aggregated?)\b/i
const UNSEEN: Readonly<Record<Home['kind'], number>> = { text: 0, attribute: 5, json: 5, code: 5 }

/** One item among many is less likely to be meant than a headline. */
const amongMany = (count: number): number => Math.min(2.5, Math.log2(Math.max(1, count / 4)))

function isSummaryRow(element: Element): boolean {
  const [name] = element.name === 'tr' ? cellsOf(element) : []
  return !!name && (SUMMARY.test(textOf(name)) || textOf(name) === '') && !element.next?.next
}

function depthOfBurial(element: Element, known: Map<Element, number>): number {
  return cached(known, element, () => {
    const { parent, name } = element
    const peers = /^t[dh]$/.test(name) || isSummaryRow(element) ? 1 : positionOf(element).siblings.byName.get(name)
    const own = isHidden(element) ? 4 : amongMany(peers ?? 1)
    return Math.max(own, parent && isTag(parent) ? depthOfBurial(parent, known) : 0)
  })
}

function depthInData(documents: unknown, path: readonly JsonKey[]): number {
  let [value, longest] = [documents, 1]
  for (const key of path) {
    if (Array.isArray(value)) longest = Math.max(longest, value.length * 2)
    value = (value as Record<JsonKey, unknown>)[key]
  }
  return amongMany(longest) + Math.min(1, path.length / 10)
}

function isIncidental({ text, figure, home }: Sighting): boolean {
  const from = Math.max(0, figure.start - REACH)
  const stamps = [...text.slice(from, figure.end + REACH).matchAll(STAMP)].map(spanOf)
  if (stamps.some(({ start, end }) => from + start < figure.start && figure.start < from + end)) return true
  if (stamps.some(({ start, end }) => from + start === figure.start && figure.end < from + end)) return true
  if (/^(?:st|nd|rd|th|xx)\b/.test(text.slice(figure.end, figure.end + 3))) return true
  const isRowName = home.kind === 'text' && /^t[dh]$/.test(home.element.name) && positionOf(home.element).index === 0
  return isRowName && text.length < REACH && /^\s*\p{L}+ \d+\s*$/u.test(text)
}

/** Gives 0 for a figure in plain sight, and more the less likely it is that a reader means it. */
export function obscurityOn(page: Page): (sighting: Sighting) => number {
  const known = new Map<Element, number>()
  const shapes = new Map<string, number>()
  const inPlainText = ({ text, figure }: Sighting): number => {
    const lead = text.slice(Math.max(0, figure.start - 200), figure.start)
    const line = lead.slice(lead.lastIndexOf('\n') + 1)
    const shape = line.replace(/[^\s:=|,]+/g, 'x').replace(/\s+/g, ' ')
    shapes.set(shape, (shapes.get(shape) ?? 0) + 1)
    return SUMMARY.test(line) ? 0 : amongMany(shapes.get(shape) ?? 1)
  }
  return sighting => {
    const { home } = sighting
    const unseen = page.kind === 'html' ? UNSEEN[home.kind] : 0
    const buried =
      home.kind === 'json'
        ? depthInData(home.data.documents, home.path)
        : page.kind === 'text'
          ? inPlainText(sighting)
          : depthOfBurial(home.element, known)
    return unseen + buried + (isIncidental(sighting) ? INCIDENTAL : 0)
  }
}
