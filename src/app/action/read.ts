import { loadConfig, NO_CONFIG } from '../../config/load.js'
import type { Config } from '../../config/types.js'
import { newMeasure } from '../../core/measure.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { asProblem } from '../../core/problem.js'
import type { LoadedBaseline } from '../../history/baseline/load.js'
import type { Commit } from '../../host/git/checkout.js'
import type { Context } from '../../host/github/context.js'
import { read, type Job } from '../../pipeline.js'
import type { Inputs } from './inputs.js'

/** What a step has to judge: reports that it read, or the result files of other jobs. */
export interface StepSuites {
  readonly suites: readonly MeasuredSuite[]
  readonly config: Config
  readonly against?: LoadedBaseline
  /** What the jobs that measured had checked out, where that is not this job. */
  readonly checkout?: Commit | null
}

async function readReports(inputs: Inputs, name: string, job: Job): Promise<StepSuites> {
  const suite = await read(job, name, inputs.waitMs)
  const against = inputs.against
    ? await (await import('../against.js')).loadAgainst(inputs.against, job, suite)
    : undefined
  return { suites: [suite], config: job.config, against }
}

async function readResults(inputs: Inputs, context: Context, name: string, config: Config): Promise<StepSuites> {
  const { gatherResults } = await import('../result-file/gather.js')
  const { suites, files } = await gatherResults(inputs.results, inputs.directory, config, name, context)
  const [first] = files
  const { points, workingSet } = config.hasFile ? config : (first ?? config)
  const title = config.title ?? first?.title ?? null
  const strict = config.strict || files.some(file => file.strict)
  // If one job checked out another commit than the event's, the run is not the event's.
  const checkouts = files.flatMap(({ origin }) => origin?.checkout ?? [])
  const checkout = checkouts.find(({ sha }) => sha !== context.sha) ?? checkouts[0] ?? null
  return { suites, config: { ...config, title, points, workingSet, strict }, checkout }
}

/** A step that cannot even start still has a verdict, so that no earlier green comment or status stands. */
export async function readSuites(
  inputs: Inputs,
  context: Context,
  suite: string,
  place: Omit<Job, 'config'>
): Promise<StepSuites> {
  const { directory, config: file, measures, reports } = inputs
  let config: Config | undefined
  try {
    config = await loadConfig({ directory, file, measures, reports })
    if (inputs.mode === 'report') return await readResults(inputs, context, suite, config)
    return await readReports(inputs, suite, { ...place, config })
  } catch (error) {
    const failure = newMeasure('sparkgate', { title: config ? 'This step' : 'The config', error: asProblem(error) })
    return { suites: [{ suite, measures: [failure], items: [], notes: [] }], config: NO_CONFIG }
  }
}
