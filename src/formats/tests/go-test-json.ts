import { cached } from '../../core/collections.js'
import { cutOff, type Format } from '../format.js'
import { optionalNumberAt, stringAt } from '../kit/embedded.js'
import { occurrences, totalTime } from '../kit/scrape.js'
import { methodOf } from './class-names.js'
import { countListed } from './listed.js'
import { mergeAttempts } from './outcomes.js'
import { findPrinted, printedEvents } from './printed-json.js'
import type { ReportedTest } from './reported-test.js'

const OPENING =
  /\{\s*(?:"Time"\s*:\s*"[^"]*"\s*,\s*)?"Action"\s*:\s*"(?:start|run|output|pass|fail|skip)"\s*,\s*"(?:Package|Test|Output)"/
const OUTCOMES = new Map<unknown, ReportedTest['status']>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped']
])
/** Before 1.24, Go tells of a package that does not compile in plain text, among the events. */
const NOT_BUILT = /^FAIL\s+\S+ \[(?:build|setup) failed\]/m

interface Progress {
  status?: ReportedTest['status']
  output: string[]
}

/** With `-count`, a test runs several times in one run of its package, and any failure fails it. */
function advance(test: Progress, action: string | undefined, output: string | undefined): void {
  if (test.status === 'failed') return
  if (action === 'run') Object.assign(test, { status: undefined, output: [] })
  else if (output) test.output.push(output)
  else test.status = OUTCOMES.get(action) ?? test.status
}

/** A timeout or a crash leaves tests without an end. Benchmarks never get one. */
function testsOf(name: string, tests: ReadonlyMap<string, Progress>, hasFailed: boolean): ReportedTest[] {
  return [...tests].flatMap(([test, { status: ended, output }]) => {
    const status = ended ?? (hasFailed && !test.startsWith('Benchmark') ? 'failed' : undefined)
    if (!status) return []
    return { ...methodOf(name, test), status, trace: status === 'failed' ? output.join('') : undefined }
  })
}

export const goTestJson: Format = {
  name: 'go-test-json',
  title: 'Go test JSON',
  family: 'tests',
  command: '`go test -json ./... > FILE`',
  limits:
    'A test counts beside its subtests. A package that is run again, as by gotestsum, is a retry. A file that is cut off just between two packages looks whole.',
  isData: true,
  oftenEmpty: true,
  recognises: report => findPrinted(report, OPENING) >= 0,
  read(report) {
    const running = new Map<string, Map<string, Progress>>()
    const runs: ReportedTest[][] = []
    const seconds: (number | undefined)[] = []
    let [errors, unbuilt] = [occurrences(report.raw, NOT_BUILT), 0]
    for (const event of printedEvents(report)) {
      const [action, name = '', test] = ['Action', 'Package', 'Test'].map(key => stringAt(event, key))
      if (action === 'build-fail') unbuilt++
      if (!action || action.startsWith('build-')) continue
      const tests = cached(running, name, () => new Map<string, Progress>())
      if (test) {
        advance(
          cached(tests, test, (): Progress => ({ output: [] })),
          action,
          stringAt(event, 'Output')
        )
      } else if (OUTCOMES.has(action)) {
        const list = testsOf(name, tests, action === 'fail')
        if (action === 'fail' && !list.some(({ status }) => status === 'failed')) errors++
        seconds.push(optionalNumberAt(event, 'Elapsed'))
        runs.push(list)
        running.delete(name)
      }
    }
    if (running.size > 0) throw cutOff()
    return countListed(mergeAttempts(runs.flat()), {
      errors: Math.max(errors, unbuilt),
      duration: totalTime(seconds, 1000),
      showsRetries: true
    })
  }
}
