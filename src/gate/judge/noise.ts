import { NOISE_FROM, NOISE_POINTS } from '../../core/model.js'

const DEVIATIONS = 3
// These turn a median, or a mean, of absolute deviations into the standard deviation of normal noise.
const MEDIAN_SCALE = 1.4826
const MEAN_SCALE = 1.2533

export interface Noise {
  readonly median: number
  /** How far from the median a value may be. */
  readonly margin: number
  readonly points: number
}

function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] ?? 0) / 2 + (sorted[Math.ceil(middle)] ?? 0) / 2
}

/** The spread of the last points, or undefined when there are too few. Points that are all equal allow nothing. */
export function noiseOf(history: readonly number[]): Noise | undefined {
  const points = history.slice(-NOISE_POINTS)
  const count = points.length
  if (count < NOISE_FROM) return undefined
  const median = medianOf(points)
  const deviations = points.map(point => Math.abs(point - median))
  // n / (n - 0.8) corrects the MAD of a small sample. When most points are equal it is 0, so the mean is used.
  const byMedian = (MEDIAN_SCALE * medianOf(deviations) * count) / (count - 0.8)
  const deviation = byMedian || (MEAN_SCALE * deviations.reduce((sum, one) => sum + one)) / count
  return { median, margin: DEVIATIONS * deviation, points: count }
}
