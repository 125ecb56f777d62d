import { setOutput } from '@actions/core'
import { commitAt } from '../../host/git/checkout.js'
import { acceptingPull } from '../../host/github/acceptance.js'
import { Ancestry } from '../../host/github/ancestry.js'
import { Api } from '../../host/github/api.js'
import { isPublic, readContext, type Context } from '../../host/github/context.js'
import { resolveSituation } from '../../host/github/situation.js'
import type { Result } from '../../core/model.js'
import { runGate } from '../../pipeline.js'
import { asProblem, Problem } from '../../core/problem.js'
import { fitsSummary, renderFailure, renderMarkdown } from '../../render/summary/markdown.js'
import { openHistory } from './history.js'
import { readInputs, type Inputs } from './inputs.js'
import { fail, logMessages, logVerdicts, warn } from './log.js'
import { readSuites } from './read.js'
import { writeOutputs, writeSummary } from './outputs.js'
import { publish } from './publish.js'
import { identify } from './suite.js'

async function run(inputs: Inputs, context: Context): Promise<boolean> {
  const identity = identify(inputs)
  const [{ suites, config, ...measured }, own] = await Promise.all([
    readSuites(inputs, identity.suite),
    commitAt(inputs.directory, 'HEAD')
  ])
  const checkout = measured.checkout === undefined ? own : measured.checkout
  const job = { config, directory: inputs.directory }
  const badges = inputs.badges === 'auto' ? (isPublic(context) ? 'shields' : 'emoji') : inputs.badges
  const writeResult = (result: Result): string => {
    const markdown = renderMarkdown(result, { badges, fits: fitsSummary })
    writeOutputs(result, markdown, identity, {
      leg: identity.leg,
      attempt: context.attempt,
      written: new Date().toISOString(),
      checkout
    })
    logMessages(result)
    return markdown
  }

  if (inputs.mode === 'measure') {
    const result = await runGate(suites, { ...job, failOn: 'never', history: null })
    writeResult(result)
    if (inputs.dashboard)
      warn(new Problem('With `mode: measure` no dashboard is written. Move `dashboard` to the job that reports.'))
    return result.conclusion === 'success'
  }

  const api = new Api(context, inputs.token)
  const ancestry = new Ancestry(api, inputs.directory, own)
  const situation = await resolveSituation({ context, api, ancestry, checkout })
  const history = await openHistory({ inputs, context, situation, ancestry, checkout })
  const findWaiver = async (): Promise<string | null> => {
    const pull = await acceptingPull(api, situation, inputs.acceptLabel).catch((error: unknown) =>
      api.warn('The labels cannot be read', error)
    )
    return pull === null ? null : `Tolerances are waived: pull request ${pull} has the label "${inputs.acceptLabel}".`
  }
  try {
    const result = await runGate(suites, {
      ...job,
      failOn: inputs.failOn,
      history,
      findWaiver: inputs.acceptLabel ? findWaiver : undefined,
      notes: api.notes
    })
    const markdown = writeResult(result)
    logVerdicts(result)
    if (inputs.summary) writeSummary(markdown)
    await publish(api, inputs, { result, suite: identity.suite, badges, situation })
    if (inputs.dashboard) {
      const { writeDashboard } = await import('./dashboard.js')
      await writeDashboard(inputs, { suites, config, history, commit: own?.sha ?? null })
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
