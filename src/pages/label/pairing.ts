import type { Match } from '../keys/match.js'

/** A figure that a label may mean. Those of a lower rank count only where the page has none of a higher. */
export interface LabelCandidate extends Match {
  readonly rank: number
  /** The page does not show whether this figure or another is the label's. */
  readonly unsure?: boolean
  /** The figure counts the label. `word`: "1 error", "2 errors". `any`: "error(s)", which never changes. */
  readonly counts?: 'word' | 'any'
}

export const RANK = { own: 2, loose: 1, noFigure: 0 } as const

/** One of a run of things that stand side by side: the parts of a line, the cells of a row, sibling elements. */
export interface Piece {
  readonly kind: 'figure' | 'words'
  /** Words that end in a colon or the like own what follows them. */
  readonly introduces: boolean
  /** Labels of one list look alike, which tells them from a heading above the list. */
  readonly style: string
}

export type Side = 'before' | 'after' | 'open'

/** Pairs labels with figures by the ends of the run: "3 passed 1 failed" starts with a figure, so figures come first. */
export class Sequence<Part extends Piece> {
  private readonly ends = { [-1]: new Map<number, boolean>(), [1]: new Map<number, boolean>() }

  constructor(readonly pieces: readonly Part[]) {}

  isFigure(index: number): boolean {
    return this.pieces[index]?.kind === 'figure'
  }

  /** Whether the piece at `index` is a label like the one at `label`. */
  isPeer(index: number, label: number): boolean {
    const piece = this.pieces[index]
    return piece?.kind === 'words' && piece.style === this.pieces[label]?.style
  }

  /** The side on which a label's figure stands: `open` when the run does not tell, undefined when it has none. */
  sideOf(label: number): Side | undefined {
    const hasAfter = this.isFigure(label + 1)
    if (this.pieces[label]?.introduces) return hasAfter ? 'after' : undefined
    const hasBefore = this.isFigure(label - 1) && !this.pieces[label - 2]?.introduces
    const [figuresLead, figuresTrail] = [this.endsInFigure(label, -1), this.endsInFigure(label, 1)]
    if (figuresLead !== figuresTrail) return figuresLead ? 'before' : 'after'
    return hasBefore || hasAfter ? 'open' : undefined
  }

  private endsInFigure(label: number, step: 1 | -1): boolean {
    const known = this.ends[step]
    const goesOn = (at: number): boolean =>
      this.isFigure(at + step) && this.isPeer(at + 2 * step, label) && !this.pieces[at + 2 * step]?.introduces
    let end = label
    while (!known.has(end) && goesOn(end)) end += 2 * step
    const isTaken = step < 0 && !!this.pieces[end - 2]?.introduces
    const answer = known.get(end) ?? (this.isFigure(end + step) && !isTaken)
    for (let at = label; at !== end; at += 2 * step) known.set(at, answer)
    return answer
  }
}
