import type { Figure } from '../../../core/families.js'
import {
  addCovers,
  coverFor,
  coverOfFigure,
  missedOf,
  NO_COVER,
  type Cover
} from '../../../core/items/source-files/counts.js'
import type { MergedFile } from '../../../core/items/source-files/merge.js'
import type { Measure } from '../../../core/model.js'
import type { FilePair } from './pairs.js'

/** One coverage figure, now and in the baseline. */
export interface FigurePair {
  readonly now: Figure
  readonly stored: Figure
  /** The stored one less the files that `ignore` now leaves out. */
  readonly before: Figure
}

const missedIn = (id: string, file: MergedFile | undefined): number =>
  file ? missedOf(coverFor(id, file.counts) ?? file.counts.lines) : 0

function hasOnlyLostCoveredCode({ now, before }: FigurePair, pairs: readonly FilePair[]): boolean {
  const [cover, earlier] = [coverOfFigure(now), coverOfFigure(before)]
  return (
    now.value < before.value &&
    cover.total < earlier.total &&
    missedOf(cover) <= missedOf(earlier) &&
    pairs.every(pair =>
      pair.now
        ? ['coverage.lines', now.id].every(id => missedIn(id, pair.now) <= missedIn(id, pair.before))
        : pair.fate === 'deleted' || pair.before.counts.lines.total === 0
    )
  )
}

/** The share of a figure's code that is still measured. Where files have no counts of its kind, their lines tell. */
function measuredShare(figure: Figure, pairs: readonly FilePair[]): number {
  const unmeasured = pairs.flatMap(({ before, fate }) => (fate === 'unmeasured' ? before.counts : []))
  const share = ({ total }: Cover, lost: Cover): number => (lost.total > 0 ? total / (total + lost.total) : 1)
  const covers = unmeasured.map(counts => coverFor(figure.id, counts))
  if (!covers.includes(undefined)) return share(coverOfFigure(figure), addCovers(covers))
  const measured = addCovers(pairs.map(({ now }) => now?.counts.lines ?? NO_COVER))
  return share(measured, addCovers(unmeasured.map(({ lines }) => lines)))
}

/** What the tolerance is to judge, where the value is not of the same code as the baseline's. */
export function likeForLike(
  figures: FigurePair,
  pairs: readonly FilePair[],
  listsAllFiles: boolean
): Measure['likeForLike'] {
  if (listsAllFiles && hasOnlyLostCoveredCode(figures, pairs))
    return { value: 'within', why: 'Only covered code was deleted: no file has more uncovered lines than before.' }
  const { now, stored, before } = figures
  const share = measuredShare(now, pairs)
  const reasons = [
    ...(share < 1 ? ['Files that are no longer measured count as uncovered.'] : []),
    ...(before.of === stored.of ? [] : ['Files that `ignore` now leaves out are left out of the baseline too.'])
  ]
  if (reasons.length === 0) return undefined
  return { value: now.value * share + stored.value - before.value, why: reasons.join(' ') }
}
