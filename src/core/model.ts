import type { Problem } from './problem.js'

export const COLORS = ['red', 'orange', 'green', 'blue', 'grey'] as const
export const COMBINES = ['sum', 'mean', 'min', 'max'] as const
export const FAIL_ON = ['red', 'orange', 'never'] as const

/** `tolerance: noise` looks at this many points, and judges from `NOISE_FROM` on. */
export const NOISE_POINTS = 30
export const NOISE_FROM = 8

export type Color = (typeof COLORS)[number]
export type Combine = (typeof COMBINES)[number]
export type FailOn = (typeof FAIL_ON)[number]
export type Better = 'higher' | 'lower'
export type Conclusion = 'success' | 'failure' | 'error'

export type Tolerance =
  | { readonly kind: 'absolute'; readonly amount: number }
  | { readonly kind: 'relative'; readonly percent: number }
  /** With `runner` it is `runner-noise`. A kind of its own would be damage to the first release's reader. */
  | { readonly kind: 'noise'; readonly runner?: true }

/** Bounds and amounts are in the measure's unit. */
export interface Rules {
  readonly better: Better | null
  readonly green: number | null
  readonly orange: number | null
  readonly tolerances: readonly Tolerance[]
  readonly gate: boolean
}

/** What stays the same about a measure from run to run. */
export interface Definition {
  readonly id: string
  readonly title: string
  readonly icon: string | null
  readonly link: string | null
  readonly narrative: string | null
  readonly unit: string | null
  /** The config names no unit, so 1500 ms may be shown as 1.5 s. */
  readonly scaled: boolean
  readonly precision: number | null
  readonly rules: Rules
  /** Its points are dated files, not runs. */
  readonly dated: boolean
  /** How the dated files of one day make one point. Null when each file is a point. */
  readonly combine: Combine | null
  /** The first few files that it was read from, relative to the working directory. */
  readonly pages: readonly string[]
  /** How many shards gave it, where one job reported for others. */
  readonly shards?: number
}

/** How values from several reports or shards make one. A percentage is weighted by its total. */
export type Addition = { readonly kind: Combine } | { readonly kind: 'weighted'; readonly weight: number }

export interface Share {
  readonly name: string
  readonly value: number
}

export interface DatedName {
  readonly path: string
  /** The file's name without its time and extension, as lists show it. */
  readonly label: string
  readonly type: string
  /** YYYY-MM-DD */
  readonly date: string
  /** HH:MM or HH:MM:SS, as written. */
  readonly time: string | null
}

export interface DatedFile extends DatedName {
  readonly value: number | null
  /** It was not opened, or could not be read. Otherwise a null value means that it has no such figure. */
  readonly unread: boolean
}

export interface ListedFile extends DatedName {
  readonly value: number
  /** 0 for the newest run of its type on its day. */
  readonly sequence: number
}

export interface Measure extends Definition {
  readonly value: number | null
  readonly error: Problem | null
  readonly addition: Addition | null
  readonly shares: readonly Share[]
  readonly files: readonly DatedFile[]
  /** Its ids beside more or fewer reports, as `lcov/coverage.lines` is for `coverage.lines`. Rules and history follow. */
  readonly otherIds?: readonly string[]
  /** Operations a second or the like: higher is better, whatever a pattern in the config says. */
  readonly isRate?: boolean
  /** What the tolerance judges in place of `value`, so that it compares like with like. Bounds judge `value`. */
  readonly likeForLike?: { readonly value: number | 'within'; readonly why: string }
  /** Why it cannot be compared with the baseline: its tolerance is not judged, and without a value no rule is. */
  readonly uncompared?: string
  /** What to do about `uncompared`, where a later baseline will not help. */
  readonly fix?: string
  /** It is left out unless the config gives it a rule. */
  readonly needsRule?: boolean
}

/** A remark under the table. Warnings also reach the log. */
export interface Note {
  readonly level: 'info' | 'warning'
  readonly text: string
  /** For the log only. */
  readonly detail?: string
  /** It is about the pages, so it travels with a result file. */
  readonly ofReading?: boolean
  /** It tells of a difference from the baseline. */
  readonly ofChange?: boolean
}

export interface RunValue {
  readonly definition: Definition
  readonly value: number | null
  readonly color: Color
  /** Its tolerance was waived by the accept label, so noise is judged afresh from here. */
  readonly accepted: boolean
}

/** One recorded attempt. */
export interface Run {
  /** ISO 8601, UTC. */
  readonly time: string
  readonly commit: string | null
  /** The commit that the branch was at before this one. */
  readonly follows: string | null
  /** Attempts of one run share their id and commit. */
  readonly id: string | null
  readonly attempt: number
  readonly url: string | null
  readonly commitUrl: string | null
  readonly values: readonly RunValue[]
}

/** An earlier value of a measure, in its present unit. */
export interface PastRun {
  readonly run: Run
  readonly value: number
  readonly color: Color
  /** 0 for the attempt that counts. */
  readonly sequence: number
}

/** What came before a measure's value. */
export interface Past {
  /** Oldest first, ending at the baseline. */
  readonly points: readonly number[]
  /** The last of `points`: those since the level was last changed on purpose. */
  readonly comparable: readonly number[]
  /** Newest first. */
  readonly runs: readonly PastRun[]
  readonly files: readonly ListedFile[]
  /** Dated files whose values are not known. */
  readonly unlisted: number
}

export interface MeasureWithPast {
  readonly measure: Measure
  readonly past: Past
}

export interface Verdict extends MeasureWithPast {
  readonly color: Color
  readonly baseline: number | null
  readonly delta: number | null
  readonly display: string | null
  /** The size of `delta`, as shown. */
  readonly change: string | null
  /** Why it is red or orange, each the rest of a sentence that starts with the title. */
  readonly reasons: readonly string[]
  /** What each half of the rule says. Blue and `none` where there is no such half, or it could not be judged. */
  readonly byBounds: Color
  readonly byTolerance: 'none' | 'met' | 'waived' | 'exceeded'
  /** The worst value that the tolerance allows. */
  readonly limit: number | null
  readonly accepted: boolean
  readonly blocks: boolean
}

export interface Baseline {
  readonly commit: string | null
  readonly branch: string
  /** `exact`: the commit that was asked for. `ancestor`: the nearest one with a run. `latest`: the last stored run. */
  readonly match: 'exact' | 'ancestor' | 'latest'
  readonly wanted: string | null
}

export interface Layout {
  readonly title: string | null
  readonly points: number
  readonly workingSet: number
}

export const USUAL_LAYOUT: Layout = { title: null, points: 10, workingSet: 5 }
