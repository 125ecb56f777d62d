import type { Format } from '../format.js'
import { at, numberAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { countBrokenFiles, durationOf, listResults } from './jest/results.js'
import { countListed } from './listed.js'
import { countOutcomes } from './outcomes.js'
import { findPrinted, printedJson } from './printed-json.js'

const OPENING = /\{(?=[^{}]*"numTotalTests"\s*:)(?=[^{}]*"numTotalTestSuites"\s*:)/

export const jestJson: Format = {
  name: 'jest-json',
  title: 'Jest or Vitest JSON',
  family: 'tests',
  command: '`jest --json --outputFile FILE`, `vitest run --reporter json --outputFile FILE`',
  limits:
    'A run that failed with no failed test, as by a coverage threshold, has one error. Vitest leaves unhandled errors out of this file.',
  isData: true,
  oftenEmpty: true,
  recognises: report => findPrinted(report, OPENING) >= 0,
  read(report) {
    const run = printedJson(report, OPENING)
    const list = listResults(run)
    const { failed } = countOutcomes(list)
    checkTotal('tests', numberAt(run, 'numTotalTests'), list.length)
    checkTotal('failed tests', numberAt(run, 'numFailedTests'), failed)
    // Jest sets `success` only after its reporters have run, so what they save always has it false.
    const isPrinted = !!at(run, 'testResults', 0, 'assertionResults')
    const broke = at(run, 'wasInterrupted') === true || (isPrinted && at(run, 'success') === false && failed === 0)
    const errors = Math.max(countBrokenFiles(run), Number(broke))
    return countListed(list, { errors, duration: durationOf(run), showsRetries: true })
  }
}
