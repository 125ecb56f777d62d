import { setOutput } from '@actions/core'
import { loadConfig } from '../config/load.js'
import { commitAt, type Commit } from '../git/checkout.js'
import { acceptingPull } from '../github/acceptance.js'
import { Ancestry } from '../github/ancestry.js'
import { Api } from '../github/api.js'
import { isPublic, readContext, type Context } from '../github/context.js'
import { situationOf } from '../github/situation.js'
import { failedMeasure } from '../measure.js'
import type { Layout, Result, Sheet } from '../model.js'
import { decide, read } from '../pipeline.js'
import { asProblem, Problem } from '../problem.js'
import { fitsSummary, renderFailure, renderMarkdown } from '../report/markdown.js'
import { historyOf } from './history.js'
import { readInputs, type Inputs } from './inputs.js'
import { fail, logMessages, logVerdicts, warn } from './log.js'
import { writeOutputs, writeSummary } from './outputs.js'
import { publish } from './publish.js'
import { identify } from './suite.js'

interface Material {
  readonly sheets: readonly Sheet[]
  readonly layout: Layout
  /** What the jobs that measured had checked out, where that is not this job. */
  readonly checkout?: Commit | null
  readonly mayRecord: boolean
}

async function gather(inputs: Inputs, suite: string): Promise<Material> {
  const { directory, config: file, measures, reports } = inputs
  const config = await loadConfig({ directory, file, measures, reports })
  if (inputs.mode !== 'report')
    return { sheets: [await read(config, directory, suite, inputs.waitMs)], layout: config, mayRecord: true }
  const { gatherResults } = await import('../results/gather.js')
  const { sheets, first, isWhole } = await gatherResults(inputs.results, directory, config, suite)
  const layout = config.hasFile
    ? { ...config, title: config.title ?? first?.title ?? null }
    : {
        title: first?.title ?? null,
        points: first?.points ?? config.points,
        workingSet: first?.workingSet ?? config.workingSet
      }
  return { sheets, layout, checkout: first?.origin?.checkout ?? null, mayRecord: isWhole }
}

/** A step that cannot even start still has a verdict, so that no earlier green comment or status stands. */
function failedMaterial(suite: string, error: unknown): Material {
  const sheets = [{ suite, measures: [failedMeasure('sparkgate', asProblem(error))], notes: [] }]
  return { sheets, layout: { title: null, points: 10, workingSet: 5 }, mayRecord: false }
}

async function run(inputs: Inputs, context: Context): Promise<boolean> {
  const identity = identify(inputs.suite, inputs.matrix)
  const [material, own] = await Promise.all([
    gather(inputs, identity.suite).catch((error: unknown) => failedMaterial(identity.suite, error)),
    commitAt(inputs.directory, 'HEAD')
  ])
  const checkout = material.checkout === undefined ? own : material.checkout
  const badges = inputs.badges === 'auto' ? (isPublic(context) ? 'shields' : 'emoji') : inputs.badges
  const report = (result: Result): string => {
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
    const result = await decide(material.sheets, { ...material.layout, failOn: 'never', history: null })
    report(result)
    if (inputs.dashboard)
      warn(new Problem('With `mode: measure` no dashboard is written. Move `dashboard` to the job that reports.'))
    return result.conclusion === 'success'
  }

  const api = new Api(context, inputs.token)
  const ancestry = new Ancestry(api, inputs.directory)
  const situation = await situationOf({ context, api, ancestry, checkout })
  const history = await historyOf({ inputs, context, situation, ancestry, checkout })
  const waiver = async (): Promise<string | null> => {
    const pull = await acceptingPull(api, situation, inputs.acceptLabel).catch((error: unknown) =>
      api.warn('The labels cannot be read', error)
    )
    return pull === null ? null : `Tolerances are waived: pull request ${pull} has the label "${inputs.acceptLabel}".`
  }
  try {
    const result = await decide(material.sheets, {
      ...material.layout,
      failOn: inputs.failOn,
      history: material.mayRecord ? history : { ...history, recording: null },
      waiver: inputs.acceptLabel ? waiver : undefined,
      notes: api.notes
    })
    const markdown = report(result)
    logVerdicts(result)
    if (inputs.summary) writeSummary(markdown)
    await publish(api, inputs, { result, suite: identity.suite, badges, situation })
    if (inputs.dashboard) {
      const { writeDashboard } = await import('./dashboard.js')
      await writeDashboard(inputs, { ...material, history, commit: own?.sha ?? null })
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
