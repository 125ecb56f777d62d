import type { DateOrder } from '../core/dates/dates.js'
import type { Combine } from '../core/model.js'
import type { DecimalMark } from '../core/numbers/digits.js'
import type { Quantity } from '../core/numbers/parse.js'

export type Formula = (values: ReadonlyMap<string, number>) => number

export type PickRule = 'single' | 'first' | 'last' | 'count' | Combine | number

/** How to find a number in a page. */
export interface Reading {
  readonly select?: string
  readonly attribute?: string
  readonly row?: string
  readonly column?: string
  readonly label?: string
  readonly match?: RegExp
  readonly json?: string
  readonly pick?: PickRule
  readonly default?: Quantity
  readonly optional?: boolean
  readonly decimal?: DecimalMark
  readonly each?: string
  readonly by?: string
  readonly unit?: string
}

/** Why finding nothing may not mean that there is none. */
export interface Doubt {
  /** The end of a sentence, and the fix. It may be published. */
  readonly cause: string
  readonly detail?: string
  /** It is an error, not a warning. */
  readonly isSure: boolean
}

/** Where a measure with `files` comes from. */
export interface Source {
  readonly id: string
  readonly files: readonly string[]
  /** A plain reading is a formula of one value. */
  readonly values: ReadonlyMap<string, Reading>
  readonly formula: Formula | null
  /** The files are measured, not read. */
  readonly size?: 'raw' | 'gzip' | 'brotli'
  readonly unit: string | null
  /** It has no unit, and a bound or tolerance that would mean something else in another. */
  readonly hasBareRules?: boolean
  readonly each: boolean
  readonly optional: boolean
  readonly combine: Combine | null
  readonly dated: boolean
  readonly dateOrder: DateOrder | null
}
