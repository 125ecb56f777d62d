import { countsOf } from '../core/measure.js'
import { oneLine } from '../core/text.js'
import { COLORS, type Baseline, type Definition, type Verdict } from '../core/model.js'
import type { JudgedSuite, Result } from '../core/suite.js'
import { DOTS } from './badge.js'

// The plain wording that every kind of summary shares.

export const ERROR_SIGN = '⚠️'

export const verdictsOf = (result: Result): Verdict[] => result.suites.flatMap(suite => suite.verdicts)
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
