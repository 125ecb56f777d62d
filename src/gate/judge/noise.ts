import { NOISE_FROM, type Measure } from '../../core/model.js'
import { medianOf } from '../../core/numbers/median.js'

const DEVIATIONS = 3
// These turn a median, or a mean, of absolute deviations into the standard deviation of normal noise.
const MEDIAN_SCALE = 1.4826
const MEAN_SCALE = 1.2533

function deviationOf(points: readonly number[], median: number): number {
  const count = points.length
  const deviations = points.map(point => Math.abs(point - median))
  // n / (n - 0.8) corrects the MAD of a small sample. When most points are equal it is 0, so the mean is used.
  const byMedian = (MEDIAN_SCALE * medianOf(deviations) * count) / (count - 0.8)
  return byMedian || (MEAN_SCALE * deviations.reduce((sum, one) => sum + one)) / count
}

/** The worst value that `noise` allows, or undefined when the points are too few. Equal points allow nothing. */
export function noiseLimit(points: readonly number[], { rules, isRate }: Measure): number | undefined {
  if (points.length < NOISE_FROM) return undefined
  const median = medianOf(points)
  const margin = DEVIATIONS * deviationOf(points, median)
  if (rules.better === 'lower') return median + margin
  // No rate falls below 0, so such a limit would pass anything. The margin is then a ratio: 150% up is 60% down.
  const isFloored = median > 0 && margin >= median && (isRate || points.every(point => point > 0))
  return isFloored ? median / (1 + margin / median) : median - margin
}
