import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

export interface RowItem {
  readonly name: string
  readonly value: number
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

export const ROWS: ItemKind<RowItem> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: () => [],
  packed: () => [],
  parse: () => undefined,
  mapText: item => item
}
