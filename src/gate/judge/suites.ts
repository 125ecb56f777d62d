import { remark } from '../../core/measure.js'
import type { ComparedSuite, FailOn, JudgedSuite, Result } from '../../core/model.js'
import { conclusionOf, judge } from './verdict.js'

export interface Policy {
  readonly failOn: FailOn
  /** Why tolerances are waived, if they are. It costs a request, so it is asked only when one is exceeded. */
  readonly findWaiver?: () => Promise<string | null>
}

function judgeSuite(suite: ComparedSuite, failOn: FailOn, waiver: string | null): JudgedSuite {
  const verdicts = suite.pasts.map(({ measure, past }) => judge(measure, past, { failOn, accepted: waiver !== null }))
  const waived = waiver && verdicts.some(verdict => verdict.accepted) ? [remark(waiver)] : []
  return { ...suite, verdicts, notes: [...waived, ...suite.notes] }
}

export async function judgeSuites(
  compared: readonly ComparedSuite[],
  { failOn, findWaiver }: Policy
): Promise<Pick<Result, 'suites' | 'conclusion'>> {
  const unwaived = compared.map(suite => judgeSuite(suite, failOn, null))
  const isExceeded = unwaived.some(({ verdicts }) => verdicts.some(verdict => verdict.exceeds))
  const waiver = isExceeded && (await findWaiver?.())
  const suites = waiver ? compared.map(suite => judgeSuite(suite, failOn, waiver)) : unwaived
  return { suites, conclusion: conclusionOf(suites.flatMap(({ verdicts }) => verdicts)) }
}
