import type { Better, Run } from '../../core/model.js'

// What a file from elsewhere holds, before it is fitted to the measures that the history has.

export interface Observed {
  /** The measure's id or title. */
  readonly name: string
  /** For a measure that the history does not have yet. */
  readonly title?: string
  readonly value: number
  readonly unit: string | null
  readonly better?: Better
}

export interface Observation extends Pick<Run, 'time' | 'commit' | 'commitUrl'> {
  readonly values: readonly Observed[]
}

export interface Observations {
  /** Oldest first, by the name of their group. A file without groups has one, named ''. */
  readonly groups: ReadonlyMap<string, readonly Observation[]>
  /** What was left out or assumed. */
  readonly warnings: readonly string[]
}
