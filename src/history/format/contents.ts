import type { Run } from '../../core/model.js'
import { listSeries } from './catalogue.js'
import { pointsRoot, type SeriesKey } from './layout.js'
import { parsePoints, type StoredPoint } from './points.js'
import { Series } from './series.js'
import type { Snapshot } from '../stores/store.js'
import { checkVersion } from './version.js'

// Reading whole series, for the dashboard and the history commands. The cost grows with the history.

export interface SeriesContents {
  readonly key: SeriesKey
  /** Oldest first. */
  readonly runs: readonly Run[]
  /** By measure id. */
  readonly points: ReadonlyMap<string, readonly StoredPoint[]>
}

/** Says what is being done, and what share of it is done where that is known. */
export type Progress = (doing: string, share?: number) => void

const SEGMENTS_AT_ONCE = 100

export const nameOf = ({ suite, branch }: SeriesKey): string => `${suite} on ${branch}`
export const isEmpty = ({ runs, points }: SeriesContents): boolean => runs.length === 0 && points.size === 0

/** A suite or branch that is left open matches any. */
export function isChosen(key: SeriesKey, { suite = key.suite, branch = key.branch }: Partial<SeriesKey>): boolean {
  return suite === key.suite && branch === key.branch
}

/** The ids of all measures that a series has ever had. */
export function idsIn({ runs, points }: SeriesContents): Set<string> {
  const ids = new Set<string>()
  for (const { values } of runs) for (const { definition } of values) ids.add(definition.id)
  return new Set([...ids, ...points.keys()])
}

/** The paths of the data files that lie one folder below `root`. */
export async function listFilesBelow(snapshot: Snapshot, root: string): Promise<string[]> {
  const paths: string[] = []
  for (const folder of await snapshot.list(root)) {
    const names = await snapshot.list(`${root}/${folder}`)
    paths.push(...names.filter(name => /^[\d-]+\.jsonl$/.test(name)).map(name => `${root}/${folder}/${name}`))
  }
  return paths
}

export function pointsIn(files: Iterable<readonly [path: string, text: string]>): Map<string, StoredPoint[]> {
  const byId = new Map<string, StoredPoint[]>()
  for (const [path, text] of files) {
    const { measure, points } = parsePoints(text, path)
    if (points.length > 0) byId.set(measure, [...(byId.get(measure) ?? []), ...points])
  }
  return byId
}

async function readContents(snapshot: Snapshot, key: SeriesKey, progress?: Progress): Promise<SeriesContents> {
  const series = await Series.open(snapshot, key)
  const segments: Run[][] = []
  for (let next = 0; next <= series.last; next += SEGMENTS_AT_ONCE) {
    progress?.(`Reading ${nameOf(key)}`, next / (series.last + 1))
    const length = Math.min(SEGMENTS_AT_ONCE, series.last + 1 - next)
    segments.push(...(await series.load(Array.from({ length }, (_, at) => next + at))))
  }
  const points = pointsIn(await snapshot.read(await listFilesBelow(snapshot, pointsRoot(key))))
  return { key, runs: segments.flat(), points }
}

export async function readHistory(
  snapshot: Snapshot,
  isWanted: (key: SeriesKey) => boolean = () => true,
  progress?: Progress
): Promise<SeriesContents[]> {
  await checkVersion(snapshot)
  const all: SeriesContents[] = []
  for (const key of await listSeries(snapshot)) {
    if (isWanted(key)) all.push(await readContents(snapshot, key, progress))
  }
  return all.filter(contents => !isEmpty(contents))
}
