import { append } from '../../core/collections.js'
import { NO_PAST } from '../../core/measure.js'
import type { Measure, MeasureWithPast, Run, RunValue } from '../../core/model.js'
import { carryOver } from '../../core/numbers/units.js'
import { sequencesOfRuns } from '../format/attempts.js'

export interface FoundPast extends MeasureWithPast {
  /** Set when the value to compare with is stored in a unit that does not convert. */
  readonly otherUnit?: string | null
}

type Occurrence = RunValue & { readonly run: Run; readonly sequence: number }

/** Leaves out what a force push dropped: of the runs A, B, C, where C follows A, B is no longer on the branch. */
function withoutForcePushed(runs: readonly Run[]): Run[] {
  const kept: Run[] = []
  for (let index = runs.length - 1, run; (run = runs[index]); index--) {
    kept.push(run)
    const { commit, follows } = run
    if (!follows || runs[index - 1]?.commit === commit) continue
    const parent = runs.findLastIndex((other, at) => at < index && other.commit === follows)
    if (parent >= 0) index = parent + 1
  }
  return kept.reverse()
}

/** By measure id, its values in runs that are given oldest first. The newest comes first. */
export function occurrencesIn(stored: readonly Run[]): Map<string, Occurrence[]> {
  const runs = withoutForcePushed(stored)
  const sequences = sequencesOfRuns(runs)
  const byId = new Map<string, Occurrence[]>()
  for (let index = runs.length - 1, run; (run = runs[index]); index--) {
    for (const { definition, value, color, accepted } of run.values) {
      if (value !== null)
        append(byId, definition.id, { definition, value, color, accepted, run, sequence: sequences[index] ?? 0 })
    }
  }
  return byId
}

/** A stored value in a measure's present unit. A page may print a zero without the unit of its other figures. */
export function inUnitOf(measure: Measure, value: number, unit: string | null): number | undefined {
  const lacksUnit = (value === 0 && unit === null) || (!measure.value && measure.unit === null)
  return carryOver(value, unit, measure.unit) ?? (lacksUnit ? value : undefined)
}

export function pastOfRuns(measure: Measure, newestFirst: readonly Occurrence[]): FoundPast {
  const converted = newestFirst.map(one => {
    const value = inUnitOf(measure, one.value ?? 0, one.definition.unit)
    return value === one.value ? one : { ...one, value }
  })
  const end = converted.findIndex(({ value }) => value === undefined)
  const runs = converted.slice(0, end < 0 ? undefined : end) as (Occurrence & { value: number })[]
  const counted = runs.filter(({ sequence }) => sequence === 0)
  const sinceAccepted = counted.findIndex(({ accepted }) => accepted) + 1 || counted.length
  const points = counted.map(({ value }) => value).reverse()
  const past = { ...NO_PAST, points, comparable: points.slice(points.length - sinceAccepted), runs }
  return end === 0 ? { measure, past, otherUnit: newestFirst[0]?.definition.unit } : { measure, past }
}
