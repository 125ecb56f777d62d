import { NOISE_POINTS, type Baseline, type Measure, type Note, type Run } from '../../core/model.js'
import type { MeasuredSuite, Obstacle } from '../../core/suite.js'
import { asProblem, type Problem } from '../../core/problem.js'
import { isSameRun } from '../format/attempts.js'
import { MARKER, segmentPath } from '../format/layout.js'
import { listMonths, readPoints, type StoredPoint } from '../format/points.js'
import { Series } from '../format/series.js'
import { checkVersion } from '../format/version.js'
import { loadItems, NO_EARLIER_ITEMS, type LoadedItems } from '../items/load.js'
import type { Recording } from '../record/write.js'
import type { Snapshot, Store } from '../stores/store.js'
import { notesOnNewer } from '../format/newer.js'
import { isBrokenRun } from './broken.js'
import { findBaseline, type BaselineSearch, type FoundBaseline } from './find.js'
import { IdFollower } from './follow.js'
import { findWhyNoBaseline, type MissingBaseline } from './missing.js'
import { notesOnBroken } from './notes.js'

/** Where a run's past is kept, and whether the run is to be added to it. */
export interface History {
  readonly store: Store
  readonly search: BaselineSearch
  readonly recording: Recording | null
}

/** All that the later stages need from the history. */
export interface LoadedBaseline {
  readonly found?: { readonly baseline: Baseline; readonly run: Run }
  readonly missing?: MissingBaseline
  /** Why a baseline that was found may lack a measure, if not because the measure is new. */
  readonly whyLacking?: Obstacle
  readonly notes?: readonly Note[]
  /** Oldest first, ending at the baseline. */
  readonly runs: readonly Run[]
  /** This run's earlier attempts, oldest first. */
  readonly attempts: readonly Run[]
  /** The stored points of dated measures, by id. */
  readonly points: ReadonlyMap<string, readonly StoredPoint[]>
  readonly items: LoadedItems
  /** Why the history cannot be read. */
  readonly problem?: Problem
}

export const NO_BASELINE: LoadedBaseline = { runs: [], attempts: [], points: new Map(), items: NO_EARLIER_ITEMS }

/** Enough runs for the rules even when some are replaced attempts. */
const SPARE_RUNS = 10
const LISTED_POINTS = 100
/** How far back a measure's last value is looked for. Runs with very many measures reach the second limit first. */
export const REACH = { runs: 1000, values: 400_000 }

async function loadPoints(
  snapshot: Snapshot,
  suite: string,
  { branches }: BaselineSearch,
  measure: Measure,
  depth: number
): Promise<StoredPoint[]> {
  const newestMonth = measure.files[0]?.date.slice(0, 7) ?? '9999'
  for (const branch of branches) {
    const key = { suite, branch }
    const months = (await listMonths(snapshot, key, measure.id)).filter(month => month <= newestMonth)
    const found: StoredPoint[] = []
    const count = (): number => (measure.combine ? new Set(found.map(({ date }) => date)).size : found.length)
    while (months.length > 0 && (found.length < LISTED_POINTS || count() <= depth)) {
      found.push(...(await readPoints(snapshot, key, measure.id, months.splice(found.length > 0 ? -12 : -3))))
    }
    if (found.length > 0) return found
  }
  return []
}

async function loadAttempts(snapshot: Snapshot, suite: string, search: BaselineSearch): Promise<Run[]> {
  const {
    self,
    isRerun,
    branches: [branch]
  } = search
  if (self.id === null || branch === undefined) return []
  const series = await Series.open(snapshot, { suite, branch })
  const older = self.commit && isRerun ? await series.segmentsWith(self.commit) : []
  const known = await series.placedIn([...series.recentSegments, ...older])
  return known.flatMap(({ run }) => (isSameRun(run, self) ? [run] : [])).reverse()
}

/** On a branch each read is a round trip, so what nearly every run needs is asked for at once. */
async function prefetch(snapshot: Snapshot, suite: string, search: BaselineSearch): Promise<void> {
  const all = await Promise.all(search.branches.map(branch => Series.open(snapshot, { suite, branch })))
  await snapshot.read([
    MARKER,
    ...all.flatMap(({ key, recentSegments }) => recentSegments.map(at => segmentPath(key, at)))
  ])
}

/** The runs up to the baseline, under today's ids. Far more are read if a measure has no value in the recent ones. */
async function loadRuns(
  { series, placed }: FoundBaseline,
  { self }: BaselineSearch,
  measures: readonly Measure[],
  depth: number
): Promise<Run[]> {
  const follower = new IdFollower(measures)
  const load = async (count: number): Promise<Run[]> =>
    follower.inRuns((await series.runsUpTo(placed, count)).filter(run => !isSameRun(run, self) && !isBrokenRun(run)))
  const usual = depth + SPARE_RUNS
  const affordable = Math.floor(REACH.values / Math.max(1, placed.run.values.length))
  const recent = await load(usual)
  const lacking = new Set(measures.flatMap(({ id, dated, value }) => (dated || value === null ? [] : id)))
  for (let at = recent.length - 1; at >= 0 && lacking.size > 0; at--)
    for (const { definition, value } of recent[at]?.values ?? []) if (value !== null) lacking.delete(definition.id)
  return lacking.size > 0 ? load(Math.max(usual, Math.min(REACH.runs, affordable))) : recent
}

async function loadFrom(
  { store, search }: History,
  { suite, measures }: MeasuredSuite,
  depth: number
): Promise<LoadedBaseline> {
  const snapshot = await store.snapshot()
  await prefetch(snapshot, suite, search)
  await checkVersion(snapshot)
  const found = await findBaseline(snapshot, suite, search)
  const runs = found ? await loadRuns(found, search, measures, depth) : []
  const points = new Map<string, StoredPoint[]>()
  for (const measure of measures) {
    if (measure.dated) points.set(measure.id, await loadPoints(snapshot, suite, search, measure, depth))
  }
  const attempts = await loadAttempts(snapshot, suite, search)
  const ofCommit = [...runs.filter(({ commit }) => commit !== null && commit === search.self.commit), ...attempts]
  const key = found?.series.key ?? { suite, branch: search.branches[0] ?? '' }
  const run = runs.at(-1)
  const items = await loadItems(snapshot, key, { baseline: run, runs, ofCommit })
  const common = { runs, attempts, points, items }
  if (!found || !run) return { ...common, missing: await findWhyNoBaseline(store, suite, search) }
  const groups = items.baseline?.items
  return {
    ...common,
    found: { baseline: found.baseline, run },
    items: {
      ...items,
      baseline: { run, items: groups ? new IdFollower(measures).inItems(found.placed.run, groups) : null }
    },
    notes: [...notesOnBroken(found.broken), ...notesOnNewer(runs)]
  }
}

/** `points` is the sparkline's length. A history that cannot be read gives a `problem`. */
export async function loadBaseline(
  history: History | null,
  suite: MeasuredSuite,
  points: number
): Promise<LoadedBaseline> {
  if (!history) return NO_BASELINE
  return loadFrom(history, suite, Math.max(points, NOISE_POINTS)).catch((error: unknown) => ({
    ...NO_BASELINE,
    problem: asProblem(error).at(`The history in ${history.store.name} cannot be read`)
  }))
}
