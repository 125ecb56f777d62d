import { definitionOf } from '../../core/measure.js'
import type { Run } from '../../core/model.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { NO_BASELINE, type LoadedBaseline } from './load.js'

/** A baseline that was measured in this job, from the reports in `folder`. */
export function baselineFrom({ measures, items }: MeasuredSuite, folder: string): LoadedBaseline {
  const run: Run = {
    ...{
      time: new Date().toISOString(),
      commit: null,
      follows: null,
      id: null,
      attempt: 1,
      url: null,
      commitUrl: null
    },
    values: measures.map(measure => ({
      definition: definitionOf(measure),
      value: measure.value,
      color: 'blue',
      accepted: false
    }))
  }
  return {
    ...NO_BASELINE,
    found: { run, baseline: { commit: null, branch: folder, match: 'exact', wanted: null } },
    runs: [run],
    items: { ...NO_BASELINE.items, baseline: { run, items } }
  }
}
