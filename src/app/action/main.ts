import { setOutput } from '@actions/core'
import { asProblem, Problem } from '../../core/problem.js'
import type { Result } from '../../core/suite.js'
import { acceptingPull } from '../../host/github/acceptance.js'
import { eventCommit, readContext } from '../../host/github/context.js'
import { runGate } from '../../pipeline.js'
import { renderFailure } from '../../render/summary/markdown.js'
import { openHistory } from './history.js'
import { readInputs } from './inputs.js'
import { fail, logMessages, logVerdicts, warn } from './log.js'
import { writeOutputs, writeSummary } from './outputs.js'
import { prepareView } from './presentation.js'
import { publish } from './publish.js'
import { readStep, type ReadStep } from './step.js'

async function writeResult({ result, markdown }: { result: Result; markdown: string }, step: ReadStep): Promise<void> {
  const { inputs, context, identity, config, head, checkout = head } = step
  const origin = {
    leg: identity.leg,
    shard: inputs.shard || null,
    run: context.runId,
    attempt: context.attempt,
    commit: eventCommit(context) || null,
    written: new Date().toISOString(),
    checkout
  }
  await writeOutputs(result, markdown, identity, origin, config)
  logMessages(result)
}

async function measureOnly(step: ReadStep): Promise<Result> {
  const { inputs, context, suites, job } = step
  const judged = await runGate(suites, job, { failOn: 'never', history: null })
  await writeResult(await prepareView(judged, inputs, context, null), step)
  if (inputs.dashboard)
    warn(new Problem('With `mode: measure` no dashboard is written. Move `dashboard` to the job that reports.'))
  return judged
}

async function findWaiver({ api, inputs: { acceptLabel }, resolve }: ReadStep): Promise<string | null> {
  if (!acceptLabel) return null
  const pull = await acceptingPull(api, (await resolve()).situation, acceptLabel).catch((error: unknown) =>
    api.warn('The labels cannot be read', error)
  )
  return pull === null ? null : `Tolerances are waived: pull request ${pull} has the label "${acceptLabel}".`
}

async function judgeAndPublish(step: ReadStep): Promise<Result> {
  const { inputs, context, api, suites, job, against } = step
  const { suite, isRepeat } = step.identity
  const resolved = await step.resolve()
  const history = await openHistory(resolved)
  try {
    const options = { failOn: inputs.failOn, history, against, findWaiver: () => findWaiver(step), notes: api.notes }
    const judged = await runGate(suites, job, options)
    const shown = await prepareView(judged, inputs, context, resolved, { suite, history: against ? null : history })
    const { result, view, markdown } = shown
    await writeResult(shown, step)
    logVerdicts(result, view)
    if (inputs.summary) writeSummary(markdown)
    await publish(api, inputs, { result, suite, view, situation: resolved.situation, isRepeat })
    if (inputs.dashboard) {
      const { writeDashboard } = await import('./dashboard.js')
      await writeDashboard(inputs, { suites, job, history, commit: step.head?.sha ?? null })
    }
    return result
  } finally {
    await history.store.close()
  }
}

export async function main(): Promise<void> {
  // Only a verdict clears this, so a step that stops early for any reason has failed.
  process.exitCode = 1
  try {
    const step = await readStep(readInputs(), readContext())
    const { conclusion } = await (step.inputs.mode === 'measure' ? measureOnly(step) : judgeAndPublish(step))
    if (conclusion === 'success') process.exitCode = 0
  } catch (error) {
    fail(error)
    setOutput('conclusion', 'error')
    writeSummary(renderFailure(asProblem(error).message))
  }
}
