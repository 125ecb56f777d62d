import type { Format } from '../format.js'
import { at, listAt, numberAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { countListed, splitTitle, statusNamed, type Statuses } from './listed.js'
import { countOutcomes } from './outcomes.js'
import { findPrinted, printedJson } from './printed-json.js'
import type { ReportedTest } from './reported-test.js'

const OPENING = /\{\s*(?:"version"\s*:\s*"[\w.]+"\s*,\s*)?"(?:seed|messages|examples)"\s*:/
const STATUSES: Statuses = { passed: 'passed', failed: 'failed', pending: 'skipped' }

function testAt(example: unknown): ReportedTest {
  const file = stringAt(example, 'file_path')
  return {
    // A shared example has the file that defines it. Its id names the spec that ran it.
    group: stringAt(example, 'id')?.replace(/\[[\d:]+\]$/, '') ?? file,
    path: splitTitle(stringAt(example, 'full_description'), stringAt(example, 'description')),
    status: statusNamed(at(example, 'status'), STATUSES),
    message: stringAt(example, 'exception', 'message'),
    file,
    line: optionalNumberAt(example, 'line_number')
  }
}

export const rspecJson: Format = {
  name: 'rspec-json',
  title: 'RSpec JSON',
  family: 'tests',
  command: '`rspec --format json --out FILE`',
  isData: true,
  oftenEmpty: true,
  recognises: report => findPrinted(report, OPENING) >= 0 && /"(?:full_description|summary_line)"\s*:/.test(report.raw),
  read(report) {
    const run = printedJson(report, OPENING)
    const list = listAt(run, 'examples').map(testAt)
    checkTotal('tests', numberAt(run, 'summary', 'example_count'), list.length)
    checkTotal('failed tests', numberAt(run, 'summary', 'failure_count'), countOutcomes(list).failed)
    const seconds = optionalNumberAt(run, 'summary', 'duration')
    return countListed(list, {
      errors: optionalNumberAt(run, 'summary', 'errors_outside_of_examples_count'),
      duration: seconds && Math.round(seconds * 1000)
    })
  }
}
