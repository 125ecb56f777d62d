import type { Element } from 'domhandler'
import type { DecimalMark } from '../../core/numbers/digits.js'
import type { Table } from '../tree/headers.js'
import type { TableRow } from '../tree/table.js'

export interface CellPlace {
  readonly table: Table
  readonly row: TableRow
  /** -1 where a whole row is meant. */
  readonly column: number
  /** The index of the first row under the header. */
  readonly headerEnd: number
}

/** One place that a reading found. */
export interface Match {
  readonly text: string
  readonly element?: Element
  /** A wider text, for `match` to look in. */
  readonly context?: string
  /** Words stand where a label's figure should. Digits among them are not its figure, unless `match` says so. */
  readonly isWords?: boolean
  /** Its 0 is a word on the page, as in "no errors". */
  readonly saysNone?: boolean
  readonly place?: CellPlace
  /** A JSON number, which needs no parsing. */
  readonly value?: number
  readonly isList?: boolean
  /** The text is in a notation that fixes its decimal mark. */
  readonly decimal?: DecimalMark
  /** The texts that may name its unit, the likeliest first: its header, label, row's name or JSON path. */
  readonly headings?: readonly string[]
  /** The texts at the top of its table's column. */
  readonly column?: () => readonly string[]
  /** Its row's name, for `each`. */
  readonly key?: string
}
