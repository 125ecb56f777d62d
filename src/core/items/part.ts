import type { Figure } from '../families.js'
import type { Note } from '../model.js'

/** What one report adds to a total. */
export interface Part<Item> {
  /** Relative to the working directory. */
  readonly report: string
  readonly format: string
  /** The package that it belongs to, from the repository's root: '' for the root, null where that is not known. */
  readonly home: string | null
  /** As the report states them. */
  readonly figures: readonly Figure[]
  /** Null for a report that has totals only. */
  readonly items: readonly Item[] | null
  /** `ignore` took files out of it. */
  readonly ignored?: boolean
  /** The report is missing from this run, and this is the baseline's part. */
  readonly carried?: boolean
}

export interface Total {
  readonly figures: readonly Figure[]
  readonly notes: readonly Note[]
}

export interface ItemKind<Item> {
  /** Counts each item once. Reports, shards and carried parts are all merged by this. */
  total(parts: readonly Part<Item>[]): Total
  /** How many things one item stands for, if not one. */
  sizeOf?(item: Item): number
  /** For the history: no messages and no lines. */
  stored(item: Item): unknown[]
  /** For a result file: all that another job needs to merge and show it. */
  packed(item: Item): unknown[]
  /** Takes back any line, or gives undefined. The fields may come from anyone. */
  parse(fields: readonly unknown[]): Item | undefined
  /** Passes all that it quotes from a report through `change`. */
  mapText(item: Item, change: (text: string) => string): Item
}
