import { endOfJson } from '../../pages/keys/json.js'
import { assignmentTo, at, literalAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import { cutOff, misread, type Format } from '../format.js'
import type { Report } from '../kit/report.js'

const RUN_MESSAGE = /"(test(?:Run|Case|Step)Finished|test(?:Run|Case)Started)"\s*:\s*(?=\{)/g
const BEST_FIRST = ['PASSED', 'SKIPPED', 'PENDING', 'UNDEFINED']

interface Attempt {
  readonly isRetry: boolean
  /** A place in BEST_FIRST, or its length for any kind of failure. */
  worst: number
  finished: boolean
}

/** Parses only these messages: sources and attachments are large, and their quotes are escaped, so they never match. */
function runMessagesIn(report: Report): unknown[] {
  const start = assignmentTo(report, /window\.CUCUMBER_MESSAGES/)
  const end = start < 0 ? -1 : endOfJson(report.raw, start)
  if (end < 0) throw misread('its list of messages is missing or never ends')
  const list = report.raw.slice(start, end)
  return Array.from(list.matchAll(RUN_MESSAGE), ({ 0: key, 1: kind = '', index }) => ({
    [kind]: literalAt(list, index + key.length)
  }))
}

/** The last attempt of each scenario. */
function attemptsIn(messages: readonly unknown[]): Attempt[] {
  const byId = new Map<unknown, Attempt>()
  const byScenario = new Map<unknown, Attempt>()
  for (const message of messages) {
    const started = at(message, 'testCaseStarted')
    if (started) {
      const scenario = at(started, 'testCaseId')
      const attempt = { isRetry: byScenario.has(scenario), worst: 0, finished: false }
      byId.set(at(started, 'id'), attempt)
      byScenario.set(scenario, attempt)
    }
    const step = at(message, 'testStepFinished')
    const attempt = byId.get(at(step ?? at(message, 'testCaseFinished'), 'testCaseStartedId'))
    if (attempt && step) {
      const place = BEST_FIRST.indexOf(stringAt(step, 'testStepResult', 'status') ?? '')
      attempt.worst = Math.max(attempt.worst, place < 0 ? BEST_FIRST.length : place)
    } else if (attempt) attempt.finished = true
  }
  return [...byScenario.values()]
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
  platform: 'jvm',
  recognises: report =>
    (/<div id="content">/.test(report.head) && report.raw.includes('window.CUCUMBER_MESSAGES')) ||
    report.isCutOffWith('Cucumber'),
  read(report) {
    const messages = runMessagesIn(report)
    const events = (name: string): unknown[] => messages.map(message => at(message, name)).filter(Boolean)
    const end = events('testRunFinished').at(-1)
    if (!end) throw cutOff()
    // Pending and undefined steps fail a run unless it is told not to be strict.
    const lastTolerated = BEST_FIRST.indexOf(at(end, 'success') === true ? 'UNDEFINED' : 'SKIPPED')
    const attempts = attemptsIn(messages)
    const passed = attempts.filter(({ worst, finished }) => finished && worst === 0)
    const failed = attempts.filter(({ worst, finished }) => !finished || worst > lastTolerated).length
    const duration = millisecondsAt(end) - millisecondsAt(events('testRunStarted')[0])
    return tests({
      passed: passed.length,
      failed,
      skipped: attempts.length - passed.length - failed,
      flaky: passed.filter(({ isRetry }) => isRetry).length,
      duration: duration >= 0 ? duration : undefined,
      errors: at(end, 'success') === false && failed === 0 ? 1 : 0
    })
  }
}
