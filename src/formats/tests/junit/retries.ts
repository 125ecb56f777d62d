import type { Tag } from '../../kit/xml.js'
import { afterRetries, mergeAttempts } from '../outcomes.js'
import type { ReportedTest } from '../reported-test.js'

export function isGo(suite: Tag): boolean {
  return !!suite.child('properties')?.children.some(property => property.get('name') === 'go.version')
}

function isPytest(suite: Tag): boolean {
  return suite.get('name') === 'pytest' || suite.parent?.get('name') === 'pytest tests'
}

/** pytest-rerunfailures writes a failed attempt as a bare test case, which looks like a pass. */
function afterReruns(attempts: readonly [ReportedTest, ...ReportedTest[]]): ReportedTest {
  // A test that fails, and then its tear-down, is written twice. The first is the one to show.
  const failure = attempts.find(({ status }) => status === 'failed')
  const outcome = afterRetries(attempts)
  if (outcome.status === 'failed') return failure ?? outcome
  return outcome === attempts.at(-1) && outcome.status === 'passed' ? { ...outcome, status: 'flaky' } : outcome
}

/** The tests of one suite. Go and pytest allow no two of one name, so a repeat there is another attempt. */
export function withoutRetries(suite: Tag, tests: readonly ReportedTest[]): readonly ReportedTest[] {
  if (isPytest(suite)) return mergeAttempts(tests, afterReruns)
  return isGo(suite) ? mergeAttempts(tests) : tests
}
