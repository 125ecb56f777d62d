import type { Color, FailOn, MeasureWithPast, Verdict } from '../../core/model.js'
import { colorByBounds, isWithin, worseBy } from './bounds.js'
import { compareWithPeers, type EarlierPoint } from './peers.js'
import { allowanceOf, type Allowance } from './tolerance.js'

export interface Terms {
  readonly failOn: FailOn
  /** Tolerances are waived. Bounds never are. */
  readonly accepted: boolean
}

/** What the rules say of a value. A verdict puts it into words. */
export interface Ruling extends Pick<Verdict, 'measure' | 'past' | 'color' | 'byBounds' | 'byTolerance' | 'blocks'> {
  readonly allowance: Allowance | undefined
}

export function isTolerated(value: number, { measure, past }: MeasureWithPast, allowance?: Allowance): boolean {
  return !allowance || isWithin(value, allowance.limit, measure.rules.better, past.points.at(-1))
}

/** The worst that any rule says. Green needs a rule that was met, and a measure without an error. */
function colorOf(byBounds: Color, byTolerance: Verdict['byTolerance'], hasError: boolean): Color {
  if (byBounds === 'red' || byTolerance === 'exceeded') return 'red'
  if (byBounds === 'orange') return 'orange'
  if (hasError) return 'grey'
  return byBounds === 'green' || byTolerance === 'met' ? 'green' : 'blue'
}

function stopsTheStep(color: Color, failOn: FailOn): boolean {
  return (color === 'red' && failOn !== 'never') || (color === 'orange' && failOn === 'orange')
}

function ruleOn(one: MeasureWithPast, earlier: readonly EarlierPoint[], terms: Terms): Ruling {
  const { measure, past } = one
  const { value, rules, likeForLike } = measure
  if (value === null)
    return { measure, past, color: 'grey', byBounds: 'blue', byTolerance: 'none', blocks: false, allowance: undefined }
  const allowance = measure.uncompared ? undefined : allowanceOf(one, earlier)
  const judged = likeForLike?.value ?? value
  const exceeds = judged !== 'within' && !isTolerated(judged, one, allowance)
  const byTolerance = !allowance ? 'none' : !exceeds ? 'met' : terms.accepted ? 'waived' : 'exceeded'
  const byBounds = colorByBounds(value, rules)
  const color = colorOf(byBounds, byTolerance, measure.error !== null)
  const blocks = rules.gate && stopsTheStep(color, terms.failOn)
  return { measure, past, color, byBounds, byTolerance, blocks, allowance }
}

/** Rules on the measures of one suite. They go together, since `runner-noise` judges each by the others. */
export function ruleOnAll(suite: readonly MeasureWithPast[], terms: Terms): Ruling[] {
  const earlier = compareWithPeers(suite)
  return suite.map(one => ruleOn(one, earlier.get(one.measure) ?? [], terms))
}

/** The worst value that would have passed both its bound and its tolerance, or null when any would. */
export function worstPassing({ measure, byTolerance, allowance }: Ruling, failOn: FailOn): number | null {
  const { green, orange, better } = measure.rules
  const bound = failOn === 'orange' ? (green ?? orange) : (orange ?? green)
  const limit = allowance && byTolerance !== 'waived' ? allowance.limit : null
  if (bound === null || limit === null) return bound ?? limit
  return worseBy(bound, limit, better) > 0 ? limit : bound
}
