import { setOutput } from '@actions/core'
import { commitAt, type Commit } from '../../host/git/checkout.js'
import { acceptingPull } from '../../host/github/acceptance.js'
import { Ancestry } from '../../host/github/ancestry.js'
import { Api } from '../../host/github/api.js'
import { readContext, type Context } from '../../host/github/context.js'
import { resolveSituation } from '../../host/github/situation.js'
import type { Result } from '../../core/suite.js'
import { once } from '../../core/collections.js'
import { secretBlanker } from '../../core/secrets.js'
import { runGate } from '../../pipeline.js'
import { asProblem, Problem } from '../../core/problem.js'
import { renderFailure } from '../../render/summary/markdown.js'
import { openHistory, type ActionStep } from './history.js'
import { readInputs, type Inputs } from './inputs.js'
import { fail, logMessages, logVerdicts, warn } from './log.js'
import { readSuites } from './read.js'
import { writeOutputs, writeSummary } from './outputs.js'
import { prepareView } from './presentation.js'
import { publish } from './publish.js'
import { identify } from './suite.js'

async function run(inputs: Inputs, context: Context): Promise<boolean> {
  const identity = identify(inputs)
  const own = commitAt(inputs.directory, 'HEAD')
  const api = new Api(context, inputs.token)
  // A report job learns from its result files what was checked out, before anything asks for the step.
  let measured: Commit | null | undefined = undefined
  const findCheckout = async (): Promise<Commit | null> => (measured === undefined ? own : measured)
  const resolveStep = once(async (): Promise<ActionStep> => {
    const [ancestry, checkout] = [new Ancestry(api, inputs.directory, await own), await findCheckout()]
    return {
      inputs,
      context,
      ancestry,
      checkout,
      situation: await resolveSituation({ context, api, ancestry, checkout })
    }
  })
  const isShard = inputs.mode === 'measure'
  const loadDiff = once(async () => (await import('./diff.js')).loadStepDiff(await resolveStep()))
  const place = {
    directory: inputs.directory,
    blank: secretBlanker(process.env, inputs.token),
    isShard,
    ...(!isShard && { loadDiff })
  }

  const { suites, config, checkout } = await readSuites(inputs, identity.suite, place)
  measured = checkout
  const job = { ...place, config }
  const writeResult = async (judged: Result, step: ActionStep | null): ReturnType<typeof prepareView> => {
    const shown = await prepareView(judged, inputs, context, step)
    const origin = {
      leg: identity.leg,
      attempt: context.attempt,
      written: new Date().toISOString(),
      checkout: await findCheckout()
    }
    writeOutputs(shown.result, shown.markdown, identity, origin)
    logMessages(shown.result)
    return shown
  }

  if (isShard) {
    const { result } = await writeResult(await runGate(suites, job, { failOn: 'never', history: null }), null)
    if (inputs.dashboard)
      warn(new Problem('With `mode: measure` no dashboard is written. Move `dashboard` to the job that reports.'))
    return result.conclusion === 'success'
  }

  const step = await resolveStep()
  const history = await openHistory(step)
  const findWaiver = async (): Promise<string | null> => {
    const pull = await acceptingPull(api, step.situation, inputs.acceptLabel).catch((error: unknown) =>
      api.warn('The labels cannot be read', error)
    )
    return pull === null ? null : `Tolerances are waived: pull request ${pull} has the label "${inputs.acceptLabel}".`
  }
  try {
    const judged = await runGate(suites, job, {
      failOn: inputs.failOn,
      history,
      findWaiver: inputs.acceptLabel ? findWaiver : undefined,
      notes: api.notes
    })
    const { result, view, markdown } = await writeResult(judged, step)
    logVerdicts(result, view)
    if (inputs.summary) writeSummary(markdown)
    await publish(api, inputs, { result, suite: identity.suite, view, situation: step.situation })
    if (inputs.dashboard) {
      const { writeDashboard } = await import('./dashboard.js')
      await writeDashboard(inputs, { suites, job, history, commit: (await own)?.sha ?? null })
    }
    return result.conclusion === 'success'
  } finally {
    await history.store.close()
  }
}

export async function main(): Promise<void> {
  // Only a verdict clears this, so a step that stops early for any reason has failed.
  process.exitCode = 1
  try {
    if (await run(readInputs(), readContext())) process.exitCode = 0
  } catch (error) {
    fail(error)
    setOutput('conclusion', 'error')
    writeSummary(renderFailure(asProblem(error).message))
  }
}
