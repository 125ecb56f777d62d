import { isStoredRate } from '../../core/benchmarks/results.js'
import { cached } from '../../core/collections.js'
import { newMeasure } from '../../core/measure.js'
import type { Measure, Run, RunValue } from '../../core/model.js'
import { inUnitOf } from '../../history/baseline/past.js'
import { replayRuns } from '../../history/replay.js'
import { isRun, type Point } from './timeline.js'

/** Judging a run again costs far more than drawing it. */
const RUNS_WITH_LIMITS = 500

/** Finds the worst value that a point's tolerance allowed, by the rules that its run had. */
export function limitFinder(runs: readonly Run[]): (measure: Measure, point: Point) => number | null {
  const recent = runs.slice(-RUNS_WITH_LIMITS)
  const limits = new Map<string, Map<Run, readonly [limit: number, unit: string | null]>>()
  const toMeasure = ({ definition, value }: RunValue): Measure =>
    newMeasure(definition.id, { ...definition, value, isRate: isStoredRate(definition) })
  const hasTolerance = recent.some(({ values }) =>
    values.some(({ definition }) => definition.rules.tolerances.length > 0)
  )
  for (const { run, rulings } of hasTolerance ? replayRuns(recent, toMeasure, 'never') : []) {
    for (const { measure, allowance } of rulings) {
      if (allowance) cached(limits, measure.id, () => new Map()).set(run, [allowance.limit, measure.unit])
    }
  }
  return (measure, { source }) => {
    const found = isRun(source) && limits.get(measure.id)?.get(source)
    return found ? (inUnitOf(measure, ...found) ?? null) : null
  }
}
