import { Document, isTag, isText, type ChildNode, type ParentNode } from 'domhandler'
import { plainCharacters } from '../../core/numbers/digits.js'
import { looksNumeric, parseExactly, PLACEHOLDER } from '../../core/numbers/parse.js'
import { unitNamed } from '../../core/numbers/units.js'
import { isInline, textOf } from '../tree/text.js'
import { isUnread } from './outline.js'
import type { Piece } from './pairing.js'

/** One or more sibling nodes that a reader takes as one thing. */
export interface Sibling extends Piece {
  readonly nodes: readonly ChildNode[]
  readonly text: string
  /** Its digits run straight on into those of an element of another class. */
  readonly touches?: boolean
}

const LONGEST_FIGURE = 40
const OVER = /(?:^| )(?:\/|of|out of)$/

export const hasContent = (text: string): boolean => /[\p{L}\p{N}]/u.test(text) || PLACEHOLDER.test(text.trim())

const isLoose = (node: ChildNode): boolean => isText(node) && /[\p{L}\p{N}]/u.test(node.data)
const isOnLine = (node: ChildNode | undefined): boolean => !!node && (!isTag(node) || isInline(node))

export function siblingOf(nodes: readonly ChildNode[]): Sibling {
  const [only, other] = nodes
  const text = textOf(only && !other ? only : new Document([...nodes]), isUnread)
  const style = only && isTag(only) ? `${only.name}.${only.attribs.class?.trim().split(/\s+/)[0] ?? ''}` : ''
  // A block with a figure and a caption is a card of its own.
  const isCard = text.length <= 80 && text.includes('\n') && text.split('\n').some(isCaption)
  const isFigure = (looksNumeric(text) && !isCard) || PLACEHOLDER.test(text)
  return { nodes, text, style, kind: isFigure ? 'figure' : 'words', introduces: /[:：]$/.test(text) }
}

function isCaption(line: string): boolean {
  return /^\P{N}*\p{L}\P{N}*$/u.test(line) && !unitNamed(line)
}

/** Inline nodes among loose text make a sentence, and stay together. */
function groupsOf(parent: ParentNode): ChildNode[][] {
  const stretches: ChildNode[][] = []
  for (const node of parent.children) {
    if (isTag(node) ? isUnread(node) : !isText(node)) continue
    const last = stretches.at(-1)
    if (last && isOnLine(last[0]) && isOnLine(node)) last.push(node)
    else stretches.push([node])
  }
  return stretches.flatMap(nodes => (nodes.some(isLoose) ? [nodes] : nodes.map(node => [node])))
}

/** A fraction or a change, which cards print small beside their main figure. */
export function isAside(piece: Sibling | undefined): boolean {
  return piece?.kind === 'figure' && /^[(+▲▼↑↓]|^[\d.,\s]+\/[\d.,\s]+$/.test(plainCharacters(piece.text))
}

/** Whether `next` is the figure's unit or the rest of a fraction. In "12 min 3", "min" is the label of the 3. */
function completes(figure: Sibling, next: Sibling, afterNext: Sibling | undefined): boolean {
  if (OVER.test(figure.text)) return next.kind === 'figure'
  if (!/\d$/.test(figure.text) || next.text.length > 12) return false
  if (OVER.test(next.text)) return next.kind === 'words'
  const isLabel = /^\p{Lu}\p{Ll}{2}/u.test(next.text) || (next.text === 'min' && afterNext?.kind === 'figure')
  return !isLabel && /^\D+$/.test(next.text) && !!parseExactly(`1 ${next.text}`)
}

/** A number split over elements, or completed by the next, is one figure. */
function joined(figure: Sibling, next: Sibling, afterNext: Sibling | undefined): Sibling | undefined {
  if (figure.kind !== 'figure' || figure.text.length > LONGEST_FIGURE) return undefined
  const [left, right] = [figure.nodes.at(-1), next.nodes[0]]
  const nodes = [...figure.nodes, ...next.nodes]
  if (completes(figure, next, afterNext)) return { ...figure, nodes, text: `${figure.text} ${next.text}` }
  const runsOn = /\d[.,]?$/.test(figure.text) && /^[\d.,]/.test(next.text) && left?.next === right
  if (!runsOn || /\d\s+[\d.,]/.test(textOf(new Document([left, right] as ChildNode[])))) return undefined
  const touches = /\d$/.test(figure.text) && /^\d/.test(next.text) && figure.style !== next.style
  return isOnLine(left) && isOnLine(right)
    ? { ...figure, nodes, text: figure.text + next.text, touches: figure.touches || touches }
    : undefined
}

/** Drops lone colons, dashes and icons. An empty element with the figures' tag and class stays, as a missing figure. */
function withoutDecoration(all: readonly Sibling[]): Sibling[] {
  const stylesOf = (kind: string): Set<string> =>
    new Set(all.flatMap(one => (one.kind === kind && one.text ? one.style : [])))
  const [figureStyles, wordStyles] = [stylesOf('figure'), stylesOf('words')]
  return all.flatMap((piece): Sibling[] => {
    const { text, style } = piece
    if (style ? hasContent(text) : /[\p{L}\p{N}]/u.test(text)) return [piece]
    const isLikeFigures = figureStyles.has(style) && (!style.endsWith('.') || !wordStyles.has(style))
    return style.startsWith('dd.') || (!text && isLikeFigures) ? [{ ...piece, kind: 'figure' }] : []
  })
}

/** What a reader sees side by side in `parent`. */
export function siblingsIn(parent: ParentNode): Sibling[] {
  const parts = groupsOf(parent)
    .map(siblingOf)
    .filter(({ text, style }) => text || style)
  const all: Sibling[] = []
  parts.forEach((piece, index) => {
    const last = all.at(-1)
    const whole = last && joined(last, piece, parts[index + 1])
    all[all.length - (whole ? 1 : 0)] = whole ?? piece
  })
  const shown = withoutDecoration(all)
  const isMain = (piece: Sibling | undefined): boolean => piece?.kind === 'figure' && !isAside(piece)
  return shown.filter((piece, index) => !isAside(piece) || !(isMain(shown[index - 1]) || isMain(shown[index + 1])))
}
