import { cached } from '../../core/collections.js'
import type { StoredPoint } from '../../history/format/points.js'
import type { Run } from '../../core/model.js'
import { shortCommit } from '../words.js'
import type { Occasion } from './payload.js'
import { isRun, type Timeline } from './timeline.js'

/** Numbers the runs or files that rows and points refer to. */
export class Occasions {
  private readonly places = new Map<Run | StoredPoint, number>()

  constructor(timelines: readonly Timeline[]) {
    for (const { rows, points } of timelines) for (const { source } of [...rows, ...points]) this.register(source)
  }

  /** Its number, which a new one is given. */
  register(source: Run | StoredPoint): number {
    return cached(this.places, source, () => this.places.size)
  }

  list(): Occasion[] {
    return [...this.places.keys()].map(source => {
      const { commit, commitUrl, url } = source
      const links = {
        commit: commit ? shortCommit(commit) : undefined,
        commitUrl: commitUrl ?? undefined,
        url: url ?? undefined
      }
      if (!isRun(source)) return { date: source.date, time: source.time ?? undefined, label: source.label, ...links }
      const attempt = source.attempt > 1 ? source.attempt : undefined
      return { date: source.time.slice(0, 10), time: `${source.time.slice(11, 16)} UTC`, ...links, attempt }
    })
  }
}
