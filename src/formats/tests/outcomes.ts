import { groupBy } from '../../core/collections.js'
import type { ReportedTest } from './reported-test.js'

export { countOutcomes } from '../../core/items/tests/outcomes.js'

/** The last attempt that ran decides. A pass after a failure is flaky, and keeps that failure's message. */
export function afterRetries(attempts: readonly [ReportedTest, ...ReportedTest[]]): ReportedTest {
  const last = attempts.findLast(({ status }) => status !== 'skipped') ?? attempts[0]
  const failure = attempts.findLast(({ status }) => status === 'failed' || status === 'flaky')
  return failure && last.status === 'passed' ? { ...failure, status: 'flaky' } : last
}

/** One test for each name, where a repeated name is another attempt. */
export function mergeAttempts(
  tests: readonly ReportedTest[],
  outcomeOf: typeof afterRetries = afterRetries
): ReportedTest[] {
  const byName = groupBy(tests, test => (test.path.length === 0 ? test : `${test.group}\n${test.path.join('\n')}`))
  return Array.from(byName.values(), attempts => (attempts.length === 1 ? attempts[0] : outcomeOf(attempts)))
}
