import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import type { Test } from '../../core/items/test.js'
import type { Run } from '../../core/model.js'
import { sequencesOfRuns } from '../format/attempts.js'
import type { SeriesContents } from '../format/contents.js'
import type { Snapshot } from '../stores/store.js'
import { readItems, storedFailures, RUNS_WITH_ITEMS } from './files.js'

export interface RunItems {
  readonly run: Run
  /** Its failed and flaky tests, or null if it has no tests. */
  readonly failures: readonly Test[] | null
  readonly files: readonly ItemGroup<'files'>[]
}

export interface SeriesWithItems extends SeriesContents {
  /** Oldest first, without replaced attempts. */
  readonly recent: readonly RunItems[]
}

/** Each series with the failures and source files of its recent runs. Items that cannot be read count as none. */
export async function withRecentItems(
  snapshot: Snapshot,
  history: readonly SeriesContents[]
): Promise<SeriesWithItems[]> {
  const all: SeriesWithItems[] = []
  for (const contents of history) {
    const last = contents.runs.slice(-RUNS_WITH_ITEMS)
    const sequences = sequencesOfRuns(last)
    const runs = last.filter((_, at) => sequences[at] === 0)
    const lists = await readItems(
      snapshot,
      contents.key,
      runs.map(run => [run, ['failures', 'files']])
    ).catch(() => [])
    const recent = runs.map((run, at) => ({
      run,
      failures: storedFailures(lists[at]),
      files: groupsOf(lists[at] ?? [], 'files')
    }))
    all.push({ ...contents, recent })
  }
  return all
}
