import { warning } from '../../core/measure.js'
import { NOISE_POINTS, type Baseline, type Measure, type Note, type Run } from '../../core/model.js'
import { asProblem, Problem } from '../../core/problem.js'
import { isSameRun } from '../format/attempts.js'
import { notesOn, whyNoBaseline } from './notes.js'
import { findBaseline, type BaselineSearch } from './find.js'
import { pastOfFiles } from './dated-past.js'
import { differencesFrom } from './differences.js'
import { MARKER, segmentPath } from '../format/layout.js'
import { NO_PAST, occurrencesIn, pastOfRuns, type MeasureWithPast } from './past.js'
import { listMonths, readPoints, type StoredPoint } from '../format/points.js'
import { Series } from '../format/series.js'
import type { Snapshot, Store } from '../stores/store.js'
import { checkVersion } from '../format/version.js'

export interface Recollection {
  readonly measures: readonly MeasureWithPast[]
  readonly baseline: Baseline | null
  readonly notes: readonly Note[]
  /** False when the history could not be read, and so must not be written. */
  readonly isSound: boolean
}

export interface Question {
  readonly suite: string
  readonly measures: readonly Measure[]
  readonly search: BaselineSearch
  /** The sparkline's length. */
  readonly points: number
}

/** Enough runs for the rules even when some are replaced attempts. */
const SPARE_RUNS = 10
const LISTED_POINTS = 100

const usesNoise = (measure: Measure): boolean => measure.rules.tolerances.some(({ kind }) => kind === 'noise')
const depthOf = (measure: Measure, points: number): number =>
  Math.max(points - 1, usesNoise(measure) ? NOISE_POINTS : 1)

async function recentPoints(
  snapshot: Snapshot,
  { suite, search, points }: Question,
  measure: Measure
): Promise<StoredPoint[]> {
  const newestMonth = measure.files[0]?.date.slice(0, 7) ?? '9999'
  for (const branch of search.branches) {
    const months = (await listMonths(snapshot, { suite, branch }, measure.id)).filter(month => month <= newestMonth)
    const found: StoredPoint[] = []
    const count = (): number => (measure.combine ? new Set(found.map(({ date }) => date)).size : found.length)
    while (months.length > 0 && (found.length < LISTED_POINTS || count() <= depthOf(measure, points))) {
      found.push(
        ...(await readPoints(snapshot, { suite, branch }, measure.id, months.splice(found.length > 0 ? -12 : -3)))
      )
    }
    if (found.length > 0) return found
  }
  return []
}

async function ownAttempts(snapshot: Snapshot, { suite, search }: Question): Promise<Run[]> {
  const { id, commit } = search.self
  const [branch] = search.branches
  if (id === null || branch === undefined) return []
  const series = await Series.open(snapshot, { suite, branch })
  const known = await series.placedIn([
    ...series.recentSegments,
    ...(commit && search.isRerun ? await series.segmentsWith(commit) : [])
  ])
  return known
    .map(({ run }) => run)
    .filter(run => isSameRun(run, search.self))
    .reverse()
}

/** On a branch each read is a round trip, so what nearly every run needs is asked for at once. */
async function prefetch(snapshot: Snapshot, { suite, search }: Question): Promise<void> {
  const all = await Promise.all(search.branches.map(branch => Series.open(snapshot, { suite, branch })))
  await snapshot.read([
    MARKER,
    ...all.flatMap(({ key, recentSegments }) => recentSegments.map(at => segmentPath(key, at)))
  ])
}

async function recallFrom(snapshot: Snapshot, question: Question): Promise<Recollection> {
  const { suite, measures, search, points } = question
  await prefetch(snapshot, question)
  await checkVersion(snapshot)
  const found = await findBaseline(snapshot, suite, search)
  const runs = (await found?.series.runsUpTo(found.placed, Math.max(points, NOISE_POINTS) + SPARE_RUNS)) ?? []
  const window = runs
    .filter(run => !isSameRun(run, search.self))
    .slice(-(Math.max(points, NOISE_POINTS) * 2 + SPARE_RUNS))
  const [earlier, own] = [occurrencesIn(window), occurrencesIn(await ownAttempts(snapshot, question))]
  const notes: Note[] = []
  const recalled: MeasureWithPast[] = []
  for (const measure of measures) {
    if (measure.dated) {
      const dated = pastOfFiles(measure, await recentPoints(snapshot, question, measure), depthOf(measure, points))
      recalled.push(dated)
      notes.push(...dated.notes)
    } else {
      const { past, ...rest } = pastOfRuns(measure, earlier.get(measure.id) ?? [])
      const attempts = pastOfRuns(measure, own.get(measure.id) ?? []).past.runs.map(one => ({
        ...one,
        sequence: one.sequence + 1
      }))
      recalled.push({ ...rest, past: { ...past, runs: [...attempts, ...past.runs] } })
    }
  }
  const comparesRuns = measures.some(measure => !measure.dated && measure.value !== null)
  if (found) notes.push(...differencesFrom(found.placed.run, measures))
  else if (comparesRuns) notes.push(await whyNoBaseline(snapshot, suite, search.branches))
  notes.push(...notesOn(recalled, found?.placed.run))
  return { measures: recalled, baseline: (comparesRuns && found?.baseline) || null, notes, isSound: true }
}

/** What is known without a store: the dated files on disk. */
export function withoutHistory(measures: readonly Measure[], points: number): Recollection {
  const recalled = measures.map(measure =>
    measure.dated ? pastOfFiles(measure, [], depthOf(measure, points)) : { measure, past: NO_PAST, notes: [] }
  )
  return { measures: recalled, baseline: null, notes: recalled.flatMap(one => one.notes), isSound: false }
}

/** History that cannot be read is never taken for empty: a tolerance that depends on it is an error. */
function despite(problem: Problem, { measures, points }: Question): Recollection {
  const known = withoutHistory(measures, points)
  const error = new Problem(`its tolerance cannot be judged. ${problem.message}`, problem.detail)
  const recalled = known.measures.map(({ measure, past }) => {
    const depends = measure.rules.tolerances.length > 0 && past.points.length < (usesNoise(measure) ? NOISE_POINTS : 1)
    return { measure: depends && measure.value !== null ? { ...measure, error } : measure, past }
  })
  return { ...known, measures: recalled, notes: [...known.notes, warning(problem.message, problem.detail)] }
}

export async function recall(store: Store, question: Question): Promise<Recollection> {
  try {
    return await recallFrom(await store.snapshot(), question)
  } catch (error) {
    return despite(asProblem(error).at(`The history in ${store.name} cannot be read`), question)
  }
}
