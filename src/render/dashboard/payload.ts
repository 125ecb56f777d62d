import type { Color, Rules } from '../../core/model.js'
import type { NumberStyle } from '../../core/numbers/display.js'

// What the site's writer hands to its script in the browser.

/** A run or a dated file. Runs are in UTC, and files as their names have it. */
export interface Occasion {
  readonly date: string
  readonly time?: string
  /** Only files have one. */
  readonly label?: string
  readonly commit?: string
  readonly commitUrl?: string
  readonly url?: string
  readonly attempt?: number
}

// Tuples, since a history can have a hundred thousand of each. `occasion` is a place in the list of occasions.
export type RowData = readonly [occasion: number, value: number | null, color: Color, isStepped: 0 | 1]
export type PointData = readonly [occasion: number, value: number, color: Color, seconds: number, limit?: number]
/** Covered of total, before and after. A total of 0 is a file that is not there. */
export type MovedFile = readonly [path: string, was: number, wasOf: number, is: number, isOf: number]

export interface PageLink {
  readonly path: string
  /** The address of its data file. */
  readonly data: string
}

export interface MeasureData {
  readonly style: NumberStyle
  readonly rules: Rules
  readonly workingSet: number
  /** The address of the data file that lists the occasions, which the measures of a series share. */
  readonly occasions: string
  readonly rows: readonly RowData[]
  readonly points: readonly PointData[]
  /** The points at which a lasting shift starts. */
  readonly shifts: readonly number[]
  /** By point. */
  readonly moved: Readonly<Record<number, readonly MovedFile[]>>
  /** The source pages of the first rows. */
  readonly pages: readonly (readonly PageLink[])[]
}

/** A page opened from disk may not fetch, so a data file is a script that calls this global function. */
export const DATA_CALLBACK = 'sparkgateData'
