import { misread } from '../../format.js'
import { sum, type Ratio } from '../../kit/scrape.js'
import type { ReportedLines } from '../reported-file.js'

/** A line, branch or function, and whether it ran. */
export type Mark<Place = number> = readonly [place: Place, isHit: boolean]

export const NOTHING: Ratio = { covered: 0, total: 0 }

/** Whether a count of hits says that something ran. istanbul writes `null` for a count that it lost. */
export function hasRun(hits: unknown): boolean {
  if (typeof hits === 'number' || hits === null) return Number(hits) > 0
  throw misread('its data has a count of hits that is no number')
}

/** Each place once, in the order first met. It ran if any of its marks says so. */
export function mergeMarks<Place>(marks: Iterable<Mark<Place>>): Map<Place, boolean> {
  const places = new Map<Place, boolean>()
  for (const [place, isHit] of marks) if (!places.get(place)) places.set(place, isHit)
  return places
}

/** Passes over marks that have no line number. */
export function linesFrom(marks: Iterable<Mark>): ReportedLines {
  const covered: number[] = []
  const uncovered: number[] = []
  for (const [line, isHit] of mergeMarks(marks)) {
    if (Number.isSafeInteger(line) && line > 0) (isHit ? covered : uncovered).push(line)
  }
  const ascending = (a: number, b: number): number => a - b
  return { covered: covered.sort(ascending), uncovered: uncovered.sort(ascending) }
}

export function marksOf({ covered, uncovered }: ReportedLines): Mark[] {
  return [...covered.map((line): Mark => [line, true]), ...uncovered.map((line): Mark => [line, false])]
}

export function countLines({ covered, uncovered }: ReportedLines): Ratio {
  return { covered: covered.length, total: covered.length + uncovered.length }
}

export function countHits(hits: readonly boolean[]): Ratio {
  return { covered: hits.filter(Boolean).length, total: hits.length }
}

export function addRatios(ratios: readonly (Ratio | undefined)[]): Ratio {
  return { covered: sum(ratios.map(one => one?.covered ?? 0)), total: sum(ratios.map(one => one?.total ?? 0)) }
}

export function isSameRatio(a: Ratio, b: Ratio): boolean {
  return a.covered === b.covered && a.total === b.total
}
