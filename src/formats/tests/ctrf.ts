import { parseJson } from '../../pages/keys/json.js'
import { at, listAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'

export const ctrf: Format = {
  name: 'ctrf',
  title: 'CTRF',
  family: 'tests',
  isData: true,
  oftenEmpty: true,
  recognises: ({ head, raw }) =>
    /^\s*\{/.test(head) &&
    (/"reportFormat"\s*:\s*"CTRF"/.test(head) || (/"results"\s*:\s*\{/.test(head) && /"tool"\s*:\s*\{/.test(raw))),
  read(report) {
    const results = at(parseJson(report.text()), 'results')
    const countOrZero = (name: string): number => optionalNumberAt(results, 'summary', name) ?? 0
    const marked = at(results, 'tests') ? listAt(results, 'tests').filter(test => at(test, 'flaky') === true) : []
    const elapsed = countOrZero('stop') - countOrZero('start')
    return tests({
      total: numberAt(results, 'summary', 'tests'),
      passed: numberAt(results, 'summary', 'passed'),
      failed: numberAt(results, 'summary', 'failed'),
      skipped: countOrZero('skipped') + countOrZero('pending') + countOrZero('other'),
      flaky: optionalNumberAt(results, 'summary', 'flaky') ?? (marked.length || undefined),
      duration: countOrZero('start') > 0 && elapsed >= 0 ? elapsed : undefined
    })
  }
}
