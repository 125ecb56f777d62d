import { at, listAt, optionalNumberAt, stringAt, stringsAt } from '../../kit/embedded.js'
import { statusNamed, type Statuses } from '../listed.js'
import type { ReportedTest } from '../reported-test.js'

// Jest hands its reporters one shape and prints another, in which a few keys have other names. Vitest prints the second.

const STATUSES: Statuses = {
  passed: 'passed',
  focused: 'passed',
  failed: 'failed',
  pending: 'skipped',
  skipped: 'skipped',
  disabled: 'skipped',
  todo: 'skipped'
}

const resultsOf = (file: unknown): readonly unknown[] =>
  listAt(file, at(file, 'assertionResults') ? 'assertionResults' : 'testResults')

function testAt(result: unknown, file: string | undefined): ReportedTest {
  const status = statusNamed(at(result, 'status'), STATUSES)
  const failures = [...stringsAt(result, 'failureMessages'), ...stringsAt(result, 'retryReasons')]
  // Jest counts the attempts. Vitest keeps what the earlier ones threw.
  const wasRetried = failures.length > 0 || (optionalNumberAt(result, 'invocations') ?? 1) > 1
  return {
    group: file,
    path: [...stringsAt(result, 'ancestorTitles').filter(Boolean), stringAt(result, 'title') ?? ''],
    status: status === 'passed' && wasRetried ? 'flaky' : status,
    trace: failures[0],
    file,
    line: optionalNumberAt(result, 'location', 'line')
  }
}

export function listResults(run: unknown): ReportedTest[] {
  return listAt(run, 'testResults').flatMap(file => {
    const path = stringAt(file, 'testFilePath') ?? stringAt(file, 'name')
    return resultsOf(file).map(result => testAt(result, path))
  })
}

/** Files that did not load, or whose hook failed. Vitest does not count them, and has a message only for such a file. */
export function countBrokenFiles(run: unknown): number {
  const stated = optionalNumberAt(run, 'numRuntimeErrorTestSuites')
  const broken = listAt(run, 'testResults').filter(file => {
    if (at(file, 'status') !== 'failed') return false
    return (
      (stated === undefined && at(file, 'message')) || !resultsOf(file).some(test => at(test, 'status') === 'failed')
    )
  })
  return Math.max(stated ?? 0, broken.length)
}

export function durationOf(run: unknown): number | undefined {
  const end = listAt(run, 'testResults').reduce(
    (latest: number, file) =>
      Math.max(latest, optionalNumberAt(file, 'endTime') ?? optionalNumberAt(file, 'perfStats', 'end') ?? 0),
    0
  )
  const start = optionalNumberAt(run, 'startTime')
  return start && end >= start ? Math.round(end - start) : undefined
}
