import type { Baseline, Run } from '../../core/model.js'
import { isSameRun } from '../format/attempts.js'
import { isBrokenRun } from './broken.js'
import { Series, type PlacedRun } from '../format/series.js'
import type { Snapshot } from '../stores/store.js'

const ANCESTORS_SEARCHED = 100

/** Where to look for a run's baseline. */
export interface BaselineSearch {
  /** The series to look in, in order. */
  readonly branches: readonly string[]
  /** The commit to start at, or null when nobody can tell. */
  start(): Promise<string | null>
  /** Its first parents, nearest first, as far as they are known. Each is asked for only if none before it has a run. */
  ancestors(start: string): AsyncIterable<string>
  /** This run, whose earlier attempts are never its baseline. */
  readonly self: Pick<Run, 'id' | 'commit'>
  /** Earlier attempts of this run may be stored. */
  readonly isRerun: boolean
  /** The history was named on purpose and is only read, so that there is none is likely a slip. */
  readonly expectsHistory?: boolean
}

export interface FoundBaseline {
  readonly baseline: Baseline
  readonly series: Series
  readonly placed: PlacedRun
  /** The nearer runs that were passed over because they broke. */
  readonly broken: readonly Run[]
}

/** Leaves out this run's own attempts, and runs of its commit that came after them, as scheduled ones may. */
function eligible(newestFirst: readonly PlacedRun[], self: BaselineSearch['self']): PlacedRun[] {
  const own = newestFirst.findLastIndex(({ run }) => isSameRun(run, self))
  return newestFirst.filter(({ run }, index) => index > own || run.commit !== self.commit)
}

async function findRun(
  series: Series,
  commit: string,
  self: BaselineSearch['self'],
  isSound: (placed: PlacedRun) => boolean
): Promise<PlacedRun | undefined> {
  const among = async (segments: number[]): Promise<PlacedRun | undefined> =>
    eligible(await series.placedIn(segments), self).find(placed => placed.run.commit === commit && isSound(placed))
  const recent = series.recentSegments
  return (await among(recent)) ?? among([...recent, ...(await series.segmentsWith(commit))])
}

async function* commitAndAncestors(start: string, search: BaselineSearch): AsyncGenerator<string> {
  yield start
  let count = 1
  for await (const commit of search.ancestors(start)) {
    yield commit
    if (++count >= ANCESTORS_SEARCHED) return
  }
}

/** The nearest ancestor with a stored run, else the last stored run. Broken runs do not count. */
export async function findBaseline(
  snapshot: Snapshot,
  suite: string,
  search: BaselineSearch
): Promise<FoundBaseline | undefined> {
  const opened = await Promise.all(
    [...new Set(search.branches)].map(branch => Series.open(snapshot, { suite, branch }))
  )
  const all = opened.filter(series => series.last >= 0)
  if (all.length === 0) return undefined
  const wanted = await search.start()
  const broken = new Set<Run>()
  const isSound = ({ run }: PlacedRun): boolean => {
    if (isBrokenRun(run)) broken.add(run)
    return !broken.has(run)
  }
  const found = (series: Series, placed: PlacedRun, match: Baseline['match']): FoundBaseline => ({
    series,
    placed,
    broken: [...broken],
    baseline: { commit: placed.run.commit, branch: series.key.branch, match, wanted }
  })
  for await (const commit of wanted ? commitAndAncestors(wanted, search) : []) {
    for (const series of all) {
      const placed = await findRun(series, commit, search.self, isSound)
      if (placed) return found(series, placed, commit === wanted ? 'exact' : 'ancestor')
    }
  }
  for (const series of all) {
    // A re-run takes the run before its first attempt, and any other run the newest.
    const recent = await series.placedIn(series.recentSegments)
    const placed = recent.slice(recent.findLastIndex(({ run }) => isSameRun(run, search.self)) + 1).find(isSound)
    if (placed) return found(series, placed, 'latest')
  }
  return undefined
}
