import type { Run } from '../../core/model.js'
import { formatIndex, indexEntry, type CommitIndex } from './commit-index.js'
import { listFilesBelow, isEmpty, type SeriesContents } from './contents.js'
import { cached } from '../../core/collections.js'
import { indexPath, namePath, pointsRoot, runsFolder, segmentPath, seriesFolder, type SeriesKey } from './layout.js'
import { pointFiles } from './points.js'
import { startSeries } from '../record/add-run.js'
import { formatSegment, isFull } from './segment.js'
import type { Changes, Snapshot } from '../stores/store.js'

function runFiles(key: SeriesKey, runs: readonly Run[]): Changes {
  const segments: Run[][] = []
  for (const run of runs) {
    const last = segments.at(-1)
    if (last && !isFull(last)) last.push(run)
    else segments.push([run])
  }
  const indexes = new Map<string, CommitIndex>()
  segments.slice(0, -1).forEach((segment, number) => {
    cached(indexes, indexPath(key, number), (): CommitIndex => new Map()).set(number, indexEntry(segment))
  })
  return new Map([
    ...segments.map((segment, number) => [segmentPath(key, number), formatSegment(segment)] as const),
    ...[...indexes].map(([path, index]) => [path, formatIndex(index)] as const)
  ])
}

async function listDataFiles(snapshot: Snapshot, key: SeriesKey): Promise<string[]> {
  const commits = `${seriesFolder(key)}/commits`
  return [
    ...(await listFilesBelow(snapshot, runsFolder(key))),
    ...(await listFilesBelow(snapshot, pointsRoot(key))),
    ...(await snapshot.list(commits)).filter(name => /^\d+\.txt$/.test(name)).map(name => `${commits}/${name}`)
  ]
}

/** The changes after which a series holds exactly these contents. An empty one is removed. */
export async function rewriteSeries(snapshot: Snapshot, contents: SeriesContents): Promise<Changes> {
  const { key, runs, points } = contents
  const wanted = new Map([...runFiles(key, runs), ...[...points].flatMap(([id, all]) => [...pointFiles(key, id, all)])])
  const stored = await snapshot.read(await listDataFiles(snapshot, key))
  const changes: Changes = isEmpty(contents) ? new Map([[namePath(key), null]]) : await startSeries(snapshot, key)
  for (const [path, text] of wanted) if (stored.get(path) !== text) changes.set(path, text)
  for (const path of stored.keys()) if (!wanted.has(path)) changes.set(path, null)
  return changes
}
