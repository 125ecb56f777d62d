import { at, optionalListAt, optionalNumberAt, stringAt, stringsAt } from '../../kit/embedded.js'
import { statusNamed, type Statuses } from '../listed.js'
import type { ReportedTest } from '../reported-test.js'

/** Undefined and pending steps fail a run unless it is told not to be strict, and the JSON does not say if it was. */
const STEP_STATUSES: Statuses = {
  passed: 'passed',
  skipped: 'skipped',
  untested: 'skipped',
  failed: 'failed',
  error: 'failed',
  hook_error: 'failed',
  ambiguous: 'failed',
  undefined: 'failed',
  pending: 'failed'
}

/** Cucumber-JVM and Ruby have hooks around a scenario and around each step. Cucumber.js lists them as steps. */
function withHooks(node: unknown, inner: readonly unknown[]): unknown[] {
  return [...optionalListAt(node, 'before'), ...inner, ...optionalListAt(node, 'after')]
}

/** Behave gives no result to a step that did not run. */
function stepsOf(element: unknown): unknown[] {
  const steps = optionalListAt(element, 'steps').flatMap(step => withHooks(step, [step]))
  return withHooks(element, steps).filter(step => at(step, 'result'))
}

const wordOf = (step: unknown): string | undefined => stringAt(step, 'result', 'status')?.toLowerCase()

function whyFailed(step: unknown): string {
  const stated = stringAt(step, 'result', 'error_message') ?? stringsAt(step, 'result', 'error_message').join('\n')
  return stated || `The step "${stringAt(step, 'name') ?? ''}" is ${wordOf(step)}.`
}

function outcomeOf(scenario: unknown, steps: readonly unknown[]): Pick<ReportedTest, 'status' | 'trace'> {
  const statuses = steps.map(step => statusNamed(wordOf(step), STEP_STATUSES))
  const failure = steps[statuses.indexOf('failed')]
  if (failure) return { status: 'failed', trace: whyFailed(failure) }
  // Behave tells of a failed hook on the scenario alone.
  if (STEP_STATUSES[stringAt(scenario, 'status') ?? ''] === 'failed') return { status: 'failed' }
  return { status: statuses.length === 0 || statuses.includes('skipped') ? 'skipped' : 'passed' }
}

/** Where a background is an element of its own, it stands before each scenario, and its steps are that scenario's. */
export function listScenarios(feature: unknown): ReportedTest[] {
  const [behaveFile] = stringAt(feature, 'location')?.split(/:\d+$/) ?? []
  const file = stringAt(feature, 'uri')?.replace(/^(?:file:(?:\/\/)?|classpath:)/, '') ?? behaveFile
  const elements = optionalListAt(feature, 'elements')
  const isBackground = (element: unknown): boolean => at(element, 'type') === 'background'
  return elements.flatMap((element, place) => {
    if (isBackground(element) || at(element, 'type') === 'scenario_outline') return []
    const before = elements[place - 1]
    return {
      group: file,
      path: [stringAt(feature, 'name') ?? '', stringAt(element, 'name') ?? ''].filter(Boolean),
      ...outcomeOf(element, [...(isBackground(before) ? stepsOf(before) : []), ...stepsOf(element)]),
      file,
      line: optionalNumberAt(element, 'line')
    }
  })
}
