import { misread, type Format } from '../format.js'
import { at, listAt, numberAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { countListed, splitTitle } from './listed.js'
import { findPrinted, printedJson } from './printed-json.js'
import type { ReportedTest } from './reported-test.js'

/** mochawesome's JSON starts with the same `stats`, and goes on with `results`. */
const OPENING = /\{\s*"stats"\s*:\s*\{(?=[^{}]*"passes")[^{}]*\}\s*,\s*"tests"\s*:/

function testAt(test: unknown, status: ReportedTest['status']): ReportedTest {
  const file = stringAt(test, 'file')
  return {
    group: file,
    path: splitTitle(stringAt(test, 'fullTitle'), stringAt(test, 'title')),
    status: status === 'passed' && at(test, 'currentRetry') ? 'flaky' : status,
    message: stringAt(test, 'err', 'message'),
    trace: stringAt(test, 'err', 'stack'),
    file
  }
}

export const mochaJson: Format = {
  name: 'mocha-json',
  title: 'Mocha JSON',
  family: 'tests',
  command: '`mocha --reporter json --reporter-option output=FILE`',
  limits: 'A failed hook is an error. The tests that it kept from running are not in the file.',
  isData: true,
  oftenEmpty: true,
  recognises: report => findPrinted(report, OPENING) >= 0,
  read(report) {
    const run = printedJson(report, OPENING)
    // A test has no status. It is written again, the same, in the list for its outcome.
    const textsIn = (key: string): Set<string> => new Set(listAt(run, key).map(test => JSON.stringify(test)))
    const [all, failures, pending, passes] = [
      textsIn('tests'),
      textsIn('failures'),
      textsIn('pending'),
      textsIn('passes')
    ]
    const list = listAt(run, 'tests').map(test => {
      const text = JSON.stringify(test)
      if (failures.has(text)) return testAt(test, 'failed')
      if (!pending.has(text) && !passes.has(text)) throw misread('a test in it has no outcome')
      return testAt(test, pending.has(text) ? 'skipped' : 'passed')
    })
    checkTotal('failures', numberAt(run, 'stats', 'failures'), listAt(run, 'failures').length)
    return countListed(list, {
      errors: [...failures].filter(text => !all.has(text)).length,
      duration: optionalNumberAt(run, 'stats', 'duration'),
      showsRetries: true
    })
  }
}
