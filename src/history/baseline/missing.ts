import { remark, warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import type { Obstacle } from '../../core/suite.js'
import { isSameRun } from '../format/attempts.js'
import { listSeries } from '../format/catalogue.js'
import { MARKER, pathName, segmentPath, SERIES_ROOT, type SeriesKey } from '../format/layout.js'
import { Series } from '../format/series.js'
import type { Snapshot, Store } from '../stores/store.js'
import type { BaselineSearch } from './find.js'

const SUITES_NAMED = 12

/** Why a suite has no baseline. There is no obstacle on a first run, which cannot be expected to have one. */
export interface MissingBaseline {
  readonly note: Note
  readonly obstacle?: Obstacle
}

/** The other legs of a very first run may have been recorded already, and make no earlier history. */
async function hasEarlierRun(snapshot: Snapshot, keys: readonly SeriesKey[], search: BaselineSearch): Promise<boolean> {
  if (search.self.id === null) return keys.length > 0
  const all = await Promise.all(keys.map(key => Series.open(snapshot, key)))
  const started = all.filter(({ last }) => last >= 0)
  if (started.some(({ last }) => last > 0)) return true
  await snapshot.read(started.map(({ key }) => segmentPath(key, 0)))
  const runs = await Promise.all(started.map(series => series.load([0])))
  return runs.flat(2).some(run => !isSameRun(run, search.self))
}

export async function findWhyNoBaseline(store: Store, suite: string, search: BaselineSearch): Promise<MissingBaseline> {
  const snapshot = await store.snapshot()
  const explain = (obstacle: Obstacle, asNote = remark): MissingBaseline => ({
    obstacle,
    note: asNote(`${obstacle.cause} ${obstacle.fix}`)
  })
  if (search.expectsHistory && !(await snapshot.list('')).includes(MARKER)) {
    const fix = 'Check the name; `git ls-remote origin` lists the branches.'
    return explain({ cause: `There is no such branch: origin does not have ${store.name}.`, fix }, warning)
  }
  const branches = [...new Set(search.branches)].join(' or ')
  const keys = await listSeries(snapshot, SUITES_NAMED)
  if (!(await hasEarlierRun(snapshot, keys, search)))
    return { note: remark(`There is no earlier run of ${branches} to compare with yet.`) }
  if ((await snapshot.list(SERIES_ROOT)).includes(pathName(suite))) {
    const fix = 'Record a sound run of that branch.'
    return explain({ cause: `There is no earlier run of ${branches} to compare with yet.`, fix })
  }
  const others = keys.map(key => key.suite)
  return explain({
    cause: `The suite "${suite}" has no history. These suites do: ${listOf(others, SUITES_NAMED)}.`,
    fix: 'Set `suite` to compare with one.'
  })
}
