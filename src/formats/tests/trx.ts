import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { required, sum } from '../kit/scrape.js'
import { rootOf, tagsNamed, type Tag } from '../kit/tags.js'

export const trx: Format = {
  name: 'trx',
  title: 'TRX',
  family: 'tests',
  isData: true,
  oftenEmpty: true,
  recognises: report => rootOf(report).name === 'TestRun',
  read(report) {
    const tags = tagsNamed(report, 'Times', 'Counters')
    const named = (name: string): Tag | undefined => tags.find(tag => tag.name === name)
    const counters = required(named('Counters'), 'its counters')
    const all = (...names: string[]): number => sum(names.map(name => counters.count(name, 0)))
    const [total, passed] = [counters.count('total'), all('passed', 'passedButRunAborted', 'warning')]
    const failed = all('failed', 'error', 'timeout', 'aborted')
    const duration = Date.parse(named('Times')?.get('finish') ?? '') - Date.parse(named('Times')?.get('start') ?? '')
    // A test host that crashes leaves a failed run in which every test so far has passed.
    const hasFailed = /^(?:Failed|Error|Aborted|Timeout)$/.test(counters.parent?.get('outcome') ?? '')
    return tests({
      passed,
      failed,
      // `notExecuted` stays 0 for skipped tests.
      skipped: total - passed - failed,
      duration: duration >= 0 ? duration : undefined,
      errors: hasFailed && failed === 0 ? 1 : 0
    })
  }
}
