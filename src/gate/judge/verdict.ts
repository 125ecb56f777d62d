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
function colorOf(byBounds: Color, byTolerance: 'none' | 'met' | 'waived' | 'exceeded', hasError: boolean): Color {
  if (byBounds === 'red' || byTolerance === 'exceeded') return 'red'
  if (byBounds === 'orange') return 'orange'
  if (hasError) return 'grey'
  return byBounds === 'green' || byTolerance === 'met' ? 'green' : 'blue'
}

function stopsTheStep(color: Color, failOn: FailOn): boolean {
  return (color === 'red' && failOn !== 'never') || (color === 'orange' && failOn === 'orange')
}

export function judge(measure: Measure, past: Past, terms: Terms): Verdict {
  const { value, rules } = measure
  const baseline = past.points.at(-1) ?? null
  const unjudged = {
    measure,
    past,
    baseline,
    delta: null,
    change: null,
    reasons: [],
    exceeds: false,
    accepted: false,
    blocks: false
  }
  if (value === null) return { ...unjudged, color: 'grey', display: null }

  const allowance = allowanceOf(rules, past)
  const isTolerated = (one: number): boolean =>
    !allowance || isWithin(one, allowance.limit, rules.better, baseline ?? 0)
  const byBounds = colorByBounds(value, rules)
  const shown = display(
    value,
    measure,
    rounded =>
      colorByBounds(rounded, rules) === byBounds &&
      (allowance?.tolerance.kind !== 'noise' || isTolerated(rounded) === isTolerated(value))
  )
  const delta = baseline === null ? null : isSame(value, baseline) ? 0 : value - baseline
  const change = baseline !== null && delta ? showChange(measure, value, baseline, allowance) : null
  const exceeds = !isTolerated(value)
  const byTolerance = !allowance ? 'none' : !exceeds ? 'met' : terms.accepted ? 'waived' : 'exceeded'
  const color = colorOf(byBounds, byTolerance, measure.error !== null)
  const reasons = [
    ...(allowance && exceeds
      ? [toleranceReason(measure, allowance, { value, baseline: baseline ?? 0, shown, change: change ?? '0' })]
      : []),
    ...(byTolerance === 'exceeded' && byBounds === 'orange' ? [] : boundReason(measure, shown, byBounds))
  ]
  const blocks = rules.gate && stopsTheStep(color, terms.failOn)
  return {
    ...unjudged,
    color,
    delta,
    change,
    display: shown,
    reasons,
    exceeds,
    accepted: byTolerance === 'waived',
    blocks
  }
}

export function conclusionOf(verdicts: readonly Verdict[]): Conclusion {
  if (verdicts.some(verdict => verdict.measure.error)) return 'error'
  return verdicts.some(verdict => verdict.blocks) ? 'failure' : 'success'
}
