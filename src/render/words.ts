import { worseBy } from '../gate/judge/bounds.js'
import { allowanceOf } from '../gate/judge/tolerance.js'
import { COLORS, NOISE_FROM, type Baseline, type Definition, type Tolerance, type Verdict } from '../core/model.js'
import type { Result } from '../core/suite.js'
import { displayExactly, terse } from '../core/numbers/display.js'
import { DOTS } from './badge.js'

// The plain wording that every kind of report shares.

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

export function headline(result: Result): { sign: string; text: string } {
  const verdicts = verdictsOf(result)
  const count = (test: (verdict: Verdict) => unknown): number => verdicts.filter(test).length
  const [errors, blocking] = [count(one => one.measure.error), count(one => one.blocks)]
  const [reds, oranges] = [count(one => one.color === 'red'), count(one => one.color === 'orange')]
  const all = `${verdicts.length} measure${verdicts.length === 1 ? '' : 's'}`
  const blocks = `${blocking === 1 ? 'blocks' : 'block'} this merge`
  const are = (number: number, color: string): string => `${number} of ${all} ${number === 1 ? 'is' : 'are'} ${color}`
  if (errors > 0) {
    const also = blocking > 0 ? `, and ${blocking} ${blocks}` : ''
    return { sign: blocking > 0 ? DOTS.red : ERROR_SIGN, text: `${errors} of ${all} could not be measured${also}` }
  }
  if (blocking > 0) return { sign: reds > 0 ? DOTS.red : DOTS.orange, text: `${blocking} of ${all} ${blocks}` }
  if (reds + oranges > 0)
    return { sign: DOTS.orange, text: `Passed, but ${reds > 0 ? are(reds, 'red') : are(oranges, 'orange')}` }
  if (count(one => one.color === 'green') === 0)
    return { sign: DOTS.blue, text: `Passed: ${all}, with no rule to apply` }
  return { sign: DOTS.green, text: `Passed: ${all}, none red` }
}

/** What follows a measure's title in its sentence. */
export function predicateOf({ measure, reasons, accepted, color }: Verdict): string {
  if (measure.error) return `could not be measured: ${measure.error.message}`
  const [first = '', second] = reasons
  const said = second ? `${first}, and ${second.replace(/^is [^;]*; /, '')}` : first
  const waiver = accepted ? ' The change was accepted.' : ''
  return `${said}.${waiver}${color === 'red' && !measure.rules.gate ? ' It is not part of the gate.' : ''}`
}

export function changeOf({ delta, change, measure }: Verdict): string {
  if (delta === null) return ''
  if (delta === 0) return 'no change'
  const { better } = measure.rules
  return `${delta > 0 ? '▲' : '▼'} ${change}${better ? (worseBy(delta, 0, better) > 0 ? ' worse' : ' better') : ''}`
}

function boundsOf(measure: Definition): string {
  const { green, orange, better } = measure.rules
  const show = (value: number): string => displayExactly(value, measure.unit === '%' ? measure : terse(measure))
  const greenText =
    green === null ? '' : green === 0 && better === 'lower' ? '0' : `${better === 'lower' ? '≤' : '≥'} ${show(green)}`
  return [greenText, orange === null ? '' : `orange to ${show(orange)}`].filter(Boolean).join('; ')
}

function toleranceOf(measure: Definition): string {
  const { tolerances, better } = measure.rules
  const show = (tolerance: Tolerance): string => {
    if (tolerance.kind !== 'absolute') return tolerance.kind === 'noise' ? 'noise' : `${tolerance.percent}%`
    return displayExactly(tolerance.amount, measure.unit === '%' ? { ...measure, unit: null } : terse(measure))
  }
  return tolerances.length > 0 ? `${better === 'lower' ? 'rise' : 'drop'} ≤ ${tolerances.map(show).join(' or ')}` : ''
}

export function rulesOf(measure: Definition): string {
  return [boundsOf(measure), toleranceOf(measure)].filter(Boolean).join(', ')
}

/** The rules, after a mark that tells the colour without colour, and before anything that suspends them. */
export function rulingOf({ measure, past, color, accepted }: Verdict): string {
  const rules = rulesOf(measure)
  if (!rules) return ''
  const isWaiting =
    measure.rules.tolerances.length > 0 && measure.value !== null && !measure.error && !allowanceOf(measure.rules, past)
  const remarks = [
    isWaiting && (past.points.length > 0 ? `judged from ${NOISE_FROM} points on` : 'no baseline yet'),
    accepted && 'accepted',
    !measure.rules.gate && 'not gating'
  ].filter(Boolean)
  const mark = { red: '✗ ', orange: '◐ ', green: '✓ ', blue: '', grey: '' }[color]
  return `${mark}${rules}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`
}

export function baselineSentence({ branch, commit, match, wanted }: Baseline): string {
  const at = commit ? ` at ${shortCommit(commit)}` : ''
  if (match === 'exact') return `Compared with ${branch}${at}.`
  if (match === 'ancestor')
    return `Compared with ${branch}${at}, the nearest ancestor with a run: ${shortCommit(wanted ?? '')} has none.`
  return `Compared with the last stored run of ${branch}${at}${wanted ? `: no run was found for ${shortCommit(wanted)} or its ancestors` : ''}.`
}
