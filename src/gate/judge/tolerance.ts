import { NOISE_POINTS, type MeasureWithPast, type Tolerance } from '../../core/model.js'
import { worseBy } from './bounds.js'
import { noiseLimit } from './noise.js'
import type { EarlierPoint } from './peers.js'
import { runnerLimit } from './runner-noise.js'

export interface Allowance {
  readonly tolerance: Tolerance
  /** The worst value that it allows. */
  readonly limit: number
  /** How many points it rests on. */
  readonly points: number
}

function allowanceOfNoise(
  tolerance: Tolerance & { kind: 'noise' },
  { measure, past }: MeasureWithPast,
  earlier: readonly EarlierPoint[]
): Allowance | undefined {
  const points = past.comparable.slice(-NOISE_POINTS)
  const usesRatios = tolerance.runner && points.every(point => point >= 0)
  const byRunner = usesRatios ? runnerLimit(earlier, measure.rules.better) : undefined
  if (byRunner !== undefined) return { tolerance, limit: byRunner, points: earlier.length }
  // `noise` also stands in where there are no ratios to take, as for a count of allocations that is always 0.
  const limit = noiseLimit(points, measure)
  return limit === undefined ? undefined : { tolerance: { kind: 'noise' }, limit, points: points.length }
}

/** The widest of the tolerances that can be judged, or undefined when none can. `earlier` is for `runner-noise`. */
export function allowanceOf(one: MeasureWithPast, earlier: readonly EarlierPoint[]): Allowance | undefined {
  const { tolerances, better } = one.measure.rules
  const baseline = one.past.points.at(-1)
  if (baseline === undefined) return undefined
  const allowances = tolerances.flatMap((tolerance): Allowance | [] => {
    if (tolerance.kind === 'noise') return allowanceOfNoise(tolerance, one, earlier) ?? []
    const amount = tolerance.kind === 'absolute' ? tolerance.amount : (Math.abs(baseline) * tolerance.percent) / 100
    return { tolerance, limit: better === 'lower' ? baseline + amount : baseline - amount, points: 1 }
  })
  return allowances.sort((a, b) => worseBy(b.limit, a.limit, better))[0]
}
