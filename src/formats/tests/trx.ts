import { compareText, groupBy } from '../../core/collections.js'
import type { Format } from '../format.js'
import { tests } from '../kit/figures.js'
import { required, sum } from '../kit/scrape.js'
import { eachElement, rootOf, type Tag } from '../kit/xml.js'
import { methodOf, splitFullName } from './class-names.js'
import { afterRetries, countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

const PASSED = /^(?:Passed|PassedButRunAborted|Warning)$/
const FAILED = /^(?:Failed|Error|Aborted|Timeout)$/

function statusOf(result: Tag): ReportedTest['status'] {
  // Error is the default, which the writer leaves out.
  const outcome = result.get('outcome') ?? 'Error'
  return FAILED.test(outcome) ? 'failed' : PASSED.test(outcome) ? 'passed' : 'skipped'
}

/** A data-driven result only sums up its rows, unless it failed and none of them did. */
function withoutParents(results: readonly Tag[]): Tag[] {
  const rowsOf = groupBy(results, result => result.parent?.parent)
  const isFailed = (result: Tag): boolean => statusOf(result) === 'failed'
  return results.filter(result => !rowsOf.has(result) || (isFailed(result) && !rowsOf.get(result)?.some(isFailed)))
}

function listTests(results: readonly Tag[], classes: ReadonlyMap<unknown, string>): ReportedTest[] {
  const read = (result: Tag): ReportedTest => {
    const [name, className] = [result.get('testName') ?? '', classes.get(result.get('testId'))]
    const error = result.child('Output', 'ErrorInfo')
    return {
      ...(className ? methodOf(className, name) : splitFullName(name)),
      status: statusOf(result),
      message: error?.child('Message')?.text(),
      trace: error?.child('StackTrace')?.text()
    }
  }
  // Rows of a theory can share an id, and a name too when their arguments print alike. They are never attempts.
  const attempts = groupBy(withoutParents(results), result => {
    const [id, name = ''] = [result.get('testId'), result.get('testName')]
    return id && !/\(.+\)/.test(name) ? id + name : result
  })
  return Array.from(attempts.values(), some => {
    const [first, ...later] = some.sort((a, b) => compareText(a.get('startTime') ?? '', b.get('startTime') ?? ''))
    return afterRetries([read(first), ...later.map(read)])
  })
}

export const trx: Format = {
  name: 'trx',
  title: 'TRX',
  family: 'tests',
  command: '`dotnet test --logger trx`',
  limits: 'The rows of a data-driven test count, and their parent does not.',
  isData: true,
  oftenEmpty: true,
  recognises: report => rootOf(report).name === 'TestRun',
  read(report) {
    const found: { times?: Tag; counters?: Tag } = {}
    const results: Tag[] = []
    const classes = new Map<unknown, string>()
    eachElement(report, {
      Times: tag => (found.times ??= tag),
      Counters: tag => (found.counters ??= tag),
      UnitTestResult: tag => results.push(tag),
      // Older writers follow the class with its assembly.
      TestMethod: tag => classes.set(tag.parent?.get('id'), tag.get('className')?.split(',')[0] ?? '')
    })
    const counters = required(found.counters, 'its counters')
    const all = (...names: string[]): number => sum(names.map(name => counters.count(name, 0)))
    const [total, passed] = [counters.count('total'), all('passed', 'passedButRunAborted', 'warning')]
    const failed = all('failed', 'error', 'timeout', 'aborted')
    const list = listTests(results, classes)
    // The counters include parents and retries, so the results decide wherever they are all there.
    const isListed = results.length >= total && results.filter(one => statusOf(one) === 'failed').length >= failed
    // `notExecuted` stays 0 for skipped tests.
    const counts = isListed ? countOutcomes(list) : { passed, failed, skipped: total - passed - failed, flaky: 0 }
    const duration = Date.parse(found.times?.get('finish') ?? '') - Date.parse(found.times?.get('start') ?? '')
    // A test host that crashes leaves a failed run in which every test so far has passed.
    const hasCrashed = FAILED.test(counters.parent?.get('outcome') ?? '') && failed + counts.failed === 0
    const more = { flaky: counts.flaky || undefined, duration: duration >= 0 ? duration : undefined }
    return { ...tests({ ...counts, ...more, errors: hasCrashed ? 1 : 0 }), tests: () => list }
  }
}
