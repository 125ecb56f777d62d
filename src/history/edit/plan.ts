import { joinWithAnd, plural } from '../../core/text.js'
import type { SeriesContents } from '../format/contents.js'
import type { SeriesKey } from '../format/layout.js'
import type { WholeSeries } from './whole-series.js'

/** What a command would make of a history. */
export interface Plan {
  /** The series that change, as they will be. */
  readonly rewritten: readonly WholeSeries[]
  /** What changes, a line for each series. */
  readonly lines: readonly string[]
  readonly warnings?: readonly string[]
}

export function together(plans: readonly Plan[]): Plan {
  return { rewritten: plans.flatMap(plan => plan.rewritten), lines: plans.flatMap(plan => plan.lines) }
}

export const emptySeries = (key: SeriesKey): WholeSeries => ({ key, runs: [], points: new Map(), items: new Map() })

export function pointCount({ points }: SeriesContents): number {
  return [...points.values()].reduce((count, ofMeasure) => count + ofMeasure.length, 0)
}

/** "3 runs and 1 dated point", leaving out what there is none of. */
export function amounts(counts: Readonly<Record<string, number>>): string {
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []))
  return joinWithAnd(parts) || 'nothing'
}

export const sizeInWords = (series: SeriesContents): string =>
  amounts({ run: series.runs.length, 'dated point': pointCount(series) })
