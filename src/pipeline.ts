import { applyRules, depthFinder } from './config/apply.js'
import { withInherited } from './config/inherit.js'
import { isComplete, joinReadings } from './config/join.js'
import type { Config } from './config/types.js'
import { withoutSecrets } from './core/blanking.js'
import type { DiffLoader } from './core/diff.js'
import type { Note } from './core/model.js'
import type { Blanker } from './core/secrets.js'
import type { MeasuredSuite, Result } from './core/suite.js'
import { untilSettled } from './core/waiting.js'
import { compare, needsDiff } from './gate/compare/compare.js'
import { withLateNews } from './gate/judge/late-news.js'
import { judgeSuites, type Policy } from './gate/judge/suites.js'
import { loadBaseline, type History, type LoadedBaseline } from './history/baseline/load.js'
import { withPasts } from './history/baseline/pasts.js'
import { recordSuites } from './history/record/record.js'
import { openRepository } from './host/files/repository.js'

// The stages in order: read, load the baseline, compare, judge, record. The caller renders the result.

export interface Job {
  readonly config: Config
  readonly directory: string
  readonly blank: Blanker
  readonly loadDiff?: DiffLoader
  /** The items are to be merged with other shards', so all their lines are needed. */
  readonly isShard?: boolean
  /** The working directory, where `directory` is a baseline's folder. Paths in reports are resolved from here. */
  readonly checkout?: string
}

export interface GateOptions extends Omit<Policy, 'strict'> {
  readonly history: History | null
  /** The baseline, in place of the history's. */
  readonly against?: LoadedBaseline
  /** What went wrong on the way to the baseline and the waiver. It may still grow. */
  readonly notes?: readonly Note[]
}

/** Reports and pages into measures. With a wait, it reads again until all are there and whole, or the time is up. */
export function read(job: Job, suite: string, waitMs = 0): Promise<MeasuredSuite> {
  const { config, directory } = job
  const readOnce = async (isLast: boolean): Promise<MeasuredSuite> => {
    const whenUnended = waitMs === 0 ? 'warn' : isLast ? 'refuse if cut off' : 'refuse'
    const pages = config.sources.length === 0 ? null : await import('./pages/sources/read.js')
    const own = await pages?.readSources(config.sources, { directory, whenUnended, depthOf: depthFinder(config) })
    const formats = config.reports?.length === 0 ? null : await import('./formats/collect/reports.js')
    const options = { ...job, isIgnored: config.isIgnored, ownFiles: own?.files }
    return { suite, ...joinReadings(config, own, await formats?.readReports(config.reports, directory, options)) }
  }
  return untilSettled(waitMs, readOnce, ({ measures }) => isComplete(config, measures))
}

/** The stages after reading. A job that reports for others starts here, with the suites of their result files. */
export async function runGate(suites: readonly MeasuredSuite[], job: Job, options: GateOptions): Promise<Result> {
  const { config, directory, blank } = job
  const { history, against } = options
  const repository = await openRepository(directory)
  const isIgnored = (path: string): boolean => config.isIgnored?.(repository.toDirectory(path)) ?? false

  const compared = []
  for (const suite of suites) {
    const loaded = against ?? (await loadBaseline(history, suite, config.points))
    const diff = (needsDiff(suite, loaded.items) && (await job.loadDiff?.())) || null
    const context = { ...loaded.items, diff, repository, isIgnored, reports: config.reports }
    compared.push({ ...compare(withoutSecrets(suite, blank), context), loaded })
  }

  const ruled = applyRules(compared.map(withInherited), config.settings)
  const withHistory = ruled.map(suite => withPasts(suite, suite.loaded, config.points))
  const judged = await judgeSuites(withHistory, { ...options, strict: config.strict })

  const { notes, refusal } = await recordSuites(history, judged.suites, {
    openOlderFiles: async (measures, wanted) =>
      (await import('./pages/sources/older-files.js')).withOlderFiles(measures, wanted, config.sources, directory),
    loadBranchPage: async () => (await import('./render/branch-page.js')).pageAfterRun
  })

  const { title, points, workingSet } = config
  return { title, points, workingSet, ...withLateNews(judged, [...(options.notes ?? []), ...notes], refusal) }
}
