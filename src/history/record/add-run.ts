import type { Run } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import { isSameRun } from '../format/attempts.js'
import { formatIndex, indexEntry, parseIndex } from '../format/commit-index.js'
import { indexPath, MARKER, namePath, segmentPath, type SeriesKey } from '../format/layout.js'
import { lineOf } from '../format/lines.js'
import { formatSegment, isFull, runLine } from '../format/segment.js'
import { Series, type PlacedRun, type RunPosition } from '../format/series.js'
import type { Changes, Snapshot } from '../stores/store.js'
import { checkVersion, MARKER_TEXT } from '../format/version.js'

/** Two jobs of one run have the same suite. Stored, the second would pass for a re-run of the first. */
export class SharedSuite extends Problem {}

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

/** Where a run belongs that finished late or was run again. Any other run goes to the end. */
function insertionPoint(run: Run, newestFirst: readonly PlacedRun[]): RunPosition | undefined {
  const oldestWhere = (test: (other: Run) => boolean): PlacedRun | undefined => newestFirst.findLast(at => test(at.run))
  // Attempts of one run stand together, in the order of their numbers.
  const earlierAttempt = newestFirst.find(at => isSameRun(at.run, run) && at.run.attempt <= run.attempt)
  if (earlierAttempt) return { segment: earlierAttempt.segment, index: earlierAttempt.index + 1 }
  const laterAttempt = oldestWhere(other => isSameRun(other, run))
  // The first run of a commit stands before the run of the next commit, which may have finished sooner.
  const isFirstOfCommit = run.commit !== null && !newestFirst.some(at => at.run.commit === run.commit)
  const nextCommit = oldestWhere(other => isFirstOfCommit && other.follows === run.commit)
  // A re-run whose first attempt was not stored stands before the runs started since, whose ids are higher.
  const startedLater = oldestWhere(other => run.attempt > 1 && run.id !== null && Number(other.id) > Number(run.id))
  return laterAttempt ?? nextCommit ?? startedLater
}

async function addToIndex(changes: Changes, series: Series, segment: number, runs: readonly Run[]): Promise<Changes> {
  const path = indexPath(series.key, segment)
  const index = parseIndex((await series.snapshot.read([path])).get(path), path)
  return changes.set(path, formatIndex(index.set(segment, indexEntry(runs))))
}

/**
 * The changes that add one run to a series. They touch at most two files of bounded size.
 * With `isOnly`, this attempt cannot have been stored before, unless by another job.
 */
export async function addRun(snapshot: Snapshot, key: SeriesKey, run: Run, isOnly = false): Promise<Changes> {
  const changes = await startSeries(snapshot, key)
  const series = await Series.open(snapshot, key)
  const mayHaveOldAttempt = run.commit !== null && (run.attempt > 1 || run.id === run.commit)
  const known = await series.placedIn([
    ...series.recentSegments,
    ...(mayHaveOldAttempt ? await series.segmentsWith(run.commit) : [])
  ])
  // The run is there already if an earlier push succeeded and only its answer was lost.
  if (known.some(other => other.run.time === run.time && runLine(other.run) === runLine(run))) return changes
  if (isOnly && known.some(other => isSameRun(other.run, run) && other.run.attempt === run.attempt)) {
    throw new SharedSuite(
      `another job or step of this run has recorded the suite "${key.suite}" already, as two calls of one reusable workflow do. Give each its own \`suite\`.`
    )
  }
  const place = insertionPoint(run, known)
  const segment = place?.segment ?? series.last
  const [runs = []] = segment < 0 ? [] : await series.load([segment])
  const index = place?.index ?? runs.length
  if (segment === series.last && index === runs.length && (segment < 0 || isFull(runs))) {
    changes.set(segmentPath(key, segment + 1), formatSegment([run]))
    return segment < 0 ? changes : addToIndex(changes, series, segment, runs)
  }
  runs.splice(index, 0, run)
  changes.set(segmentPath(key, segment), formatSegment(runs))
  return segment < series.last ? addToIndex(changes, series, segment, runs) : changes
}
