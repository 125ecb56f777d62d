import { NOISE_FROM, type Definition, type Tolerance, type Verdict } from '../core/model.js'
import { displayExactly } from '../core/numbers/display.js'
import { boundStyle, differenceStyle } from '../gate/judge/reasons.js'

function boundsOf(measure: Definition): string {
  const { green, orange, better } = measure.rules
  const show = (value: number): string => displayExactly(value, boundStyle(measure))
  const none = orange === null ? 'none allowed' : 'green at 0'
  const greenText =
    green === null ? '' : green === 0 && better === 'lower' ? none : `${better === 'lower' ? '≤' : '≥'} ${show(green)}`
  return [greenText, orange === null ? '' : `orange to ${show(orange)}`].filter(Boolean).join('; ')
}

function toleranceOf(measure: Definition): string {
  const { tolerances, better } = measure.rules
  const show = (tolerance: Tolerance): string => {
    if (tolerance.kind !== 'absolute')
      return tolerance.kind === 'noise' ? (tolerance.runner ? 'runner-noise' : 'noise') : `${tolerance.percent}%`
    return displayExactly(tolerance.amount, differenceStyle(measure))
  }
  const [way, amounts] = [better === 'lower' ? 'rise' : 'drop', tolerances.map(show).join(' or ')]
  return amounts === '0' ? `no ${way}` : amounts && `${way} ≤ ${amounts}`
}

export function rulesOf(measure: Definition): string {
  return [boundsOf(measure), toleranceOf(measure)].filter(Boolean).join(', ')
}

const BOUND_MARKS = { red: '✗ ', orange: '◐ ', green: '✓ ', blue: '', grey: '' }
const TOLERANCE_MARKS = { exceeded: '✗ ', waived: '◐ ', met: '✓ ', none: '' }

function whyNotJudged({ measure, past }: Verdict): string {
  if (measure.uncompared) return 'not compared'
  return past.points.length > 0 ? `judged from ${NOISE_FROM} points on` : 'no baseline yet'
}

/** Each half of the rule after a mark that tells its colour without colour, and then anything that suspends it. */
export function rulingOf(verdict: Verdict): string {
  const { measure, byBounds, byTolerance, accepted } = verdict
  const [bounds, tolerance] = [boundsOf(measure), toleranceOf(measure)]
  if (!bounds && !tolerance) return ''
  const isSound = !measure.error
  const halves = [
    bounds && (isSound || byBounds !== 'green' ? BOUND_MARKS[byBounds] : '') + bounds,
    tolerance && (isSound || byTolerance !== 'met' ? TOLERANCE_MARKS[byTolerance] : '') + tolerance
  ]
  const isWaiting = measure.value === null ? measure.uncompared : tolerance && byTolerance === 'none'
  const remarks = [
    isSound && isWaiting && whyNotJudged(verdict),
    accepted && 'accepted',
    !measure.rules.gate && 'not gating'
  ].filter(Boolean)
  return `${halves.filter(Boolean).join(', ')}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`
}
