import type { Color, Conclusion, FailOn, Measure, Past, Verdict } from '../../core/model.js'
import { display, terse } from '../../core/numbers/display.js'
import { colorByBounds, isSame, isWithin } from './bounds.js'
import { boundReason, toleranceReason } from './reasons.js'
import { allowanceOf, type Allowance } from './tolerance.js'

export interface Terms {
  readonly failOn: FailOn
  /** Tolerances are waived. Bounds never are. */
  readonly accepted: boolean
}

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

export function judge(measure: Measure, past: Past, terms: Terms): Verdict {
  const { value, rules, likeForLike } = measure
  const baseline = past.points.at(-1) ?? null
  const unjudged: Verdict = {
    ...{ measure, past, baseline, color: 'grey', display: null, delta: null, change: null, reasons: [] },
    ...{ byBounds: 'blue', byTolerance: 'none', limit: null, accepted: false, blocks: false }
  }
  if (value === null) return unjudged

  const allowance = measure.uncompared ? undefined : allowanceOf(rules, past)
  const isTolerated = (one: number): boolean =>
    !allowance || isWithin(one, allowance.limit, rules.better, baseline ?? 0)
  const judged = likeForLike?.value ?? value
  const exceeds = judged !== 'within' && !isTolerated(judged)
  const byTolerance = !allowance ? 'none' : !exceeds ? 'met' : terms.accepted ? 'waived' : 'exceeded'
  const byBounds = colorByBounds(value, rules)
  const color = colorOf(byBounds, byTolerance, measure.error !== null)

  const show = (one: number): string =>
    display(
      one,
      measure,
      rounded =>
        colorByBounds(rounded, rules) === colorByBounds(one, rules) &&
        (allowance?.tolerance.kind !== 'noise' || isTolerated(rounded) === isTolerated(one))
    )
  const showChangeTo = (one: number): string | null =>
    baseline === null || isSame(one, baseline) ? null : showChange(measure, one, baseline, allowance)
  const worsening = exceeds && {
    value: judged,
    baseline: baseline ?? 0,
    shown: show(judged),
    change: showChangeTo(judged) ?? '0'
  }
  const shown = show(value)
  return {
    ...unjudged,
    ...{ color, byBounds, byTolerance, display: shown, change: showChangeTo(value), limit: allowance?.limit ?? null },
    delta: baseline === null ? null : isSame(value, baseline) ? 0 : value - baseline,
    reasons: [
      ...(allowance && worsening ? [toleranceReason(measure, allowance, worsening)] : []),
      ...(byTolerance === 'exceeded' && byBounds === 'orange' ? [] : boundReason(measure, shown, byBounds))
    ],
    accepted: byTolerance === 'waived',
    blocks: rules.gate && stopsTheStep(color, terms.failOn)
  }
}

export function conclusionOf(verdicts: readonly Verdict[]): Conclusion {
  if (verdicts.some(verdict => verdict.measure.error)) return 'error'
  return verdicts.some(verdict => verdict.blocks) ? 'failure' : 'success'
}
