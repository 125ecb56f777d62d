import type { Better, Combine, Layout, Note } from '../core/model.js'
import type { Quantity } from '../core/numbers/parse.js'
import type { ReportSource } from '../formats/format.js'
import type { Source } from '../pages/types.js'

export type TypedTolerance = Quantity | 'noise' | 'runner-noise'

/** How to show and judge the measures with one id or pattern. Amounts still have the units that were typed. */
export interface Settings {
  readonly id: string
  /** File and line, for messages. */
  readonly place: string
  /** It applies to the measures `<id>/…`. */
  readonly each: boolean
  /** It reads its measure from a page, and does not wait for one from a report. */
  readonly hasFiles: boolean
  readonly optional: boolean
  readonly title?: string
  readonly icon?: string
  readonly link?: string
  readonly narrative?: string
  readonly unit?: string
  readonly precision?: number
  readonly better?: Better
  readonly green?: Quantity
  readonly orange?: Quantity
  readonly tolerance?: readonly TypedTolerance[]
  readonly gate?: boolean
  readonly combine?: Combine
}

export interface Config extends Layout {
  readonly hasFile: boolean
  /** A rule that could not be applied fails the step. */
  readonly strict: boolean
  /** Whether `ignore` leaves out a source file, by its path from the working directory. */
  readonly isIgnored?: (path: string) => boolean
  /** Null when none are named; an empty list turns discovery off. */
  readonly reports: readonly ReportSource[] | null
  readonly sources: readonly Source[]
  readonly settings: readonly Settings[]
  /** What is allowed, and probably not meant. */
  readonly notes: readonly Note[]
}
