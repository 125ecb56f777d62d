import type { Element, ParentNode } from 'domhandler'
import { cached } from '../../core/collections.js'
import { cellKey, cellsOf, HEADER_WITHIN, isBlank, isCell, rowspanOf } from './table.js'
import { withoutSymbols } from './text.js'

export function isNamedBy(cell: Element, keys: ReadonlySet<string>): boolean {
  const key = cellKey(cell)
  const bare = withoutSymbols(key)
  return keys.has(key) || (bare !== key && keys.has(bare))
}

/** Chooses the rows that a large table keeps: its first, those with a wanted text, and those that share a cell. */
export class RowChoice {
  private readonly verdicts = new WeakMap<Element, boolean>()
  /** For each table, how many rows with text its head, body and foot have kept. */
  private readonly counts = new WeakMap<ParentNode, Map<string, number>>()
  /** For each section, how many of its next rows a cell from above reaches into. */
  private readonly spanned = new WeakMap<ParentNode, number>()

  constructor(private readonly keys: ReadonlySet<string>) {}

  /** Must meet a section's rows in order, each once it is complete. One that stays may be asked about again. */
  keeps(row: Element, section: Element, staysAnyway: boolean): boolean {
    const isChosen = this.verdicts.get(row) ?? this.chooses(row, section)
    if (isChosen || staysAnyway) this.verdicts.set(row, isChosen)
    return isChosen || staysAnyway
  }

  private chooses(row: Element, section: Element): boolean {
    const counts = cached(this.counts, section.parent ?? section, () => new Map<string, number>())
    const count = counts.get(section.name) ?? 0
    let reach = this.spanned.get(section) ?? 0
    let isNamed = false
    for (const cell of row.children) {
      if (!isCell(cell)) continue
      if (rowspanOf(cell) > 1) reach = Math.max(reach, rowspanOf(cell))
      isNamed ||= isNamedBy(cell, this.keys)
    }
    if (count >= HEADER_WITHIN && reach === 0 && !isNamed) return false
    if (!cellsOf(row).every(isBlank)) counts.set(section.name, count + 1)
    this.spanned.set(section, Math.max(0, reach - 1))
    return true
  }
}
