import { cached } from '../../core/collections.js'
import { NOISE_POINTS, type Measure, type MeasureWithPast, type Run } from '../../core/model.js'
import { isTime } from '../../core/numbers/units.js'

// A slow runner slows every timing of a run, and a regression seldom does. So the other timings, a measure's peers,
// tell how this runner compares with an earlier one. All amounts here are logarithms: 0.1 is about 10%.

/** How the peers differ between an earlier run and this one. */
export interface Likeness {
  /** Their median change for the worse. */
  readonly slowdown: number
  /** The mean size of their changes. Infinite when there are no peers. */
  readonly distance: number
  /** The mean size of their changes, once the slowdown is taken out. */
  readonly scatter: number
}

export interface EarlierPoint {
  readonly cost: number
  readonly likeness: Likeness
}

/** By measure, its last points above 0, newest first. */
export type EarlierPoints = ReadonlyMap<Measure, readonly EarlierPoint[]>

const NO_PEERS: Likeness = { slowdown: 0, distance: Infinity, scatter: 0 }

/** A time or a rate on one scale, where higher is worse and equal ratios are equal steps. */
const costOf = (value: number, { rules }: Measure): number => Math.log(value) * (rules.better === 'lower' ? 1 : -1)

/** A runner's speed moves times and rates alike, and says nothing of bytes or allocations. */
const peerGroupOf = ({ unit, isRate }: Measure): string | null => (isRate || isTime(unit) ? 'ms' : unit)

const hasRunnerNoise = ({ rules }: Measure): boolean => rules.tolerances.some(one => one.kind === 'noise' && one.runner)

/** `changes` are sorted and include `own`, which is left out so that a measure cannot excuse itself. */
function likenessWithout(own: number, changes: Float64Array): Likeness {
  const count = changes.length - 1
  if (count < 1) return NO_PEERS
  const other = (at: number): number => changes[(changes[at] as number) < own ? at : at + 1] as number
  const slowdown = (other((count - 1) >> 1) + other(count >> 1)) / 2
  let distance = -Math.abs(own)
  let scatter = -Math.abs(own - slowdown)
  for (let at = 0; at <= count; at++) {
    const change = changes[at] as number
    distance += Math.abs(change)
    scatter += Math.abs(change - slowdown)
  }
  return { slowdown, distance: distance / count, scatter: scatter / count }
}

interface Change {
  readonly cost: number
  /** From then to now, and the changes of the whole peer group. A dated file or a value of 0 has neither. */
  readonly own: number
  readonly ofGroup: number[] | undefined
}

/** Sets the past of each measure with `runner-noise` beside what its peers did in the same runs. */
export function compareWithPeers(suite: readonly MeasureWithPast[]): EarlierPoints {
  const groups = new Map<string | null, Map<Run, number[]>>()
  const changes = new Map<Measure, Change[]>()
  for (const { measure, past } of suite.filter(one => hasRunnerNoise(one.measure))) {
    const byRun = cached(groups, peerGroupOf(measure), () => new Map<Run, number[]>())
    const runs = past.runs.filter(({ sequence }) => sequence === 0)
    const now = costOf(measure.value ?? NaN, measure)
    const own = cached(changes, measure, (): Change[] => [])
    past.comparable
      .slice(-NOISE_POINTS)
      .reverse()
      .forEach((value, age) => {
        if (value <= 0) return
        const cost = costOf(value, measure)
        const run = runs[age]?.run
        const ofGroup = run && Number.isFinite(now) ? cached(byRun, run, () => []) : undefined
        ofGroup?.push(now - cost)
        own.push({ cost, own: now - cost, ofGroup })
      })
  }

  const sorted = new Map<number[], Float64Array>()
  const sortedOnce = (ofGroup: number[]): Float64Array =>
    cached(sorted, ofGroup, () => new Float64Array(ofGroup).sort())
  const toPoint = ({ cost, own, ofGroup }: Change): EarlierPoint => ({
    cost,
    likeness: ofGroup ? likenessWithout(own, sortedOnce(ofGroup)) : NO_PEERS
  })
  return new Map([...changes].map(([measure, all]) => [measure, all.map(toPoint)]))
}
