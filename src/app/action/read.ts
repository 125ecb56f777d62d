import { loadConfig } from '../../config/load.js'
import type { Commit } from '../../host/git/checkout.js'
import { newMeasure } from '../../core/measure.js'
import { USUAL_LAYOUT, type Layout, type MeasuredSuite } from '../../core/model.js'
import { read } from '../../pipeline.js'
import { asProblem } from '../../core/problem.js'
import type { Inputs } from './inputs.js'

/** What a step has to judge: pages that it read, or the result files of other jobs. */
export interface Material {
  readonly sheets: readonly MeasuredSuite[]
  readonly layout: Layout
  /** What the jobs that measured had checked out, where that is not this job. */
  readonly checkout?: Commit | null
}

async function gather(inputs: Inputs, suite: string): Promise<Material> {
  const { directory, config: file, measures, reports } = inputs
  const config = await loadConfig({ directory, file, measures, reports })
  if (inputs.mode !== 'report') return { sheets: [await read(config, directory, suite, inputs.waitMs)], layout: config }
  const { gatherResults } = await import('../result-file/gather.js')
  const { sheets, first } = await gatherResults(inputs.results, directory, config, suite)
  const layout = config.hasFile ? { ...config, title: config.title ?? first?.title ?? null } : (first ?? config)
  return { sheets, layout, checkout: first?.origin?.checkout ?? null }
}

/** A step that cannot even start still has a verdict, so that no earlier green comment or status stands. */
export function materialOf(inputs: Inputs, suite: string): Promise<Material> {
  return gather(inputs, suite).catch((error: unknown) => {
    const failure = newMeasure('sparkgate', { title: 'This step', error: asProblem(error) })
    return { sheets: [{ suite, measures: [failure], notes: [] }], layout: USUAL_LAYOUT }
  })
}
