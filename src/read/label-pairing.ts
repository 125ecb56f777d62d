/** One of a run of things that stand side by side: the parts of a line, the cells of a row, sibling elements. */
export interface Piece {
  readonly kind: 'figure' | 'words'
  /** Words that end in a colon or the like own what follows them. */
  readonly introduces: boolean
  /** Labels of one list look alike, which tells them from a heading above the list. */
  readonly style: string
}

/** What pages print where a figure is missing. It holds the figure's place, so that a neighbour's is not taken. */
export const PLACEHOLDER = /^(?:[-–—−?∞]+|n\/?a|nan|none|null|unknown|undefined) ?%?$/i

/**
 * The side on which the figure of the label at `index` stands. Labels and figures alternate, and the end of the
 * run that has a figure tells which comes first. `both` means that the run does not tell.
 */
export function sideOfFigure(pieces: readonly Piece[], index: number): 'before' | 'after' | 'both' | undefined {
  const label = pieces[index]
  const isFigure = (at: number): boolean => pieces[at]?.kind === 'figure'
  const isLabel = (at: number): boolean => pieces[at]?.kind === 'words' && pieces[at].style === label?.style
  const hasBefore = isFigure(index - 1) && !pieces[index - 2]?.introduces
  const hasAfter = isFigure(index + 1)
  if (label?.introduces) return hasAfter ? 'after' : undefined
  const endsInFigure = (step: number): boolean => {
    let at = index
    while (isFigure(at + step) && isLabel(at + 2 * step) && !pieces[at + 2 * step]?.introduces) at += 2 * step
    return isFigure(at + step) && !(step < 0 && pieces[at - 2]?.introduces)
  }
  const [figuresLead, figuresTrail] = [endsInFigure(-1), endsInFigure(1)]
  if (figuresLead && !figuresTrail) return hasBefore ? 'before' : undefined
  if (figuresTrail && !figuresLead) return hasAfter ? 'after' : undefined
  return hasBefore || hasAfter ? 'both' : undefined
}
