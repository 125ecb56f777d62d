import type { Better, Color, Rules } from '../../core/model.js'

const SLACK = 1e-9

/** How much worse `value` is than `other`: negative when it is better. */
export function worseBy(value: number, other: number, better: Better | null): number {
  return better === 'lower' ? value - other : other - value
}

/** Whether `value` is no worse than `limit`, give or take the rounding of binary arithmetic on numbers of this size. */
export function isWithin(value: number, limit: number, better: Better | null, size = 0): boolean {
  return worseBy(value, limit, better) <= SLACK * Math.max(Math.abs(value), Math.abs(limit), Math.abs(size))
}

export function isSame(a: number, b: number): boolean {
  return isWithin(a, b, 'lower') && isWithin(a, b, 'higher')
}

/** Blue when there are no bounds. */
export function colorByBounds(value: number, { green, orange, better }: Rules): Color {
  if (green === null && orange === null) return 'blue'
  if (green !== null && isWithin(value, green, better)) return 'green'
  return orange !== null && isWithin(value, orange, better) ? 'orange' : 'red'
}
