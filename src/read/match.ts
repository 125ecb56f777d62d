import type { Element } from 'domhandler'
import type { DecimalMark } from '../numbers/digits.js'

/** One place that a reading found. */
export interface Match {
  readonly text: string
  readonly element?: Element
  /** A wider text, for `match` to look in. */
  readonly context?: string
  /** Words stand where a label's figure should. Digits among them are not its figure, unless `match` says so. */
  readonly isWords?: boolean
  /** A JSON number, which needs no parsing. */
  readonly value?: number
  /** The text is in a notation that fixes its decimal mark. */
  readonly decimal?: DecimalMark
  /** The header or label that it stands under, which may name its unit. */
  readonly heading?: string
  /** Its row's name, for `each`. */
  readonly key?: string
}
