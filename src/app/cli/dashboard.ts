import path from 'node:path'
import { loadConfig } from '../../config/load.js'
import type { Config } from '../../config/types.js'
import { writeSite } from '../../render/dashboard/site.js'
import { simulateFirstRun } from '../first-run.js'
import { commitAt } from '../../host/git/checkout.js'
import { withRecentItems, type SeriesWithItems } from '../../history/items/recent.js'
import { secretBlanker } from '../../core/secrets.js'
import { read } from '../../pipeline.js'
import { explain, Problem } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import { messagesOf } from '../../render/messages.js'
import { readChosenSeries, noHistory, withStore } from './history-store.js'
import { tell } from './output.js'
import { withProgress } from './progress.js'
import { findBranches, DEFAULT_SUITE, type StoreFlags } from './store.js'

export interface DashboardFlags extends StoreFlags {
  readonly out: string
  readonly config?: string
  readonly includePages?: boolean
}

async function measureNow(
  config: Config,
  directory: string,
  suite: string,
  branch: string
): Promise<SeriesWithItems[]> {
  const job = { config, directory, blank: secretBlanker(process.env) }
  const { history, result } = await simulateFirstRun([await read(job, suite)], job, branch)
  for (const { full } of messagesOf(result)) tell('warning', full)
  return history
}

export async function dashboard(flags: DashboardFlags, directory: string): Promise<void> {
  const config = await loadConfig({ directory, file: flags.config })
  const [branches, checkout] = await Promise.all([findBranches(flags, directory), commitAt(directory, 'HEAD')])
  const [store, stored] = await withStore(flags, directory, async (store, progress) => {
    const chosen = await readChosenSeries(store, flags, progress)
    return [store, await withRecentItems(await store.snapshot(), chosen)] as const
  })
  const isRecorded = stored.length > 0
  const history = isRecorded ? stored : await measureNow(config, directory, flags.suite ?? DEFAULT_SUITE, branches[0])
  if (history.length === 0) throw new Problem(noHistory(store))
  const problems = await withProgress(progress =>
    writeSite(history, {
      out: flags.out,
      directory,
      layout: config,
      preferred: { suites: [DEFAULT_SUITE], branches },
      pages: flags.includePages
        ? { suites: null, commit: checkout?.sha ?? null, blank: secretBlanker(process.env) }
        : null,
      isRecorded,
      progress
    })
  )
  for (const problem of problems) tell('warning', explain(problem))
  if (!isRecorded) tell('warning', `There is no history in ${store.name}, so the site shows what the files give now.`)
  process.stdout.write(`Wrote ${logLine(path.join(flags.out, 'index.html'))}\n`)
}
