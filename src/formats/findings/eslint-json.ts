import { EmptyRun, type Format } from '../format.js'
import { at, listAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { jsonIn } from '../kit/json.js'
import { required } from '../kit/scrape.js'
import { countLint, type ReportedFinding } from './reported-finding.js'

/** A list of files, bare or as `json-with-metadata` wraps it. */
const START = /^\s*(?:\{\s*"results"\s*:\s*)?\[\s*\{/
const SEVERITIES = [undefined, 'warning', 'error']

/** Suppressed problems have a list of their own, and are not read. */
function problemsIn(result: unknown): ReportedFinding[] {
  const problems = listAt(result, 'messages').map(problem => ({
    rule: stringAt(problem, 'ruleId') ?? '',
    message: stringAt(problem, 'message') ?? '',
    severity: required(SEVERITIES[optionalNumberAt(problem, 'severity') ?? 0], "a problem's severity"),
    file: stringAt(result, 'filePath'),
    line: optionalNumberAt(problem, 'line')
  }))
  const errors = problems.filter(({ severity }) => severity === 'error').length
  checkTotal('errors in a file', optionalNumberAt(result, 'errorCount'), errors)
  checkTotal('warnings in a file', optionalNumberAt(result, 'warningCount'), problems.length - errors)
  return problems
}

export const eslintJson: Format = {
  name: 'eslint-json',
  title: 'ESLint JSON',
  family: 'lint',
  command: '`eslint -f json -o eslint.json`',
  limits: 'With `--quiet`, a clean run lists no file, and is refused like a run over nothing.',
  isData: true,
  recognises: ({ head }) =>
    START.test(head) && /"filePath"\s*:\s*"/.test(head) && /"messages"\s*:\s*\[\s*[{\]]/.test(head),
  read(report) {
    const data = jsonIn(report)
    const results = listAt(at(data, 'results') ?? data)
    if (results.length === 0)
      throw new EmptyRun("no file was checked. Check ESLint's patterns, and leave out `--quiet`.")
    return countLint(results.flatMap(problemsIn))
  }
}
