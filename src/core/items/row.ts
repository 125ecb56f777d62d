import { groupBy } from '../collections.js'
import { combineValues } from '../measure.js'
import type { Combine } from '../model.js'
import type { ItemKind } from './part.js'

/** A row of a table that `by` names, or a file that `size` measures. */
export interface RowItem {
  readonly name: string
  readonly value: number
  readonly unit: string | null
}

/** Values are in the measure's unit. Null is a row that one side does not have. */
export interface RowDetail {
  readonly measure: string
  readonly name: string
  readonly value: number | null
  readonly baseline: number | null
  /** The baseline has rows, so one without a `baseline` is new. */
  readonly isCompared: boolean
}

/** The `format` of a part of rows. Dated files bring their own baseline, the point before the newest. */
export const ROW_FORMAT = { table: 'table', sizes: 'sizes', previousPoint: 'previous-point' } as const

/** One row for each name. */
export function mergeRows(rows: readonly RowItem[], how: Combine): RowItem[] {
  return [...groupBy(rows, ({ name }) => name).values()].map(same => {
    const values = same.map(({ value }) => value)
    return { ...same[0], value: combineValues(how, values) }
  })
}

const fieldsOf = ({ name, value, unit }: RowItem): unknown[] => (unit === null ? [name, value] : [name, value, unit])

export const ROWS: ItemKind<RowItem> = {
  // The measure is what the page states, such as its total row, and is never added up from the rows.
  total: () => ({ figures: [], notes: [] }),
  stored: fieldsOf,
  packed: fieldsOf,
  parse([name, value, unit = null]) {
    const isValid = typeof name === 'string' && typeof value === 'number' && Number.isFinite(value)
    return isValid && (unit === null || typeof unit === 'string') ? { name, value, unit } : undefined
  },
  mapText: (row, change) => ({ ...row, name: change(row.name) })
}
