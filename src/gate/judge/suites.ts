import { remark } from '../../core/measure.js'
import type { FailOn } from '../../core/model.js'
import type { SuiteWithPasts, JudgedSuite, Result } from '../../core/suite.js'
import { findUnapplied } from './unapplied.js'
import { conclusionOf, judgeAll } from './verdict.js'

export interface Policy {
  readonly failOn: FailOn
  /** A rule that could not be applied fails the step. */
  readonly strict: boolean
  /** Why tolerances are waived, if they are. It costs a request, so it is asked only when it matters. */
  readonly findWaiver?: () => Promise<string | null>
}

function judgeSuite(suite: SuiteWithPasts, { failOn, strict }: Policy, waiver: string | null): JudgedSuite {
  const verdicts = judgeAll(suite.pasts, { failOn, accepted: waiver !== null })
  const waived = waiver && verdicts.some(verdict => verdict.accepted) ? [remark(waiver)] : []
  const unapplied = findUnapplied(suite, verdicts)
  const isBlockedByUnapplied = strict && failOn !== 'never' && !waiver && unapplied.length > 0
  return { ...suite, verdicts, unapplied, isBlockedByUnapplied, notes: [...waived, ...suite.notes] }
}

export async function judgeSuites(
  compared: readonly SuiteWithPasts[],
  policy: Policy
): Promise<Pick<Result, 'suites' | 'conclusion'>> {
  const unwaived = compared.map(suite => judgeSuite(suite, policy, null))
  const isExceeded = unwaived.some(
    suite => suite.isBlockedByUnapplied || suite.verdicts.some(({ byTolerance }) => byTolerance === 'exceeded')
  )
  const waiver = isExceeded && (await policy.findWaiver?.())
  const suites = waiver ? compared.map(suite => judgeSuite(suite, policy, waiver)) : unwaived
  const byVerdicts = conclusionOf(suites.flatMap(({ verdicts }) => verdicts))
  const isBlocked = byVerdicts === 'success' && suites.some(suite => suite.isBlockedByUnapplied)
  return { suites, conclusion: isBlocked ? 'failure' : byVerdicts }
}
