import { groupBy } from '../../core/collections.js'
import { endOfJson } from '../../pages/keys/json.js'
import { assignmentTo, at, literalAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import { cutOff, misread, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { scenariosIn } from './cucumber/scenarios.js'
import { afterRetries, countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

const MESSAGE =
  /"(test(?:Run|Case|Step)Finished|test(?:Run|Case)Started|testCase|pickle|gherkinDocument)"\s*:\s*(?=\{)/g
const BEST_FIRST = ['PASSED', 'SKIPPED', 'PENDING', 'UNDEFINED']

interface Attempt {
  readonly testCaseId: unknown
  /** The worst step's place in BEST_FIRST, or its length for any kind of failure. */
  worst: number
  message?: string
  finished: boolean
}

/** Parses only the kinds asked for: sources and attachments are large, and their quotes are escaped, so they never match. */
function messagesIn(report: Report): (kind: string) => unknown[] {
  const start = assignmentTo(report, /window\.CUCUMBER_MESSAGES/)
  const end = start < 0 ? -1 : endOfJson(report.raw, start)
  if (end < 0) throw misread('its list of messages is missing or never ends')
  const byKind = groupBy(report.raw.slice(start, end).matchAll(MESSAGE), ([, kind]) => kind)
  return kind => (byKind.get(kind) ?? []).map(({ 0: key, index }) => literalAt(report, start + index + key.length))
}

function attemptsIn(messagesOf: (kind: string) => unknown[]): Attempt[] {
  const finished = new Set(messagesOf('testCaseFinished').map(message => at(message, 'testCaseStartedId')))
  const byId = new Map<unknown, Attempt>()
  for (const started of messagesOf('testCaseStarted')) {
    const id = at(started, 'id')
    byId.set(id, { testCaseId: at(started, 'testCaseId'), worst: 0, finished: finished.has(id) })
  }
  for (const step of messagesOf('testStepFinished')) {
    const [attempt, status = ''] = [byId.get(at(step, 'testCaseStartedId')), stringAt(step, 'testStepResult', 'status')]
    const place = BEST_FIRST.includes(status) ? BEST_FIRST.indexOf(status) : BEST_FIRST.length
    if (!attempt || place <= attempt.worst) continue
    attempt.worst = place
    attempt.message = stringAt(step, 'testStepResult', 'message') ?? `A step is ${status.toLowerCase()}.`
  }
  return [...byId.values()]
}

/** Older producers write the seconds as a string. */
function millisecondsAt(event: unknown): number {
  const part = (name: string): number =>
    Number(stringAt(event, 'timestamp', name) ?? optionalNumberAt(event, 'timestamp', name))
  return part('seconds') * 1000 + Math.round((part('nanos') || 0) / 1e6)
}

export const cucumber: Format = {
  name: 'cucumber',
  title: 'Cucumber',
  family: 'tests',
  command: '`--format html:cucumber.html`, `--plugin html:cucumber.html`',
  limits: 'Scenarios, by their last attempt. Pending and undefined ones are failed, unless the run succeeded.',
  mark: /window\.CUCUMBER_MESSAGES/,
  platform: 'jvm',
  recognises: report =>
    (/<div id="content">/.test(report.head) && report.raw.includes('window.CUCUMBER_MESSAGES')) ||
    report.isCutOffWith('Cucumber'),
  read(report) {
    const messagesOf = messagesIn(report)
    const end = messagesOf('testRunFinished').at(-1)
    if (!end) throw cutOff()
    // Pending and undefined steps fail a run unless it is told not to be strict.
    const lastTolerated = BEST_FIRST.indexOf(at(end, 'success') === true ? 'UNDEFINED' : 'SKIPPED')
    const outcomeOf = ({ worst, finished, message }: Attempt): ReportedTest => {
      const status = !finished || worst > lastTolerated ? 'failed' : worst === 0 ? 'passed' : 'skipped'
      return { path: [], status, trace: message }
    }
    const outcomes = Array.from(
      groupBy(attemptsIn(messagesOf), ({ testCaseId }) => testCaseId),
      ([id, [first, ...later]]) => ({ id, ...afterRetries([outcomeOf(first), ...later.map(outcomeOf)]) })
    )
    const counts = countOutcomes(outcomes)
    const duration = millisecondsAt(end) - millisecondsAt(messagesOf('testRunStarted')[0])
    const errors = at(end, 'success') === false && counts.failed === 0 ? 1 : 0
    return {
      ...tests({ ...counts, duration: duration >= 0 ? duration : undefined, errors }),
      tests() {
        const scenarios = scenariosIn(messagesOf)
        return outcomes.map(({ id, ...outcome }) => ({ ...outcome, ...scenarios.get(id) }))
      }
    }
  }
}
