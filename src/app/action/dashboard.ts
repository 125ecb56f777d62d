import { info } from '@actions/core'
import { writeSite } from '../../render/dashboard/site.js'
import { simulateFirstRun } from '../first-run.js'
import { readHistory } from '../../history/format/contents.js'
import { withRecentItems, type SeriesWithItems } from '../../history/items/recent.js'
import type { MeasuredSuite } from '../../core/suite.js'
import type { History } from '../../history/baseline/load.js'
import type { Job } from '../../pipeline.js'
import { asProblem, Problem } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import type { Inputs } from './inputs.js'
import { warn } from './log.js'

interface Subject {
  readonly suites: readonly MeasuredSuite[]
  readonly job: Job
  readonly history: History
  /** The commit that is checked out. */
  readonly commit: string | null
}

async function readStored({ store }: History): Promise<SeriesWithItems[]> {
  try {
    const snapshot = await store.snapshot()
    return await withRecentItems(snapshot, await readHistory(snapshot))
  } catch (error) {
    throw asProblem(error).at(`The dashboard cannot be made from ${store.name}`)
  }
}

/** Called after the run is recorded. What goes wrong here is a warning: the verdict stands either way. */
export async function writeDashboard(
  inputs: Inputs,
  { suites: measured, job, history, commit }: Subject
): Promise<void> {
  try {
    const branches = [...(history.recording ? [history.recording.branch] : []), ...history.search.branches]
    const suites = measured.map(one => one.suite)
    const stored = await readStored(history)
    const isRecorded = stored.length > 0
    const shown = isRecorded ? stored : (await simulateFirstRun(measured, job, branches[0] ?? 'main')).history
    if (shown.length === 0)
      throw new Problem('No dashboard was written: there is no history, and no value in this run.')
    const problems = await writeSite(
      inputs.details === 'none' ? shown.map(series => ({ ...series, recent: [] })) : shown,
      {
        out: inputs.dashboard,
        directory: inputs.directory,
        layout: job.config,
        preferred: { suites, branches },
        // Another job's reports may have the same paths as this one's.
        pages: inputs.dashboardPages ? { suites, commit, blank: job.blank } : null,
        isRecorded
      }
    )
    problems.forEach(warn)
    info(`Dashboard: ${logLine(inputs.dashboard)}`)
  } catch (error) {
    warn(asProblem(error))
  }
}
