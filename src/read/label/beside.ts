import { Document, isTag, isText, type ChildNode, type ParentNode } from 'domhandler'
import { plainCharacters } from '../../numbers/digits.js'
import { looksNumeric, parseExactly, PLACEHOLDER } from '../../numbers/parse.js'
import { unitNamed } from '../../numbers/units.js'
import { isInline, textOf } from '../../page/text.js'
import { isUnread } from './outline.js'
import { RANK, Run, type Candidate, type Piece } from './pairing.js'

/** One or more sibling nodes that a reader takes as one thing. */
export interface Sibling extends Piece {
  readonly nodes: readonly ChildNode[]
  readonly text: string
  /** Its digits run straight on into those of an element of another class. */
  readonly touches?: boolean
}

/** A fraction or a change, which cards print small beside their main figure. */
const ASIDE = /^[(+▲▼↑↓]|^[\d.,\s]+\/[\d.,\s]+$/
const LONGEST_VALUE = 40

export const hasContent = (text: string): boolean => /[\p{L}\p{N}]/u.test(text) || PLACEHOLDER.test(text.trim())

const isLoose = (node: ChildNode): boolean => isText(node) && /[\p{L}\p{N}]/u.test(node.data)
const isOnLine = (node: ChildNode | undefined): boolean => !!node && (!isTag(node) || isInline(node))
const nameOf = (piece: Sibling | undefined): string => piece?.style.split('.')[0] ?? ''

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

/** A number split over elements, or followed by its unit in another, is one figure. */
function joined(figure: Sibling, next: Sibling): Sibling | undefined {
  if (figure.kind !== 'figure' || !/\d[.,]?$/.test(figure.text) || figure.text.length > LONGEST_VALUE) return undefined
  const [left, right] = [figure.nodes.at(-1), next.nodes[0]]
  const nodes = [...figure.nodes, ...next.nodes]
  if (unitNamed(next.text) && next.text.length <= 3) return { ...figure, nodes, text: `${figure.text} ${next.text}` }
  const isTouching = left?.next === right && isOnLine(left) && isOnLine(right) && /^[\d.,]/.test(next.text)
  if (!isTouching || /\d\s+[\d.,]/.test(textOf(new Document([left, right] as ChildNode[])))) return undefined
  const touches = /\d$/.test(figure.text) && /^\d/.test(next.text) && figure.style !== next.style
  return { ...figure, nodes, text: figure.text + next.text, touches: figure.touches || touches }
}

/** What a reader sees side by side in `parent`. */
export function siblingsIn(parent: ParentNode): Sibling[] {
  const all: Sibling[] = []
  for (const piece of groupsOf(parent).map(siblingOf)) {
    const whole = all.length > 0 && joined(all.at(-1) as Sibling, piece)
    if (whole) all[all.length - 1] = whole
    else if (piece.text || piece.style) all.push(piece)
  }
  // An empty element holds a figure's place when it looks like the figures. A lone colon or icon does not.
  const stylesOf = (kind: string): Set<string> =>
    new Set(all.flatMap(one => (one.kind === kind && one.text ? one.style : [])))
  const [figureStyles, wordStyles] = [stylesOf('figure'), stylesOf('words')]
  const holdsPlace = ({ text, style }: Sibling): boolean =>
    style.startsWith('dd.') || (!text && figureStyles.has(style) && (!style.endsWith('.') || !wordStyles.has(style)))
  const shown = all.flatMap((piece): Sibling[] =>
    hasContent(piece.text) && (piece.style || /\w|\p{L}/u.test(piece.text))
      ? [piece]
      : holdsPlace(piece)
        ? [{ ...piece, kind: 'figure' }]
        : []
  )
  const isMain = (piece: Sibling | undefined): boolean => piece?.kind === 'figure' && !isAside(piece)
  return shown.filter((piece, index) => !isAside(piece) || !(isMain(shown[index - 1]) || isMain(shown[index + 1])))
}

function isAside(piece: Sibling | undefined): boolean {
  return piece?.kind === 'figure' && ASIDE.test(plainCharacters(piece.text))
}

export function candidateOf(piece: Sibling, rank: number = RANK.own, unsure = false): Candidate {
  const { text, nodes, kind, touches } = piece
  const element = nodes.find(isTag)
  if (kind === 'words') return { text, element, rank: RANK.noFigure, isWords: true }
  return { text, element, rank: text ? rank : RANK.noFigure, unsure: unsure || touches }
}

/** In a list of "12 skipped" and the like, the next item's figure is its own. */
function isOtherItem(run: Run<Sibling>, index: number, label: number): boolean {
  const [piece, own] = [run.pieces[index], run.pieces[label]]
  if (!piece || piece.style !== own?.style || !/\p{L}{2}/u.test(piece.text) || parseExactly(piece.text)) return false
  return !PLACEHOLDER.test(piece.text) && (!piece.style.endsWith('.') || piece.style === 'li.' || run.pieces.length > 2)
}

/** Which neighbour a label has where the run does not tell, and whether that is a guess. */
function choose(run: Run<Sibling>, label: number): [step: 1 | -1, unsure: boolean] {
  const [before, after] = [run.pieces[label - 1], run.pieces[label + 1]]
  if (!run.isFigure(label - 1)) return [1, false]
  if (!run.isFigure(label + 1)) return [-1, run.isPeer(label - 2, label)]
  const isAlone = !run.isPeer(label - 2, label) && !run.isPeer(label + 2, label)
  return [isAside(before) ? 1 : -1, !isAlone || isAside(before) === isAside(after)]
}

/** The figure among the siblings of the label at `label`. */
export function figureBeside(run: Run<Sibling>, label: number): Candidate | undefined {
  const [own, next] = [run.pieces[label], run.pieces[label + 1]]
  const isTerm = nameOf(own) === 'dt' && nameOf(next) === 'dd' && nameOf(run.pieces[0]) !== 'dd'
  if (isTerm && next) return candidateOf(/^\P{L}*\d/u.test(next.text) ? { ...next, kind: 'figure' } : next)
  const side = run.sideOf(label)
  if (!side) {
    const hasValue = own?.introduces && next && !next.introduces && next.text.length <= LONGEST_VALUE
    return hasValue ? candidateOf(next) : undefined
  }
  const [step, isGuess] = side === 'open' ? choose(run, label) : [side === 'after' ? 1 : -1, false]
  const figure = run.pieces[label + step]
  if (!figure || isOtherItem(run, label + step, label)) return undefined
  // A grid may have all its labels in one row and all its figures in the next.
  const isGrid = run.isFigure(label + 2 * step) && (step < 0 || run.isPeer(label - 1, label))
  return { ...candidateOf(figure, RANK.own, isGuess || isGrid), counts: step < 0 ? 'word' : undefined }
}
