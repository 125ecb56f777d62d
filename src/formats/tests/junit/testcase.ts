import type { Tag } from '../../kit/xml.js'
import { nameOf } from './naming.js'
import type { ReportedTest } from '../reported-test.js'

const NOT_RUN = /^(?:skipped|disabled|notrun|ignored|pending|suppressed)$/i
const FAILED = /^(?:fail|error)/i

export const isFailure = ({ name }: Tag): boolean => name === 'failure' || name === 'error'
export const isFailedAttempt = ({ name }: Tag): boolean => name === 'flakyFailure' || name === 'flakyError'

/** CTest writes a test that it could not start as skipped, and fails the run. Real skips say SKIP_RETURN_CODE or the like. */
function couldNotStart(testcase: Tag, skip: Tag): boolean {
  return (
    testcase.get('status') === 'notrun' &&
    testcase.get('name') === testcase.get('classname') &&
    !/^(?:SKIP_|Disabled|$)/.test(skip.get('message') ?? '')
  )
}

/** The outcome, and the element that explains it. */
function outcomeOf(testcase: Tag): { status: ReportedTest['status']; cause?: Tag } {
  const status = testcase.get('status') ?? ''
  const result = testcase.get('result') ?? ''
  if (!status && !result && testcase.children.length === 0) return { status: 'passed' }
  const [failure, skip] = [testcase.children.find(isFailure), testcase.child('skipped')]
  // Node's runner lets a todo fail.
  if (skip?.get('type') === 'todo') return { status: 'skipped' }
  if (failure || FAILED.test(status)) return { status: 'failed', cause: failure }
  if (skip && couldNotStart(testcase, skip)) return { status: 'failed', cause: skip }
  if (skip || NOT_RUN.test(status) || NOT_RUN.test(result)) return { status: 'skipped' }
  const attempt = testcase.children.findLast(isFailedAttempt)
  return attempt ? { status: 'flaky', cause: attempt } : { status: 'passed' }
}

function traceOf(testcase: Tag, cause: Tag | undefined): string {
  const own = (cause?.child('stackTrace') ?? cause)?.text() ?? ''
  // CTest and Cucumber leave the failure empty, and explain it in the test's output.
  const isExplained = own.trim() || /\s/.test(cause?.get('message') ?? '')
  return isExplained
    ? own
    : ((testcase.child('system-err')?.text().trim() || testcase.child('system-out')?.text()) ?? '')
}

/** pytest counts from 0 and points at the decorators, so a trace is the better guide there. */
function lineOf(tag: Tag, file: string | undefined, trace: string): number | undefined {
  const line = Number(tag.get('line') ?? NaN)
  if (!file?.endsWith('.py')) return line || undefined
  return /\.py(?::|", line )\d/.test(trace) ? undefined : line + 1 || undefined
}

export function readTestcase(testcase: Tag): ReportedTest {
  const stated = testcase.get('file') ?? testcase.parent?.get('file')
  const { group, path, file: asClass } = nameOf(testcase, stated)
  const file = stated ?? asClass
  const { status, cause } = outcomeOf(testcase)
  if (status === 'passed' || status === 'skipped') return { group, path, status, file }
  const placed = cause?.get('file') ? cause : testcase
  const [message, trace] = [cause?.get('message'), traceOf(testcase, cause)]
  const line = lineOf(placed, file, message + trace)
  return { group, path, status, message, trace, file: placed.get('file') ?? file, line }
}
