import { isSame } from '../gate/judge/bounds.js'
import type { Verdict } from '../core/model.js'

const BARS = '▁▂▃▄▅▆▇█'
const LEVEL = '▄'

/** Each value's place between the lowest (0) and the highest (1). Undefined where all are the same. */
export function heightsOf(values: readonly number[]): number[] | undefined {
  const [low, high] = [Math.min(...values), Math.max(...values)]
  // Halved, so that the range of two huge values still fits a number.
  return isSame(low, high) ? undefined : values.map(value => (value / 2 - low / 2) / (high / 2 - low / 2 || 1))
}

export function sparkline(values: readonly number[]): string {
  const bars = heightsOf(values)?.map(height => BARS.charAt(Math.round(height * (BARS.length - 1))))
  return bars?.join('') ?? LEVEL.repeat(values.length)
}

/** The last `points` values, oldest first, ending with this run's. */
export function recentValues({ measure, past }: Verdict, points: number): number[] {
  return (measure.value === null ? [...past.points] : [...past.points, measure.value]).slice(-points)
}
