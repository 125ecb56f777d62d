import type { Run } from '../../core/model.js'
import { isSameRun } from '../format/attempts.js'
import { formatIndex, indexEntry, parseIndex } from '../format/commit-index.js'
import { indexPath, MARKER, namePath, segmentPath, type SeriesKey } from '../format/layout.js'
import { lineOf } from '../format/lines.js'
import { formatSegment, isFull, runLine } from '../format/segment.js'
import { Series, type PlacedRun, type RunPosition } from '../format/series.js'
import type { Changes, Snapshot } from '../stores/store.js'
import { checkVersion, MARKER_TEXT } from '../format/version.js'

/** The marker and the series' name, where they are not there yet. */
export async function startSeries(snapshot: Snapshot, key: SeriesKey): Promise<Changes> {
  const changes: Changes = new Map()
  if (!(await checkVersion(snapshot))) changes.set(MARKER, MARKER_TEXT)
  const path = namePath(key)
  if (!(await snapshot.list(path.slice(0, path.lastIndexOf('/')))).includes('series.json')) {
    changes.set(path, lineOf({ suite: key.suite, branch: key.branch }))
  }
  return changes
}

/** A run that finishes late, or is run again, goes where its commit belongs and not to the end. */
function insertionPoint(run: Run, newestFirst: readonly PlacedRun[]): RunPosition | undefined {
  const attempts = newestFirst.filter(other => isSameRun(other.run, run))
  const earlier = attempts.find(other => other.run.attempt <= run.attempt)
  if (earlier) return { ...earlier, index: earlier.index + 1 }
  if (attempts.length > 0) return attempts.at(-1)
  const isKnown = newestFirst.some(other => other.run.commit === run.commit)
  const child = run.commit && !isKnown ? newestFirst.findLast(other => other.run.follows === run.commit) : undefined
  // GitHub numbers runs in the order in which they were first started.
  return (
    child ?? (run.attempt > 1 ? newestFirst.findLast(other => Number(other.run.id) > Number(run.id ?? NaN)) : undefined)
  )
}

async function withIndexed(changes: Changes, series: Series, segment: number, runs: readonly Run[]): Promise<Changes> {
  const path = indexPath(series.key, segment)
  const index = parseIndex((await series.snapshot.read([path])).get(path), path)
  return changes.set(path, formatIndex(index.set(segment, indexEntry(runs))))
}

/** The changes that add one run to a series. They touch at most two files of bounded size. */
export async function addRun(snapshot: Snapshot, key: SeriesKey, run: Run): Promise<Changes> {
  const changes = await startSeries(snapshot, key)
  const series = await Series.open(snapshot, key)
  const mayBeOld = run.commit !== null && (run.attempt > 1 || run.id === run.commit)
  const known = await series.placedIn([
    ...series.recentSegments,
    ...(mayBeOld ? await series.segmentsWith(run.commit) : [])
  ])
  // A push whose answer was lost may have arrived all the same.
  if (known.some(other => other.run.time === run.time && runLine(other.run) === runLine(run))) return changes
  const place = insertionPoint(run, known)
  const segment = place?.segment ?? series.last
  const [runs = []] = segment < 0 ? [] : await series.load([segment])
  const index = place?.index ?? runs.length
  if (segment === series.last && index === runs.length && (segment < 0 || isFull(runs))) {
    changes.set(segmentPath(key, segment + 1), formatSegment([run]))
    return segment < 0 ? changes : withIndexed(changes, series, segment, runs)
  }
  runs.splice(index, 0, run)
  changes.set(segmentPath(key, segment), formatSegment(runs))
  return segment < series.last ? withIndexed(changes, series, segment, runs) : changes
}
