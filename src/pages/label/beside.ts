import { isTag } from 'domhandler'
import { parseExactly, PLACEHOLDER } from '../../core/numbers/parse.js'
import { RANK, type LabelCandidate, type Sequence } from './pairing.js'
import { isAside, type Sibling } from './siblings.js'

const LONGEST_VALUE = 40

const nameOf = (piece: Sibling | undefined): string => piece?.style.split('.')[0] ?? ''

export function candidateOf(piece: Sibling, rank: number = RANK.own, unsure = false): LabelCandidate {
  const { text, nodes, kind, touches } = piece
  const element = nodes.find(isTag)
  if (kind === 'words') return { text, element, rank: RANK.noFigure, isWords: true }
  return { text, element, rank: text ? rank : RANK.noFigure, unsure: unsure || touches }
}

/** In the list "Failed", "12 skipped", the 12 belongs to "skipped" and not to the item before it. */
function isOtherItem(run: Sequence<Sibling>, index: number, label: number): boolean {
  const [piece, own] = [run.pieces[index], run.pieces[label]]
  if (!piece || piece.style !== own?.style || !/\p{L}{2}/u.test(piece.text) || parseExactly(piece.text)) return false
  return !PLACEHOLDER.test(piece.text) && (!piece.style.endsWith('.') || piece.style === 'li.' || run.pieces.length > 2)
}

/** Which neighbour a label has where the run does not tell, and whether that is a guess. */
function choose(run: Sequence<Sibling>, label: number): [step: 1 | -1, unsure: boolean] {
  const [before, after] = [run.pieces[label - 1], run.pieces[label + 1]]
  if (!run.isFigure(label - 1)) return [1, false]
  if (!run.isFigure(label + 1)) return [-1, run.isPeer(label - 2, label)]
  const isAlone = !run.isPeer(label - 2, label) && !run.isPeer(label + 2, label)
  return [isAside(before) ? 1 : -1, !isAlone || isAside(before) === isAside(after)]
}

/** A card's body may have a remark under its figure. Words after a colon are there for `match` to look in. */
function withoutFigureBeside(label: Sibling, next: Sibling, isPair: boolean): LabelCandidate | undefined {
  const [first = '', remark, more] = next.text.split('\n', 3)
  const isBody = isPair && next.style !== label.style && nameOf(next) === 'div' && !!remark && more === undefined
  if (isBody && parseExactly(first) && !/\d/.test(remark)) return { text: first, rank: RANK.loose }
  return label.introduces && !next.introduces && next.text.length <= LONGEST_VALUE ? candidateOf(next) : undefined
}

/** The figure among the siblings of the label at `label`. */
export function figureBeside(run: Sequence<Sibling>, label: number): LabelCandidate | undefined {
  const [own, next] = [run.pieces[label], run.pieces[label + 1]]
  const isTerm = nameOf(own) === 'dt' && nameOf(next) === 'dd' && nameOf(run.pieces[0]) !== 'dd'
  if (isTerm && next) return candidateOf(/^\P{L}*\d/u.test(next.text) ? { ...next, kind: 'figure' } : next)
  const side = run.sideOf(label)
  if (!side) return own && next && withoutFigureBeside(own, next, run.pieces.length === 2)
  const [step, isGuess] = side === 'open' ? choose(run, label) : [side === 'after' ? 1 : -1, false]
  const figure = run.pieces[label + step]
  if (!figure || isOtherItem(run, label + step, label)) return undefined
  // A grid may have all its labels in one row and all its figures in the next.
  const isGrid = run.isFigure(label + 2 * step) && (step < 0 || run.isPeer(label - 1, label))
  return { ...candidateOf(figure, RANK.own, isGuess || isGrid), counts: step < 0 ? 'word' : undefined }
}
