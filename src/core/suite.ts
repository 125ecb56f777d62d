import type { Details, ItemGroup } from './items/kinds.js'
import type { Baseline, Conclusion, Definition, Layout, Measure, MeasureWithPast, Note, Run, Verdict } from './model.js'

// One suite, as each stage of the pipeline leaves it.

export interface Measurements {
  readonly measures: readonly Measure[]
  readonly items: readonly ItemGroup[]
  readonly notes: readonly Note[]
}

export interface MeasuredSuite extends Measurements {
  readonly suite: string
  /** A report or a shard could not be read, so the sums may lack a part and must not become a baseline. */
  readonly isPartial?: boolean
  /** It had errors outside tests, skipped every test or failed every request. It is shown, and never compared with. */
  readonly isBroken?: boolean
  /** How many result files it was joined from. */
  readonly shardCount?: number
  /** The looks and rules that those files gave its measures, and the measures that comparing will make. */
  readonly inherited?: readonly Definition[]
}

/** With the changes in its items, and the measures that count them. */
export interface ComparedSuite extends MeasuredSuite {
  readonly details: Details
}

export interface SuiteWithPasts extends ComparedSuite {
  readonly baseline: Baseline | null
  readonly baselineRun: Run | null
  /** One for each measure. */
  readonly pasts: readonly MeasureWithPast[]
  /** History that cannot be read must not be written either. */
  readonly isHistoryUnreadable: boolean
  /** Nothing was ever measured before, so no rule can be expected to have a baseline. */
  readonly isFirstRun?: boolean
  /** By id, why a measure has no earlier value. */
  readonly whyNoPast?: ReadonlyMap<string, Obstacle>
}

/** What keeps a rule from being applied. Each is a whole sentence, and rules with the same cause are shown together. */
export interface Obstacle {
  readonly cause: string
  readonly fix: string
}

export interface UnappliedRule extends Obstacle {
  readonly id: string
  readonly title: string
}

export interface JudgedSuite extends SuiteWithPasts {
  readonly verdicts: readonly Verdict[]
  readonly unapplied: readonly UnappliedRule[]
  /** Under `strict`, the rules that were not applied fail the step. */
  readonly isBlockedByUnapplied: boolean
}

export interface Result extends Layout {
  readonly conclusion: Conclusion
  readonly suites: readonly JudgedSuite[]
}

export const NOTHING_MEASURED: Measurements = { measures: [], items: [], notes: [] }

export function joinMeasurements(all: readonly Partial<Measurements>[]): Measurements {
  return {
    measures: all.flatMap(({ measures = [] }) => measures),
    items: all.flatMap(({ items = [] }) => items),
    notes: all.flatMap(({ notes = [] }) => notes)
  }
}
