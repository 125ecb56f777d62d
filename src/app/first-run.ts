import { readHistory, type SeriesContents } from '../history/format/contents.js'
import { MemoryStore } from '../history/stores/memory.js'
import type { Layout, Result, MeasuredSuite } from '../core/model.js'
import { decide } from '../pipeline.js'

/** The history that these sheets would start. Dated files make a whole one, so a dashboard needs no recorded run. */
export async function simulateFirstRun(
  sheets: readonly MeasuredSuite[],
  layout: Layout,
  branch: string
): Promise<{ history: SeriesContents[]; result: Result }> {
  const store = new MemoryStore()
  const self = { id: null, commit: null }
  const search = { branches: [branch], self, isRerun: false, start: () => Promise.resolve(null), async *ancestors() {} }
  const run = { ...self, time: new Date().toISOString(), follows: null, attempt: 1, url: null, commitUrl: null }
  const result = await decide(sheets, {
    ...layout,
    failOn: 'never',
    history: { store, search, recording: { branch, run } }
  })
  return { history: await readHistory(await store.snapshot()), result }
}
