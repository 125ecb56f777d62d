import { parseJson } from '../../pages/keys/json.js'
import { at, numberAt, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { SOURCE_FILE } from './junit/naming.js'
import type { ReportedTest } from './reported-test.js'

/** `suite` is a list, or its parts joined. It may hold the file, and the name may repeat it. */
function pathOf(test: unknown): string[] {
  const suite = at(test, 'suite')
  const parts = Array.isArray(suite) ? suite.filter(part => typeof part === 'string') : stringAt(suite)?.split(' > ')
  const groups = (parts ?? []).filter(part => part && !SOURCE_FILE.test(part))
  const [name, start] = [stringAt(test, 'name'), `${groups.join(' ')} `]
  return name ? [...groups, name.startsWith(start) ? name.slice(start.length) : name] : []
}

function readTest(test: unknown): ReportedTest {
  const [status, file] = [at(test, 'status'), stringAt(test, 'filePath')]
  const passed = at(test, 'flaky') === true ? 'flaky' : 'passed'
  return {
    group: file,
    path: pathOf(test),
    status: status === 'failed' ? 'failed' : status === 'passed' ? passed : 'skipped',
    message: stringAt(test, 'message'),
    trace: stringAt(test, 'trace'),
    file,
    line: optionalNumberAt(test, 'line')
  }
}

export const ctrf: Format = {
  name: 'ctrf',
  title: 'CTRF',
  family: 'tests',
  command: 'A CTRF reporter',
  limits: 'Pending and other tests are skipped.',
  isData: true,
  oftenEmpty: true,
  recognises: report =>
    /^\s*\{/.test(report.head) &&
    (/"reportFormat"\s*:\s*"CTRF"/.test(report.head) ||
      (/"results"\s*:\s*\{/.test(report.head) && report.find(/"tool"\s*:\s*\{/) >= 0)),
  read(report) {
    const results = at(parseJson(report.text()), 'results')
    const countOrZero = (name: string): number => optionalNumberAt(results, 'summary', name) ?? 0
    const listed = optionalListAt(results, 'tests')
    const marked = listed.filter(test => at(test, 'flaky') === true)
    const elapsed = countOrZero('stop') - countOrZero('start')
    const totals = tests({
      total: numberAt(results, 'summary', 'tests'),
      passed: numberAt(results, 'summary', 'passed'),
      failed: numberAt(results, 'summary', 'failed'),
      skipped: countOrZero('skipped') + countOrZero('pending') + countOrZero('other'),
      flaky: optionalNumberAt(results, 'summary', 'flaky') ?? (marked.length || undefined),
      duration: countOrZero('start') > 0 && elapsed >= 0 ? elapsed : undefined
    })
    return { ...totals, tests: () => listed.map(readTest) }
  }
}
