import { applyRules, depthFinder } from './config/apply.js'
import { isComplete, joinMeasurements } from './config/join.js'
import type { Config } from './config/types.js'
import type { MeasuredSuite, Note, Result } from './core/model.js'
import { untilSettled } from './core/waiting.js'
import { judgeSuites, type Policy } from './gate/judge/suites.js'
import { loadBaseline, type History } from './history/baseline/load.js'
import { withPasts } from './history/baseline/pasts.js'
import { recordSuites } from './history/record/record.js'
import { withOlderFiles } from './pages/sources/older-files.js'
import { readSources } from './pages/sources/read.js'

// The stages in order: read, load the baseline, compare, judge, record. The caller renders the result.

export interface Job {
  readonly config: Config
  readonly directory: string
}

/** Reports and pages into measures. With a wait, it reads again until all are there and whole, or the time is up. */
export function read({ config, directory }: Job, suite: string, waitMs = 0): Promise<MeasuredSuite> {
  const readOnce = async (isLast: boolean): Promise<MeasuredSuite> => {
    const whenUnended = waitMs === 0 ? 'warn' : isLast ? 'refuse if cut off' : 'refuse'
    const own = await readSources(config.sources, { directory, whenUnended, depthOf: depthFinder(config) })
    const formats = config.reports?.length === 0 ? null : await import('./formats/collect/reports.js')
    return { suite, ...joinMeasurements(config, own, await formats?.readReports(config.reports, directory)) }
  }
  return untilSettled(waitMs, readOnce, ({ measures }) => isComplete(config, measures))
}

/** The stages after reading. A job that reports for others starts here, with the suites of their result files. */
export async function runGate(
  suites: readonly MeasuredSuite[],
  { config, directory, history, notes = [], ...policy }: Job & Policy & { history: History | null; notes?: Note[] }
): Promise<Result> {
  const loaded = []
  for (const suite of suites) loaded.push({ ...suite, loaded: await loadBaseline(history, suite, config.points) })

  const compared = applyRules(loaded, config.settings).map(suite => withPasts(suite, suite.loaded, config.points))

  const judged = await judgeSuites(compared, policy)

  const unrecorded = await recordSuites(history, judged.suites, {
    openOlderFiles: (measures, wanted) => withOlderFiles(measures, wanted, config.sources, directory),
    loadBranchPage: async () => (await import('./render/branch-page.js')).pageAfterRun
  })

  const { title, points, workingSet } = config
  const withNotes = judged.suites.map((suite, index) =>
    index > 0 ? suite : { ...suite, notes: [...suite.notes, ...notes, ...unrecorded] }
  )
  return { title, points, workingSet, conclusion: judged.conclusion, suites: withNotes }
}
