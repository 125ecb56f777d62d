import type { Conclusion, Measure, MeasureWithPast, Past, Verdict } from '../../core/model.js'
import { display, terse } from '../../core/numbers/display.js'
import { colorByBounds, isSame, isWithin } from './bounds.js'
import { boundReason, toleranceReason } from './reasons.js'
import { isTolerated, ruleOnAll, type Ruling, type Terms } from './ruling.js'
import type { Allowance } from './tolerance.js'

/** The size of a change, with enough digits not to look like none, nor like one on the other side of the allowance. */
function showChange(measure: Measure, value: number, baseline: number, allowance: Allowance | undefined): string {
  const style = measure.unit === '%' ? { ...measure, unit: null, precision: measure.precision ?? 2 } : terse(measure)
  const size = Math.abs(value - baseline)
  const isAllowed = (by: number): boolean =>
    !allowance || isWithin(baseline + Math.sign(value - baseline) * by, allowance.limit, measure.rules.better, baseline)
  const isWhole =
    measure.unit === '%' && measure.precision === null && Number.isInteger(value) && Number.isInteger(baseline)
  return display(
    size,
    isWhole ? { ...style, precision: 0 } : style,
    shown => shown !== 0 && isAllowed(shown) === isAllowed(size)
  )
}

/** A value with enough digits to stand on the right side of its bounds, and of a limit that the reason names. */
function showValue(value: number, ruling: Ruling): string {
  const { measure, allowance } = ruling
  const named = allowance?.tolerance.kind === 'noise' ? allowance : undefined
  const agrees = (rounded: number): boolean =>
    colorByBounds(rounded, measure.rules) === colorByBounds(value, measure.rules) &&
    isTolerated(rounded, ruling, named) === isTolerated(value, ruling, named)
  return display(value, measure, agrees)
}

function inWords(ruling: Ruling): Verdict {
  const { allowance, ...decided } = ruling
  const { measure, past, byBounds, byTolerance } = decided
  const { value, likeForLike } = measure
  const baseline = past.points.at(-1) ?? null
  const verdict = { ...decided, baseline, limit: allowance?.limit ?? null, accepted: byTolerance === 'waived' }
  if (value === null) return { ...verdict, display: null, delta: null, change: null, reasons: [] }

  const showChangeTo = (one: number): string | null =>
    baseline === null || isSame(one, baseline) ? null : showChange(measure, one, baseline, allowance)
  const shown = showValue(value, ruling)
  const reasons = byTolerance === 'exceeded' && byBounds === 'orange' ? [] : boundReason(measure, shown, byBounds)
  if (allowance && byTolerance !== 'met') {
    const judged = typeof likeForLike?.value === 'number' ? likeForLike.value : value
    const words = { shown: showValue(judged, ruling), change: showChangeTo(judged) ?? '0' }
    reasons.unshift(toleranceReason(measure, allowance, { value: judged, baseline: baseline ?? 0, ...words }))
  }
  const delta = baseline === null ? null : isSame(value, baseline) ? 0 : value - baseline
  return { ...verdict, display: shown, delta, change: showChangeTo(value), reasons }
}

/** The verdicts on the measures of one suite. */
export function judgeAll(suite: readonly MeasureWithPast[], terms: Terms): Verdict[] {
  return ruleOnAll(suite, terms).map(inWords)
}

/** The verdict on a measure by itself. */
export function judge(measure: Measure, past: Past, terms: Terms): Verdict {
  return judgeAll([{ measure, past }], terms)[0] as Verdict
}

export function conclusionOf(verdicts: readonly Verdict[]): Conclusion {
  if (verdicts.some(verdict => verdict.measure.error)) return 'error'
  return verdicts.some(verdict => verdict.blocks) ? 'failure' : 'success'
}
