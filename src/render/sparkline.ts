import { isSame } from '../gate/judge/bounds.js'
import type { Verdict } from '../core/model.js'

const BARS = '▁▂▃▄▅▆▇█'
const LEVEL = '▄'

export function sparkline(values: readonly number[]): string {
  const [low, high] = [Math.min(...values), Math.max(...values)]
  if (isSame(low, high)) return LEVEL.repeat(values.length)
  // Halved, so that the range of two huge values still fits a number.
  const heightOf = (value: number): number => (value / 2 - low / 2) / (high / 2 - low / 2 || 1)
  return values.map(value => BARS.charAt(Math.round(heightOf(value) * (BARS.length - 1)))).join('')
}

/** The last `points` values, oldest first, ending with this run's. */
export function recentValues({ measure, past }: Verdict, points: number): number[] {
  return (measure.value === null ? [...past.points] : [...past.points, measure.value]).slice(-points)
}
