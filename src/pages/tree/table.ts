import { isTag, isText, type AnyNode, type Element } from 'domhandler'
import { LIMITS } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { Gap } from './gap.js'
import { checkMemory } from './memory.js'
import { isFoldedAway, isHidden, isInline, keyOf, textOf } from './text.js'

/** Titles and headers are looked for in this many rows from the top. */
export const HEADER_WITHIN = 30

export interface TableRow {
  readonly element: Element
  readonly section: string
  /** Its place among the table's rows. */
  readonly index: number
  /** One entry for each column: a spanning cell stands in every place that it covers. */
  readonly cells: readonly (Element | undefined)[]
  /** Rows before or after this one were dropped from a large page. */
  readonly afterGap: boolean
  beforeGap: boolean
}

const ROWS_BETWEEN_CHECKS = 20_000
const SECTIONS = ['thead', 'tbody', 'tfoot']

function spanOf(text: string | undefined, limit: number): number {
  const span = text === undefined ? 1 : parseInt(text, 10)
  return span >= 0 ? Math.min(span, limit) : 1
}

/** `rowspan="0"` reaches to the end of the section. */
export function rowspanOf(cell: Element): number {
  return spanOf(cell.attribs.rowspan, LIMITS.rowspan) || Infinity
}

export function isSection(node: AnyNode): node is Element {
  return isTag(node) && SECTIONS.includes(node.name)
}

export function isCell(node: AnyNode): node is Element {
  return isTag(node) && (node.name === 'td' || node.name === 'th')
}

export function cellsOf(row: Element): Element[] {
  return row.children.filter(isCell)
}

/** A cell's own text: a table inside it is not part of its name. */
export function cellText(cell: Element): string {
  return textOf(cell, inner => inner.name === 'table')
}

const isPlainInline = (element: Element): boolean => isInline(element) && !isHidden(element)

export function cellKey(cell: Element): string {
  // The usual cell is one text, perhaps in a link or the like, and needs no layout.
  let only: AnyNode | undefined = cell
  while (only && isTag(only) && only.children.length === 1 && (only === cell || isPlainInline(only)))
    only = only.children[0]
  return keyOf(only && isText(only) ? only.data : cellText(cell))
}

export function distinctCells(row: TableRow): Element[] {
  return row.cells.filter((cell, index): cell is Element => !!cell && cell !== row.cells[index - 1])
}

export function isBlank(cell: Element): boolean {
  return cellKey(cell) === '' && !cell.children.some(node => isTag(node) && node.name === 'table')
}

export function filledCells(row: TableRow): Element[] {
  return distinctCells(row).filter(cell => !isBlank(cell))
}

/** Lays out one table's rows. */
class Grid {
  readonly rows: TableRow[] = []
  private afterGap = false
  private spanned = 0
  /** The most cells in one of the top rows that hide none. */
  private plainWidth = 0

  addGap(): void {
    this.afterGap = true
    const last = this.rows.at(-1)
    if (last) last.beforeGap = true
  }

  addSection(parent: Element, section: string): void {
    const reaching: { cell: Element; until: number }[] = []
    let line = 0
    for (const element of parent.children) {
      if (element instanceof Gap && element.count('tr') > 0) this.addGap()
      if (!isTag(element) || element.name !== 'tr') continue
      while ((reaching.at(-1)?.until ?? 0) <= line && reaching.length > 0) reaching.pop()
      const cells = Array.from(reaching, above => (above && above.until > line ? above.cell : undefined))
      const own = this.placedCells(element)
      let column = 0
      for (const cell of own) {
        while (cells[column]) column++
        const [until, width] = [line + rowspanOf(cell), spanOf(cell.attribs.colspan, LIMITS.colspan) || 1]
        for (const end = column + width; column < end; column++) {
          cells[column] ??= cell
          if (until > line + 1) reaching[column] = { cell, until }
        }
        this.checkSpans(cells.length - own.length)
      }
      this.spanned += cells.length - own.length
      this.checkSpans(0)
      if (++line % ROWS_BETWEEN_CHECKS === 0) checkMemory()
      if (own.every(isBlank)) continue
      this.rows.push({ element, section, index: this.rows.length, cells, afterGap: this.afterGap, beforeGap: false })
      this.afterGap = false
    }
  }

  /** Hidden cells are left out if the header has none for them, since they would shift the visible ones to the right. */
  private placedCells(row: Element): Element[] {
    const all = cellsOf(row)
    if (!all.some(isFoldedAway)) {
      if (this.rows.length < HEADER_WITHIN) this.plainWidth = Math.max(this.plainWidth, all.length)
      return all
    }
    const shown = all.filter(cell => !isFoldedAway(cell))
    return shown.length > 0 && shown.length === this.plainWidth ? shown : all
  }

  private checkSpans(more: number): void {
    if (this.spanned + more <= LIMITS.spannedCells) return
    throw new Problem(
      `a table's colspan and rowspan cover more than the limit of ${LIMITS.spannedCells / 1e6} million cells.`
    )
  }
}

/** A table's rows as a browser lays them out: head first, foot last. Empty rows are left out. */
export function rowsOf(table: Element): TableRow[] {
  const grid = new Grid()
  for (const name of SECTIONS) {
    for (const node of table.children) {
      if (node instanceof Gap && node.count(name) > 0) grid.addGap()
      else if (isTag(node) && node.name === name) grid.addSection(node, name)
    }
    // XHTML has no implied tbody.
    if (name === 'tbody') grid.addSection(table, name)
  }
  return grid.rows
}
