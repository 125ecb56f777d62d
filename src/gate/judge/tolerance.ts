import type { Past, Rules, Tolerance } from '../../core/model.js'
import { worseBy } from './bounds.js'
import { noiseOf } from './noise.js'

export interface Allowance {
  readonly tolerance: Tolerance
  /** The worst value that it allows. */
  readonly limit: number
  /** How many points it rests on. */
  readonly points: number
}

/** The widest of the tolerances that can be judged, or undefined when none can. */
export function allowanceOf({ tolerances, better }: Rules, past: Past): Allowance | undefined {
  const baseline = past.points.at(-1)
  if (baseline === undefined) return undefined
  const worse = (from: number, by: number): number => (better === 'lower' ? from + by : from - by)
  const allowances = tolerances.flatMap((tolerance): Allowance | [] => {
    if (tolerance.kind === 'noise') {
      const noise = noiseOf(past.comparable)
      return noise ? { tolerance, limit: worse(noise.median, noise.margin), points: noise.points } : []
    }
    const amount = tolerance.kind === 'absolute' ? tolerance.amount : (Math.abs(baseline) * tolerance.percent) / 100
    return { tolerance, limit: worse(baseline, amount), points: 1 }
  })
  return allowances.sort((a, b) => worseBy(b.limit, a.limit, better))[0]
}
