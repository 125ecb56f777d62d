import type { Color, Definition, Measure } from '../../core/model.js'
import { display, displayExactly, terse, type NumberStyle } from '../../core/numbers/display.js'
import { isWithin } from './bounds.js'
import type { Allowance } from './tolerance.js'

const PERCENT = { unit: '%', scaled: false, precision: 1 }

/** Bounds are shown as they were typed: `80%`, `2.5 s`. */
export const boundStyle = (measure: Definition): NumberStyle => (measure.unit === '%' ? measure : terse(measure))

/** A difference of percentages is in points, so it has no `%`. */
export const differenceStyle = (measure: Definition): NumberStyle =>
  measure.unit === '%' ? { ...measure, unit: null } : terse(measure)

const boundWords = ({ rules }: Measure): string => (rules.better === 'lower' ? 'at most' : 'at least')

export function boundReason(measure: Measure, shown: string, color: Color): string[] {
  const { green, orange } = measure.rules
  const bound = (value: number): string => `${boundWords(measure)} ${displayExactly(value, boundStyle(measure))}`
  if (color === 'red') {
    const isAllowed = measure.rules.better === 'lower' ? 'is allowed' : 'is required'
    return [`is ${shown}; ${bound(orange ?? green ?? 0)} ${isAllowed}`]
  }
  if (color !== 'orange') return []
  return [green === null ? `is ${shown}, within its orange bound` : `is ${shown}; green is ${bound(green)}`]
}

interface Worsening {
  readonly value: number
  readonly baseline: number
  readonly shown: string
  readonly change: string
}

export function toleranceReason(
  measure: Measure,
  allowance: Allowance,
  { value, baseline, shown, change }: Worsening
): string {
  const { tolerance, limit, points } = allowance
  if (tolerance.kind === 'noise') {
    const allowed = display(limit, measure, rounded => !isWithin(value, rounded, measure.rules.better))
    const basis = tolerance.runner
      ? `similar and recent runs among the last ${points}, adjusted for this runner's speed, allow`
      : `the noise of the last ${points} points allows`
    return `is ${shown}; ${basis} ${boundWords(measure)} ${allowed}`
  }
  const moved = `${value > baseline ? 'rose' : 'fell'} ${change}${measure.unit === '%' ? ' points' : ''}`
  if (tolerance.kind === 'absolute') {
    const amount = displayExactly(tolerance.amount, differenceStyle(measure))
    return `${moved} to ${shown}; ${tolerance.amount === 0 ? `no ${value > baseline ? 'rise' : 'drop'}` : amount} is allowed`
  }
  const allowed = displayExactly(tolerance.percent, PERCENT)
  const share = Math.abs((value - baseline) / baseline) * 100
  if (!Number.isFinite(share)) return `${moved} to ${shown}; ${allowed} of a baseline of 0 allows nothing`
  return `${moved} (${display(share, PERCENT, rounded => rounded > tolerance.percent)}) to ${shown}; ${allowed} is allowed`
}
