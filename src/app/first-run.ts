import { readHistory } from '../history/format/contents.js'
import { withRecentItems, type SeriesWithItems } from '../history/items/recent.js'
import { MemoryStore } from '../history/stores/memory.js'
import type { Result, MeasuredSuite } from '../core/suite.js'
import { runGate, type Job } from '../pipeline.js'

/** The history that these suites would start. Dated files make a whole one, so a dashboard needs no recorded run. */
export async function simulateFirstRun(
  suites: readonly MeasuredSuite[],
  job: Job,
  branch: string
): Promise<{ history: SeriesWithItems[]; result: Result }> {
  const store = new MemoryStore()
  const self = { id: null, commit: null }
  const search = { branches: [branch], self, isRerun: false, start: () => Promise.resolve(null), async *ancestors() {} }
  const run = { ...self, time: new Date().toISOString(), follows: null, attempt: 1, url: null, commitUrl: null }
  const result = await runGate(suites, job, {
    failOn: 'never',
    history: { store, search, recording: { branch, run } }
  })
  const snapshot = await store.snapshot()
  return { history: await withRecentItems(snapshot, await readHistory(snapshot)), result }
}
