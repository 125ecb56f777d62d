import { NOISE_FROM, type Better } from '../../core/model.js'
import type { EarlierPoint } from './peers.js'

// docs/benchmarks.md gives the rule in words, and what it does on real histories. Amounts are logarithms.

const SIMILAR_RUNS = 5
const RECENT_RUNS = 10
const LEAST_MARGIN = Math.log(1.06)
const MOST_BEYOND_WORST = Math.log(1.35)

/** What each earlier value would be on this run's runner. */
const atThisSpeed = ({ cost, likeness }: EarlierPoint): number => cost + likeness.slowdown

/** Of equally similar runs the newer is taken, so without peers these are the newest. */
function mostSimilar(points: readonly EarlierPoint[]): EarlierPoint[] {
  const best: EarlierPoint[] = []
  for (const point of points) {
    let at = best.length
    while (at > 0 && (best[at - 1] as EarlierPoint).likeness.distance > point.likeness.distance) at--
    if (at < SIMILAR_RUNS) best.splice(at, 0, point)
  }
  return best.slice(0, SIMILAR_RUNS)
}

/** The worst of the most similar runs as they were, and of the most recent runs at this runner's speed. */
function worstExpected(points: readonly EarlierPoint[]): number {
  return Math.max(...mostSimilar(points).map(({ cost }) => cost), ...points.slice(0, RECENT_RUNS).map(atThisSpeed))
}

/** The measure's own mean step from run to run, and twice what the peers stray from the run that fits them best. */
function jitterOf(points: readonly EarlierPoint[]): number {
  const values = points.map(atThisSpeed)
  const steps = values.reduce((sum, value, at) => sum + Math.abs(value - (values[at - 1] ?? value)), 0)
  const scatters = points.filter(({ likeness }) => likeness.distance < Infinity).map(one => one.likeness.scatter)
  return steps / (points.length - 1) + 2 * (scatters.length > 0 ? Math.min(...scatters) : 0)
}

/** A regression of the whole suite looks like a slow runner. So a runner may be only a little slower than any seen. */
function ceilingOf(points: readonly EarlierPoint[]): number {
  const costs = points.map(({ cost }) => cost)
  const worst = Math.max(...costs)
  return worst + Math.min(worst - Math.min(...costs), MOST_BEYOND_WORST)
}

/** The worst value that `runner-noise` allows after these points, newest first, or undefined when they are too few. */
export function runnerLimit(points: readonly EarlierPoint[], better: Better | null): number | undefined {
  if (points.length < NOISE_FROM) return undefined
  const cost = Math.min(worstExpected(points) + jitterOf(points), ceilingOf(points)) + LEAST_MARGIN
  return Math.min(Math.exp(better === 'lower' ? cost : -cost), Number.MAX_VALUE)
}
