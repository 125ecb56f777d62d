import { Problem } from '../../core/problem.js'
import { plural } from '../../core/text.js'
import { BrokenRun, EmptyRun, type Format, type ReportContents } from '../format.js'
import { at, listAt, stringAt } from '../kit/embedded.js'
import { jsonIn } from '../kit/json.js'
import type { Report } from '../kit/report.js'
import { countFindings, countLint } from './reported-finding.js'
import { findingsOfRun, placeOf } from './sarif-results.js'
import { isSecurityScan, listOrNone } from './sarif-rules.js'

const RUNS = /"runs"\s*:\s*\[\s*[{\]]/
const LEVEL = /^(?:error|warning|note|none|info)$/i
const MARKS = /"\$schema"\s*:\s*"[^"]*sarif|"version"\s*:\s*"2\.1\.0"|"tool"\s*:\s*\{\s*"driver"/i

/** Writers that sort their keys put the version last. */
function isSarif({ head, tail }: Report): boolean {
  return /^\s*\{/.test(head) && RUNS.test(head) && (MARKS.test(head) || MARKS.test(tail))
}

const succeeded = (invocation: unknown): unknown => at(invocation, 'executionSuccessful')

/** PMD gives no level to the exception that a file caused. */
function errorsOf(invocation: unknown): unknown[] {
  return ['toolExecutionNotifications', 'toolConfigurationNotifications']
    .flatMap(list => listOrNone(invocation, list))
    .filter(notification => (at(notification, 'level') ?? (at(notification, 'exception') && 'error')) === 'error')
}

function failedScan(errors: readonly unknown[]): BrokenRun {
  const detail = stringAt(errors[0], 'message', 'text')
  return new BrokenRun(
    'the tool says that it failed, so it may have missed findings. Check the step that runs it.',
    detail
  )
}

/** The files that a failed run could not analyse, as ESLint lists those that do not parse. Throws if it failed otherwise. */
function uncheckedFiles(run: unknown): string[] {
  const invocations = listOrNone(run, 'invocations')
  const failed = invocations.filter(invocation => succeeded(invocation) === false)
  // By the standard a clean run has an empty list, and one that never started has none.
  if (!at(run, 'results') && !invocations.some(succeeded)) throw failedScan(invocations.flatMap(errorsOf))
  return failed.flatMap(invocation => {
    const errors = errorsOf(invocation)
    const files = errors.flatMap(error => placeOf(error, run).file ?? [])
    if (files.length === 0 || files.length < errors.length) throw failedScan(errors)
    return files
  })
}

/** Such a level may be a writer's own word for an error. */
function oddLevelsIn(runs: readonly unknown[]): string | undefined {
  const levels = runs.flatMap(run => listOrNone(run, 'results').flatMap(result => stringAt(result, 'level') ?? []))
  const odd = levels.filter(level => !LEVEL.test(level.trim())).length
  return odd > 0
    ? `has ${plural(odd, 'result')} of a level that SARIF does not define, which may count in the total only.`
    : undefined
}

function readRuns(runs: readonly unknown[]): ReportContents {
  const family = runs.some(isSecurityScan) ? 'findings' : 'lint'
  const unchecked = new Set(runs.flatMap(uncheckedFiles)).size
  const errors = runs.flatMap(run => listOrNone(run, 'invocations').flatMap(errorsOf))
  if (unchecked > 0 && family === 'findings') throw failedScan(errors)
  const listed = runs.flatMap(run => findingsOfRun(run, family))
  return {
    family,
    caveat:
      errors.length > 0
        ? `lists ${plural(errors.length, 'error')} of the tool, so it may lack findings.`
        : oddLevelsIn(runs),
    ...(family === 'lint' ? countLint(listed, unchecked) : countFindings(listed))
  }
}

export const sarif: Format = {
  name: 'sarif',
  title: 'SARIF',
  family: 'lint',
  command: '`ruff check --output-format sarif`, `trivy fs --format sarif`, and most linters and scanners',
  limits:
    'Version 2.1. A security scanner gives `findings.*`, any other tool `lint.*`. Suppressed results do not count.',
  isData: true,
  recognises: isSarif,
  read(report) {
    const log = jsonIn(report)
    if (!stringAt(log, 'version')?.startsWith('2.1')) {
      throw new Problem(
        'it is not SARIF 2.1. Ask the tool for that version: in .NET, with `ErrorLog=FILE,version=2.1`.'
      )
    }
    const runs = listAt(log, 'runs')
    if (runs.length === 0) throw new EmptyRun('it holds no run. Check the step that runs the tool.')
    return readRuns(runs)
  }
}
