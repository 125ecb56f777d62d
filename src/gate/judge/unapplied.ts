import type { Verdict } from '../../core/model.js'
import type { SuiteWithPasts, UnappliedRule } from '../../core/suite.js'

/** The rules that could not be applied to this run. */
export function findUnapplied(_suite: SuiteWithPasts, verdicts: readonly Verdict[]): UnappliedRule[] {
  return verdicts.flatMap(({ measure: { id, title, uncompared, value, rules } }) =>
    uncompared && (value === null || rules.tolerances.length > 0) ? { id, title, cause: uncompared, fix: '' } : []
  )
}
