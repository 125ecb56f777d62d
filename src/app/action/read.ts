import { loadConfig, NO_CONFIG } from '../../config/load.js'
import type { Config } from '../../config/types.js'
import { newMeasure } from '../../core/measure.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { asProblem } from '../../core/problem.js'
import type { Commit } from '../../host/git/checkout.js'
import { read, type Job } from '../../pipeline.js'
import type { Inputs } from './inputs.js'

/** What a step has to judge: reports that it read, or the result files of other jobs. */
export interface StepSuites {
  readonly suites: readonly MeasuredSuite[]
  readonly config: Config
  /** What the jobs that measured had checked out, where that is not this job. */
  readonly checkout?: Commit | null
}

async function readOrThrow(inputs: Inputs, suite: string, job: Omit<Job, 'config'>): Promise<StepSuites> {
  const { directory, config: file, measures, reports } = inputs
  const config = await loadConfig({ directory, file, measures, reports })
  if (inputs.mode !== 'report') return { suites: [await read({ ...job, config }, suite, inputs.waitMs)], config }
  const { gatherResults } = await import('../result-file/gather.js')
  const { suites, first } = await gatherResults(inputs.results, directory, config, suite)
  const { points, workingSet } = config.hasFile ? config : (first ?? config)
  const title = config.title ?? first?.title ?? null
  return { suites, config: { ...config, title, points, workingSet }, checkout: first?.origin?.checkout ?? null }
}

/** A step that cannot even start still has a verdict, so that no earlier green comment or status stands. */
export function readSuites(inputs: Inputs, suite: string, job: Omit<Job, 'config'>): Promise<StepSuites> {
  return readOrThrow(inputs, suite, job).catch((error: unknown) => {
    const failure = newMeasure('sparkgate', { title: 'This step', error: asProblem(error) })
    return { suites: [{ suite, measures: [failure], items: [], notes: [] }], config: NO_CONFIG }
  })
}
