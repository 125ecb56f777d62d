import { medianOf } from './median.js'

/** A series changed its level at `index`, and stayed there. */
export interface Shift {
  readonly index: number
  /** The medians of the stretches on either side. */
  readonly before: number
  readonly after: number
}

/** A level lasts for at least so many points. */
const SHORTEST = 5
/** Candidates are sought in short windows, where a rise and a later fall do not cancel out. */
const WINDOW = 60
/** Student's t, for a candidate and for a shift. Thousands of places are tried, so the second is high. */
const [PLAUSIBLE, CERTAIN] = [3, 6]
const LEAST_SHARE = 0.02

/** Sums over any stretch of a series, in constant time. Stretches run from `from` up to but not including `to`. */
class Stretches {
  private readonly sums = [0]
  private readonly squares = [0]
  private readonly moments = [0]

  constructor(values: readonly number[]) {
    // Scaled and centred, so that the squares of large values keep their digits.
    const size = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1
    const centre = medianOf(values) / size
    values.forEach((raw, at) => {
      const value = raw / size - centre
      this.sums.push((this.sums[at] ?? 0) + value)
      this.squares.push((this.squares[at] ?? 0) + value * value)
      this.moments.push((this.moments[at] ?? 0) + value * at)
    })
  }

  private over(running: readonly number[], from: number, to: number): number {
    return (running[to] ?? 0) - (running[from] ?? 0)
  }

  /** The squared error of one level. */
  private error(from: number, to: number): number {
    return this.over(this.squares, from, to) - this.over(this.sums, from, to) ** 2 / (to - from)
  }

  private errorOfStep(from: number, cut: number, to: number): number {
    return Math.max(1e-12, this.error(from, cut) + this.error(cut, to))
  }

  private errorOfSlope(from: number, to: number): number {
    const count = to - from
    const covariance = this.over(this.moments, from, to) - (this.over(this.sums, from, to) * (from + to - 1)) / 2
    return this.error(from, to) - covariance ** 2 / ((count ** 3 - count) / 12)
  }

  /** Student's t of a step at `cut`. It is 0 where a steady drift fits better. */
  strength(from: number, cut: number, to: number): number {
    const error = this.errorOfStep(from, cut, to)
    if (this.errorOfSlope(from, to) < error) return 0
    return Math.sqrt(Math.max(0, (this.error(from, to) - error) / (error / (to - from - 2))))
  }

  bestCut(from: number, to: number): number {
    let best = from + SHORTEST
    for (let cut = best + 1; cut <= to - SHORTEST; cut++) {
      if (this.errorOfStep(from, cut, to) < this.errorOfStep(from, best, to)) best = cut
    }
    return best
  }

  /** The places where splitting again and again explains much, be it of a step or of a drift. */
  candidates(from: number, to: number): number[] {
    if (to - from < 2 * SHORTEST) return []
    const cut = this.bestCut(from, to)
    const error = this.errorOfStep(from, cut, to)
    const explains = (this.error(from, to) - error) / (error / (to - from - 2)) >= PLAUSIBLE ** 2
    return explains ? [...this.candidates(from, cut), cut, ...this.candidates(cut, to)] : []
  }
}

/** Drops the weakest edge until each is certain between its neighbours. The first and the last are the series' ends. */
function certainEdges(edges: number[], stretches: Stretches): number[] {
  const strengthAt = (at: number): number => {
    const [from, cut, to] = [edges[at - 1], edges[at] ?? 0, edges[at + 1]]
    return from === undefined || to === undefined ? Infinity : stretches.strength(from, cut, to)
  }
  const strengths = edges.map((_, at) => strengthAt(at))
  for (;;) {
    const weakest = strengths.reduce((least, strength, at) => (strength < (strengths[least] ?? 0) ? at : least), 0)
    if ((strengths[weakest] ?? 0) >= CERTAIN) return edges
    edges.splice(weakest, 1)
    strengths.splice(weakest - 1, 3, strengthAt(weakest - 1), strengthAt(weakest))
  }
}

/** Where a series changed its level by at least 2%, for at least five points. Spikes and steady drift are no shifts. */
export function findShifts(values: readonly number[]): Shift[] {
  const { length } = values
  if (length < 2 * SHORTEST) return []
  const stretches = new Stretches(values)
  const found = stretches.candidates(0, length)
  for (let from = 0; from < length; from += WINDOW / 2)
    found.push(...stretches.candidates(from, Math.min(length, from + WINDOW)))

  const spaced = [0]
  for (const cut of found.sort((a, b) => a - b)) if (cut - (spaced.at(-1) ?? 0) >= SHORTEST) spaced.push(cut)
  const settle = (edges: number[]): number[] => {
    for (let at = 1; at < edges.length - 1; at++) edges[at] = stretches.bestCut(edges[at - 1] ?? 0, edges[at + 1] ?? 0)
    return edges
  }
  const edges = certainEdges(settle(certainEdges(settle([...spaced, length]), stretches)), stretches)

  const levels = edges.slice(1).map((to, at) => medianOf(values.slice(edges[at], to)))
  return edges.slice(1, -1).flatMap((index, at) => {
    const [before = 0, after = 0] = levels.slice(at)
    return after !== before && Math.abs(after - before) >= Math.abs(before) * LEAST_SHARE
      ? { index, before, after }
      : []
  })
}
