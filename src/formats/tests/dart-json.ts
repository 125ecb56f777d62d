import { cutOff, misread, type Format } from '../format.js'
import { at, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { sum, totalTime } from '../kit/scrape.js'
import { countListed } from './listed.js'
import { findPrinted, printedEvents } from './printed-json.js'
import type { ReportedTest } from './reported-test.js'

const OPENING = /\{(?=[^{}\n]*"protocolVersion"\s*:\s*"0\.)(?=[^{}\n]*"type"\s*:\s*"start")/
const HOOK = /\((?:setUpAll|tearDownAll)\)$/

interface Entry {
  readonly start: unknown
  done?: unknown
  error?: unknown
  /** An error came after the test was done, as from a future that it did not await. */
  failedLate?: boolean
  /** Flutter prints why a widget test failed, and its error only points there. */
  printed?: string
}

/** One run's events. Suites, groups and tests take their ids from one sequence. */
class Run {
  private readonly containers = new Map<unknown, unknown>()
  private readonly entries = new Map<unknown, Entry>()
  end: unknown

  add(event: unknown): void {
    const [type, entry] = [at(event, 'type'), this.entries.get(at(event, 'testID'))]
    if (type === 'suite' || type === 'group') this.containers.set(at(event, type, 'id'), at(event, type))
    else if (type === 'testStart') this.entries.set(at(event, 'test', 'id'), { start: at(event, 'test') })
    else if (type === 'done') this.end = event
    else if (!entry && type === 'testDone') throw misread('a test in it ends that never started')
    else if (entry && type === 'testDone') entry.done = event
    else if (entry && type === 'error') Object.assign(entry, { error: entry.error ?? event, failedLate: !!entry.done })
    else if (entry && type === 'print')
      entry.printed ??= /EXCEPTION CAUGHT BY.*\n([^]*)/.exec(stringAt(event, 'message') ?? '')?.[1]
  }

  /** Loading a file and the hooks of a group are reported as tests. They count only as errors. */
  outcome(): { list: ReportedTest[]; errors: number } {
    if (!this.end) throw cutOff()
    const isTest = ({ start }: Entry): boolean =>
      optionalListAt(start, 'groupIDs').length > 0 && !HOOK.test(stringAt(start, 'name') ?? '')
    const entries = [...this.entries.values()]
    const list = entries.filter(isTest).map(entry => this.testOf(entry))
    const errors = entries.filter(entry => !isTest(entry) && statusOf(entry) === 'failed').length
    const broke = at(this.end, 'success') !== true && !list.some(({ status }) => status === 'failed')
    return { list, errors: Math.max(errors, Number(broke)) }
  }

  private testOf(entry: Entry): ReportedTest {
    const { start, error, printed } = entry
    const file = stringAt(this.containers.get(at(start, 'suiteID')), 'path')
    // A name starts with that of its group.
    const groups = optionalListAt(start, 'groupIDs').map(id => stringAt(this.containers.get(id), 'name') ?? '')
    const names = [...groups, stringAt(start, 'name') ?? '']
    const path = names.map((name, depth) => withoutStart(name, names[depth - 1] ?? '')).filter(Boolean)
    // `line` is in whichever file called `test`, such as Flutter's `testWidgets`. `root_line` is then the test's own.
    const line = optionalNumberAt(start, 'root_line') ?? optionalNumberAt(start, 'line')
    const [message, trace] = [printed ?? stringAt(error, 'error'), line ? undefined : stringAt(error, 'stackTrace')]
    return { group: file, path, status: statusOf(entry), message, trace, file, line }
  }
}

const withoutStart = (name: string, start: string): string =>
  name.startsWith(start) ? name.slice(start.length).trim() : name

function statusOf({ done, error, failedLate }: Entry): ReportedTest['status'] {
  if (at(done, 'result') !== 'success' || failedLate) return 'failed'
  if (at(done, 'skipped') === true) return 'skipped'
  return error ? 'flaky' : 'passed'
}

export const dartJson: Format = {
  name: 'dart-json',
  title: 'Dart or Flutter JSON',
  family: 'tests',
  command: '`dart test --file-reporter json:FILE`, `flutter test --machine > FILE`',
  isData: true,
  oftenEmpty: true,
  recognises: report => findPrinted(report, OPENING) >= 0,
  read(report) {
    // A script over several packages may write all their runs to one file.
    const runs: Run[] = []
    for (const event of printedEvents(report)) {
      if (at(event, 'type') === 'start') runs.push(new Run())
      runs.at(-1)?.add(event)
    }
    const outcomes = runs.map(run => run.outcome())
    return countListed(
      outcomes.flatMap(({ list }) => list),
      {
        errors: sum(outcomes.map(({ errors }) => errors)),
        duration: totalTime(runs.map(({ end }) => optionalNumberAt(end, 'time'))),
        showsRetries: true
      }
    )
  }
}
