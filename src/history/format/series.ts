import { cached } from '../../core/collections.js'
import type { Run } from '../../core/model.js'
import { parseIndex, indexedCommit, type CommitIndex } from './commit-index.js'
import { indexPath, runsFolder, segmentPath, SEGMENTS_PER_FOLDER, type SeriesKey } from './layout.js'
import { damaged } from './lines.js'
import { parseSegment } from './segment.js'
import type { Snapshot } from '../stores/store.js'

/** Where a run stands in its series. */
export interface RunPosition {
  readonly segment: number
  readonly index: number
}

export interface PlacedRun extends RunPosition {
  readonly run: Run
}

const numbersIn = (names: readonly string[], pattern: RegExp): number[] =>
  names
    .filter(name => pattern.test(name))
    .map(name => parseInt(name, 10))
    .sort((a, b) => a - b)

/** The stored runs of one suite on one branch, read a segment at a time. */
export class Series {
  private readonly segments = new Map<number, readonly Run[]>()
  private readonly indexCache = new Map<string, Promise<CommitIndex>>()

  private constructor(
    readonly snapshot: Snapshot,
    readonly key: SeriesKey,
    /** The number of the newest segment, or -1 when there is none. */
    readonly last: number
  ) {}

  static async open(snapshot: Snapshot, key: SeriesKey): Promise<Series> {
    const folders = numbersIn(await snapshot.list(runsFolder(key)), /^\d+$/)
    for (const folder of folders.reverse()) {
      const names = await snapshot.list(`${runsFolder(key)}/${String(folder).padStart(3, '0')}`)
      const last = numbersIn(names, /^\d+\.jsonl$/).at(-1)
      if (last !== undefined) return new Series(snapshot, key, last)
    }
    return new Series(snapshot, key, -1)
  }

  /** The newest two segments, newest first: nearly every question is answered from them. */
  get recentSegments(): number[] {
    return [this.last, this.last - 1].filter(segment => segment >= 0)
  }

  async load(segments: readonly number[]): Promise<Run[][]> {
    const wanted = segments.filter(segment => !this.segments.has(segment))
    const texts = await this.snapshot.read(wanted.map(segment => segmentPath(this.key, segment)))
    for (const segment of wanted) {
      const path = segmentPath(this.key, segment)
      const text = texts.get(path)
      if (text === undefined) throw damaged(path, 'it is missing')
      this.segments.set(segment, parseSegment(text, path))
    }
    return segments.map(segment => [...(this.segments.get(segment) ?? [])])
  }

  /** The runs of these segments with their positions, newest first. */
  async placedIn(segments: readonly number[]): Promise<PlacedRun[]> {
    const newestFirst = [...new Set(segments)].sort((a, b) => b - a)
    const loaded = await this.load(newestFirst)
    return newestFirst.flatMap((segment, at) =>
      (loaded[at] ?? []).map((run, index) => ({ run, segment, index })).reverse()
    )
  }

  /** The older segments that may have a run of this commit. The search reaches back 100 to 200 segments. */
  async segmentsWith(commit: string): Promise<number[]> {
    if (this.last < 2) return []
    const index = await cached(this.indexCache, 'index', async () => {
      const paths = [this.last, this.last - SEGMENTS_PER_FOLDER]
        .filter(at => at >= 0)
        .map(at => indexPath(this.key, at))
      const texts = await this.snapshot.read(paths)
      return new Map(paths.flatMap(path => [...parseIndex(texts.get(path), path)]))
    })
    const entry = ` ${indexedCommit(commit)} `
    const found = [...index].filter(([segment, commits]) => segment < this.last - 1 && commits.includes(entry))
    return found
      .map(([segment]) => segment)
      .sort((a, b) => b - a)
      .slice(0, 2)
  }

  /** The last `count` runs up to and including `end`, oldest first. */
  async runsUpTo(end: RunPosition, count: number): Promise<Run[]> {
    let runs = ((await this.load([end.segment]))[0] ?? []).slice(0, end.index + 1)
    // After one whole segment, its size tells how many more to ask for at once.
    for (let next = end.segment - 1, size = Infinity; next >= 0 && runs.length < count;) {
      const length = Math.min(next + 1, Math.ceil((count - runs.length) / size) || 1)
      const loaded = await this.load(Array.from({ length }, (_, at) => next - length + 1 + at))
      runs = [...loaded.flat(), ...runs]
      size = loaded[0]?.length ?? 1
      next -= length
    }
    return runs.slice(-count)
  }
}
