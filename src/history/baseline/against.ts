import { definitionOf, warning } from '../../core/measure.js'
import type { Measure, Run } from '../../core/model.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { IdFollower } from './follow.js'
import { NO_BASELINE, type LoadedBaseline } from './load.js'

const FIX = 'Check the step that measures the baseline.'

/** A baseline that was measured in this job, from the reports in `folder`. `present` are this run's measures. */
export function baselineFrom(
  { measures, items, isBroken }: MeasuredSuite,
  folder: string,
  present: readonly Measure[]
): LoadedBaseline {
  if (isBroken) {
    const obstacle = { cause: `The run in ${folder} broke, so it is not compared with.`, fix: FIX }
    return { ...NO_BASELINE, missing: { obstacle, note: warning(`${obstacle.cause} ${FIX}`) } }
  }
  const values = measures.map(measure => ({
    definition: definitionOf(measure),
    value: measure.error ? null : measure.value,
    color: 'blue' as const,
    accepted: false
  }))
  const time = new Date().toISOString()
  const run: Run = { time, commit: null, follows: null, id: null, attempt: 1, url: null, commitUrl: null, values }
  const follower = new IdFollower(present)
  const [followed = run] = follower.inRuns([run])
  const errors = measures.flatMap(({ id, error }) => (error ? error.at(`In ${folder}, ${id}`) : []))
  return {
    ...NO_BASELINE,
    found: { run: followed, baseline: { commit: null, branch: folder, match: 'exact', wanted: null } },
    runs: [followed],
    items: { ...NO_BASELINE.items, baseline: { run: followed, items: follower.inItems(run, items) } },
    whyLacking: { cause: `The reports in ${folder} have no value for it.`, fix: `${FIX} A new measure has none.` },
    notes: errors.slice(0, 3).map(({ message, detail }) => warning(message, detail))
  }
}
