import { KIND_NAMES, type ItemGroup } from '../../core/items/kinds.js'
import type { Test } from '../../core/items/test.js'
import { warning } from '../../core/measure.js'
import type { Note, Run } from '../../core/model.js'
import { asProblem } from '../../core/problem.js'
import type { EarlierItems } from '../../gate/compare/context.js'
import { sequencesOfRuns } from '../format/attempts.js'
import type { SeriesKey } from '../format/layout.js'
import type { Snapshot } from '../stores/store.js'
import { readItems, storedFailures } from './files.js'

const RUNS_FOR_FLAKINESS = 30

export interface LoadedItems extends EarlierItems {
  readonly notes: readonly Note[]
}

export const NO_EARLIER_ITEMS: LoadedItems = { baseline: null, recentFailures: [], failuresOfCommit: [], notes: [] }

interface EarlierRuns {
  readonly baseline: Run | undefined
  /** Oldest first, ending at the baseline. */
  readonly runs: readonly Run[]
  /** The other runs and attempts of this commit. */
  readonly ofCommit: readonly Run[]
}

const testsIn = (lists: readonly (ItemGroup[] | null)[]): Test[][] =>
  lists.flatMap(groups => (groups ? [storedFailures(groups) ?? []] : []))

/** Items that cannot be read are a warning, and then count as not stored: the totals are still compared. */
export async function loadItems(
  snapshot: Snapshot,
  key: SeriesKey,
  { baseline, runs, ofCommit }: EarlierRuns
): Promise<LoadedItems> {
  const sequences = sequencesOfRuns(runs)
  const recent = runs.filter((_, index) => sequences[index] === 0).slice(-RUNS_FOR_FLAKINESS)
  try {
    const lists = await readItems(snapshot, key, [
      ...[...recent, ...ofCommit].map(run => [run, ['failures']] as const),
      ...(baseline ? [[baseline, KIND_NAMES] as const] : [])
    ])
    return {
      baseline: baseline ? { run: baseline, items: lists.pop() ?? null } : null,
      recentFailures: testsIn(lists.slice(0, recent.length)),
      failuresOfCommit: testsIn(lists.slice(recent.length)),
      notes: []
    }
  } catch (error) {
    const { message, detail } = asProblem(error).at('The stored items are not compared with')
    return {
      ...NO_EARLIER_ITEMS,
      baseline: baseline ? { run: baseline, items: null } : null,
      notes: [warning(message, detail)]
    }
  }
}
