import { worseBy } from '../gate/judge/bounds.js'
import { bareId, isOfChange } from '../core/families.js'
import { countsOf } from '../core/measure.js'
import { convert, unitNamed } from '../core/numbers/units.js'
import { oneLine } from '../core/text.js'
import {
  COLORS,
  NOISE_FROM,
  type Baseline,
  type Definition,
  type Measure,
  type Tolerance,
  type Verdict
} from '../core/model.js'
import type { JudgedSuite, Result } from '../core/suite.js'
import { displayExactly, terse } from '../core/numbers/display.js'
import { DOTS } from './badge.js'

// The plain wording that every kind of summary shares.

export const ERROR_SIGN = '⚠️'

export const verdictsOf = (result: Result): Verdict[] => result.suites.flatMap(section => section.verdicts)
export const signOf = (verdict: Verdict): string => (verdict.measure.error ? ERROR_SIGN : DOTS[verdict.color])
export const valueOf = (verdict: Verdict): string => verdict.display ?? (verdict.measure.error ? 'error' : 'no value')
export const titleOf = (measure: Definition): string => (/[^\s\p{C}]/u.test(measure.title) ? measure.title : 'Untitled')
export const shortCommit = (commit: string): string => (/^[\da-f]{8,}$/i.test(commit) ? commit.slice(0, 7) : commit)

/** Whether it gets a sentence above the table. */
export function needsAttention({ measure, color, blocks, accepted }: Verdict): boolean {
  return measure.error !== null || color === 'red' || blocks || accepted
}

/** Reds first, then errors, then by colour. */
export function worstFirst(verdicts: readonly Verdict[]): Verdict[] {
  const rank = ({ color, measure, blocks }: Verdict): number =>
    color === 'red' ? (blocks ? -2 : -1) : measure.error ? 0 : COLORS.indexOf(color)
  return verdicts.toSorted((a, b) => rank(a) - rank(b))
}

/** What follows a measure's title in its sentence. */
export function predicateOf({ measure, reasons, accepted, color, display, byTolerance }: Verdict): string {
  if (measure.error) return `could not be measured: ${measure.error.message}`
  const [first = '', second] = reasons
  const counts = countsOf(measure)
  const value = counts ? `${display} (${counts.covered} of ${counts.total})` : display
  const joined = second ? `${first}, and ${second.replace(/^is [^;]*; /, '')}` : first
  const isAdjusted = typeof measure.likeForLike?.value === 'number' && byTolerance !== 'met' && byTolerance !== 'none'
  const said = isAdjusted ? `is ${value}, but like for like it ${joined}` : joined.replace(` ${display};`, ` ${value};`)
  const waiver = accepted ? ' The change was accepted.' : ''
  return `${said}.${waiver}${color === 'red' && !measure.rules.gate ? ' It is not part of the gate.' : ''}`
}

/** A time on a shared runner moves by this share from run to run for no reason. */
const JITTER_SHARE = 0.25
/** A test run includes cold caches and start-up. */
const JITTER_OF_TESTS = { share: 0.5, ms: 2000 }

export const isTiming = ({ unit, isRate }: Measure): boolean =>
  !!isRate || unitNamed(unit)?.base === 'ms' || /\/s(?:ec)?$/.test(unit ?? '')

/** Whether a change is of the size that timings show all the time, and so neither better nor worse. */
export function isJitter({ measure, past, baseline, delta, byTolerance }: Verdict): boolean {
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

function boundsOf(measure: Definition): string {
  const { green, orange, better } = measure.rules
  const show = (value: number): string => displayExactly(value, measure.unit === '%' ? measure : terse(measure))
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
    return displayExactly(tolerance.amount, measure.unit === '%' ? { ...measure, unit: null } : terse(measure))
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

export const baselineName = ({ baseline }: JudgedSuite): string => oneLine(baseline?.branch ?? 'the baseline', 60)

/** Such as `compared with main at 89501b1`. */
export function comparedWith({ branch, commit, match, wanted }: Baseline): string {
  const at = commit ? ` at ${shortCommit(commit)}` : ''
  if (match === 'ancestor')
    return `compared with ${branch}${at}, the nearest ancestor with a run: ${shortCommit(wanted ?? '')} has none`
  if (match !== 'latest') return `compared with ${branch}${at}`
  return `compared with the last stored run of ${branch}${at}${wanted ? `: no run was found for ${shortCommit(wanted)} or its ancestors` : ''}`
}

export const baselineSentence = (baseline: Baseline): string => `C${comparedWith(baseline).slice(1)}.`
