import { worseBy } from '../gate/judge/bounds.js'
import { bareId, isOfChange } from '../core/families.js'
import { convert, unitNamed } from '../core/numbers/units.js'
import type { Measure, Verdict } from '../core/model.js'

/** A time on a shared runner moves by this share from run to run for no reason. */
const JITTER_SHARE = 0.25
/** A test run includes cold caches and start-up. */
const JITTER_OF_TESTS = { share: 0.5, ms: 2000 }

export const isTiming = ({ unit, isRate }: Measure): boolean =>
  !!isRate || unitNamed(unit)?.base === 'ms' || /\/s(?:ec)?$/.test(unit ?? '')

/** Whether a change is of the size that timings show all the time, and so neither better nor worse. */
function isJitter({ measure, past, baseline, delta, byTolerance }: Verdict): boolean {
  const { id, value, unit, rules } = measure
  if (!delta || value === null || byTolerance === 'exceeded' || byTolerance === 'waived') return false
  if (!isTiming(measure) && !rules.tolerances.some(({ kind }) => kind === 'noise')) return false
  const size = Math.abs(baseline ?? 0)
  const ofTests = Math.max(size * JITTER_OF_TESTS.share, convert(JITTER_OF_TESTS.ms, 'ms', unit) ?? 0)
  const isSeenBefore = past.comparable.some(one => one <= value) && past.comparable.some(one => one >= value)
  return isSeenBefore || Math.abs(delta) <= (bareId(id) === 'tests.duration' ? ofTests : size * JITTER_SHARE)
}

/** Whether it is new, or has changed by more than jitter. */
export function isNews(verdict: Verdict): boolean {
  const { id, value } = verdict.measure
  if (value === null) return false
  if (isOfChange(id)) return bareId(id) === 'coverage.changed' || value > 0
  return verdict.delta !== 0 && !isJitter(verdict)
}

/** Nothing for jitter, nor where the two values are not of the same things. */
export function trendOf(verdict: Verdict): 'better' | 'worse' | '' {
  const { delta, measure } = verdict
  if (!delta || !measure.rules.better || isJitter(verdict) || measure.likeForLike || isOfChange(measure.id)) return ''
  return worseBy(delta, 0, measure.rules.better) > 0 ? 'worse' : 'better'
}

export function changeOf(verdict: Verdict): string {
  const { delta, change, measure } = verdict
  // That the run before had more new failures than this one says nothing.
  if (delta === null || isOfChange(measure.id)) return ''
  if (delta === 0) return 'no change'
  return `${delta > 0 ? '▲' : '▼'} ${change} ${trendOf(verdict)}`.trimEnd()
}
