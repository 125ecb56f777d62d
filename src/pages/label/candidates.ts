import { isTag, type AnyNode, type ParentNode } from 'domhandler'
import { parseExactly } from '../../core/numbers/parse.js'
import type { Page } from '../tree/page.js'
import { isCell } from '../tree/table.js'
import { isInside, keyOf } from '../tree/text.js'
import { tableOf } from '../keys/cells.js'
import { figureBeside } from './beside.js'
import { badgeOf, holderOf, isDecoration } from './holder.js'
import { figuresInTable } from './in-table.js'
import { figureOnLine, isDenied } from './on-line.js'
import type { Occurrence, Outline } from './outline.js'
import { RANK, Sequence, type LabelCandidate } from './pairing.js'
import { hasContent, siblingOf, siblingsIn } from './siblings.js'

export type Placed = LabelCandidate & { readonly occurrence: Occurrence }

/** The figures in other nodes than the label's own. Undefined when the label is a part of a sentence. */
function figuresNear(page: Page, holder: AnyNode, scope: ParentNode): LabelCandidate[] | undefined {
  const { parent } = holder
  if (!parent) return undefined
  const element = [parent.parent, parent.parent?.parent].find(node => node && isTag(node) && node.name === 'table')
  if (isCell(holder) && element && isTag(element) && isInside(element, new Set([scope]))) {
    const table = tableOf(page, element)
    const row = table.rowAt(parent)
    if (row) return figuresInTable(table, row, holder)
  }
  const { run, places } = page.remember(parent.children, () => {
    const siblings = siblingsIn(parent)
    const places = new Map<AnyNode, number>(siblings.flatMap(({ nodes }, at) => nodes.map(node => [node, at] as const)))
    return { run: new Sequence(siblings), places }
  })
  const index = places.get(holder) ?? -1
  const others = run.pieces[index]?.nodes.filter(node => node !== holder)
  if (!others || hasContent(siblingOf(others).text)) return undefined
  const figure = figureBeside(run, index)
  return figure && [figure]
}

/** In preformatted text, a label on a line of its own may have its figure alone on the next. */
function figureOnNextLine(outline: Outline, { first, start, end }: Occurrence): LabelCandidate | undefined {
  const [above, own, below] = [first - 1, first, first + 1].map(index => outline.fragments[index])
  if (!own || below?.node !== own.node || !parseExactly(below.line.text)) return undefined
  const { text } = own.line
  if (!isDecoration(text.slice(0, start) + text.slice(end))) return undefined
  const unsure = !text.includes(':') && above?.node === own.node && !!parseExactly(above.line.text)
  return { text: below.line.text.trim(), rank: RANK.own, unsure }
}

/** The digits of the heading "2.1 Failures" number a section. */
function isNumberedHeading(outline: Outline, { first, start }: Occurrence): boolean {
  const { line, node } = outline.fragment(first)
  if (!/^\s*\d\d?\.(?:\d\d?\.?)*\s+\p{Lu}$/u.test(line.text.slice(0, Math.min(start + 1, 30)))) return false
  for (let at = node.parent; at; at = at.parent) if (isTag(at) && /^h[1-6]$/.test(at.name)) return true
  return false
}

function figureInText(outline: Outline, occurrence: Occurrence): LabelCandidate | undefined {
  const { first, last, start, end } = occurrence
  const { line } = outline.fragment(first)
  if (line !== outline.fragment(last).line) return undefined
  if (isNumberedHeading(outline, occurrence)) return figureOnLine(line.text.slice(start), 0, end - start)
  const badge = badgeOf(outline, occurrence)
  const inBadge = badge && figureOnLine(line.text.slice(...badge), start - badge[0], end - badge[0])
  return inBadge ?? figureOnLine(line.text, start, end) ?? figureOnNextLine(outline, occurrence)
}

/** Loose, since a page with "3 errors" in all may say "no errors" of one file. */
const NONE: LabelCandidate = { text: '0', rank: RANK.loose, saysNone: true, counts: 'any' }

export function saysNone(outline: Outline, { first, last, start, end }: Occurrence): boolean {
  const { line } = outline.fragment(first)
  return line === outline.fragment(last).line && isDenied(line.text, start, end)
}

/** For each place where the label stands, the figures that it may mean there. */
export function candidatesFor(page: Page, outline: Outline, label: string): Placed[] {
  return [...outline.find(keyOf(label))].flatMap(occurrence => {
    const holder = holderOf(outline, occurrence)
    const found = (holder && figuresNear(page, holder, outline.scope)) ?? [figureInText(outline, occurrence)]
    const figures = found.filter(candidate => candidate !== undefined)
    const isNone = figures.every(({ rank }) => rank === RANK.noFigure) && saysNone(outline, occurrence)
    return (isNone ? [NONE] : figures).map(candidate => ({ ...candidate, occurrence }))
  })
}
