import type { DateOrder } from '../core/dates/dates.js'
import type { Better, Combine, Layout } from '../core/model.js'
import type { DecimalMark } from '../core/numbers/digits.js'
import type { Quantity } from '../core/numbers/parse.js'
import type { Formula } from './formula.js'

export type Pick = 'single' | 'first' | 'last' | 'count' | Combine | number

/** How to find a number in a page. */
export interface Reading {
  readonly select?: string
  readonly attribute?: string
  readonly row?: string
  readonly column?: string
  readonly label?: string
  readonly match?: RegExp
  readonly json?: string
  readonly pick?: Pick
  readonly default?: Quantity
  readonly optional?: boolean
  readonly decimal?: DecimalMark
  readonly each?: string
  readonly unit?: string
}

/** Where a measure with `files` comes from. */
export interface Source {
  readonly id: string
  readonly files: readonly string[]
  /** A plain reading is a formula of one value. */
  readonly values: ReadonlyMap<string, Reading>
  readonly formula: Formula | null
  readonly unit: string | null
  /** It has no unit, and a bound or tolerance that would mean something else in another. */
  readonly hasBareRules?: boolean
  readonly each: boolean
  readonly optional: boolean
  readonly combine: Combine | null
  readonly dated: boolean
  readonly dateOrder: DateOrder | null
}

/** How to show and judge the measures with one id or pattern. Amounts still have the units that were typed. */
export interface Settings {
  readonly id: string
  /** File and line, for messages. */
  readonly place: string
  /** It applies to the measures `<id>/…`. */
  readonly each: boolean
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
  readonly tolerance?: readonly (Quantity | 'noise')[]
  readonly gate?: boolean
  readonly combine?: Combine
}

export interface ReportSource {
  readonly files: readonly string[]
  readonly name: string | null
  readonly format: string | null
}

export interface Config extends Layout {
  readonly hasFile: boolean
  /** Null when none are named; an empty list turns discovery off. */
  readonly reports: readonly ReportSource[] | null
  readonly sources: readonly Source[]
  readonly settings: readonly Settings[]
}
