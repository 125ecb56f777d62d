import type { AnyNode, Element } from 'domhandler'
import { append, cached } from '../../core/collections.js'
import { NeedsWholePage } from './gap.js'
import { headerEndOf, hasFigure, isAllHeadings, isFigure, isTitle, withSubheaders } from './header-rows.js'
import {
  cellKey,
  cellText,
  distinctCells,
  filledCells,
  HEADER_WITHIN,
  isBlank,
  rowsOf,
  type TableRow
} from './table.js'
import { keyOf, withoutSymbols } from './text.js'
import { withoutTotals } from './totals.js'

export interface Columns {
  readonly key: string
  readonly indexes: readonly number[]
  /** The index of the first row under the header. */
  readonly headerEnd: number
}

const PATH_SEPARATORS = ['', '/', '>']

/** From the closest to the loosest way in which a key can name a column by the headers above it. */
const WAYS_TO_NAME: readonly ((path: string[], key: string) => boolean)[] = [
  (path, key) => path.length === 1 && path[0] === key,
  (path, key) => path.some((_, from) => PATH_SEPARATORS.some(separator => path.slice(from).join(separator) === key)),
  (path, key) => path.includes(key),
  (path, key) => path.map(withoutSymbols).includes(key)
]

/** A table read as people read it: titles and headers above, then data rows, perhaps a total. */
export class Table {
  readonly rows: readonly TableRow[]
  /** The rows that may be titles and headers. A streamed page keeps them all. */
  private readonly top: readonly TableRow[]
  private readonly width: number
  private readonly usualHeaderEnd: number
  private readonly columns = new Map<string, Columns | undefined>()
  private readonly paths = new Map<number, string[][]>()
  private readonly data = new Map<number, ReadonlySet<TableRow>>()
  private index?: Map<string, number[]>
  private headingRows?: TableRow[]
  private byElement?: Map<AnyNode, TableRow>

  constructor(readonly element: Element) {
    this.rows = rowsOf(element)
    this.top = this.rows.slice(0, HEADER_WITHIN)
    this.width = this.top.reduce((most, row) => Math.max(most, filledCells(row).length), 0)
    this.usualHeaderEnd = headerEndOf(this.top, this.width)
  }

  /** The headers above a column, from the top down, without the table's title. */
  headingsOf(column: number, headerEnd = this.usualHeaderEnd): string[] {
    const rows = this.top.slice(0, headerEnd)
    const last = rows.findLast(row => !this.isTitle(row)) ?? rows.at(-1)
    const cells = rows.flatMap(row => {
      const cell = row.cells[column]
      if (row === last) return cell ?? []
      if (this.isTitle(row)) return []
      // A spreadsheet saves a merged group as its name, then empty cells.
      const isMerged = cell && isBlank(cell) && row.index + 1 === last?.index
      return (isMerged ? this.groupLeftOf(row, column, last) : cell) ?? []
    })
    return [...new Set(cells)].flatMap(cell => (isBlank(cell) ? [] : cellText(cell).replaceAll('\n', ' ')))
  }

  private groupLeftOf(row: TableRow, column: number, below: TableRow | undefined): Element | undefined {
    for (let at = column; at >= 0; at--) {
      const [cell, under] = [row.cells[at], below?.cells[at]]
      if (!cell || !under || isBlank(under) || cell.attribs.colspan !== undefined) return undefined
      if (!isBlank(cell)) return cell
    }
    return undefined
  }

  /** Each column's full name. */
  get headings(): string[] {
    const length = this.widthAbove(this.usualHeaderEnd)
    return Array.from({ length }, (_, column) => this.headingsOf(column).join(' / '))
  }

  private widthAbove(end: number): number {
    return this.top.slice(0, end).reduce((most, row) => Math.max(most, row.cells.length), 0)
  }

  private columnsUnder(key: string, headerEnd: number): number[] {
    const paths = cached(this.paths, headerEnd, () => {
      const length = this.widthAbove(headerEnd)
      return Array.from({ length }, (_, column) => this.headingsOf(column, headerEnd).map(keyOf))
    })
    for (const names of WAYS_TO_NAME) {
      const columns = paths.flatMap((path, column) => (names(path, key) ? [column] : []))
      if (columns.length > 0) return columns
    }
    return []
  }

  /** Where the header may end if this key is to be in it: a title may be a header, or lines of preamble come first. */
  private *headerEndsFor(key: string): Generator<number> {
    const usual = this.usualHeaderEnd
    const header = this.top[usual - 1]
    const above = this.top[usual - 2]
    yield usual
    if (!header) return
    if (above && this.firstDataRow < usual) yield usual - 1
    if (header.section === 'thead') return
    const named = this.top.slice(usual).find(row => distinctCells(row).some(cell => cellKey(cell) === key))
    const isWider = named && filledCells(named).length > filledCells(header).length
    const isMarked = named && isAllHeadings(named)
    if (named && (hasFigure(named) ? isWider && isMarked : isMarked || isWider || !isAllHeadings(header))) {
      yield withSubheaders(this.top, named.index + 1)
    }
  }

  /** The columns with this header. Under a two-row header, `Lines / Covered` names one of a group. */
  find(header: string): Columns | undefined {
    const key = keyOf(header)
    return cached(this.columns, key, () => {
      for (const headerEnd of this.headerEndsFor(key)) {
        const indexes = this.columnsUnder(key, headerEnd)
        if (indexes.length > 0) return { key, indexes, headerEnd }
      }
      return undefined
    })
  }

  /** In "Cases | 4 | Duration | 5s" over "Manual | 0 | Fastest | 1s", "Duration" is a key and heads no column. */
  hasAsKey(header: string): boolean {
    const columns = this.find(header)
    const row = columns && this.top[columns.headerEnd - 1]
    if (!row || row.section === 'thead' || isAllHeadings(row) || !hasFigure(row)) return false
    const below = this.top.slice(columns.headerEnd)
    return !below.some(({ cells }) => columns.indexes.some(index => isFigure(cells[index])))
  }

  /** Where data starts when no column is named. A table of labels and values has no header. */
  get firstDataRow(): number {
    const last = this.top[this.usualHeaderEnd - 1]
    const isData = last && last.section !== 'thead' && hasFigure(last) && !(isAllHeadings(last) && this.hasPlainCells)
    return isData ? this.usualHeaderEnd - 1 : this.usualHeaderEnd
  }

  /** Where to look for a row by its name. A first row of plain cells may be data as well as a header. */
  get firstNamedRow(): number {
    const header = this.top[this.firstDataRow - 1]
    return header && header.section !== 'thead' && !isAllHeadings(header) ? 0 : this.firstDataRow
  }

  private get hasPlainCells(): boolean {
    return !this.top.every(isAllHeadings)
  }

  /** Indexes of the rows in which a cell has this key, with or without an icon. */
  rowsWith(key: string): readonly number[] {
    this.index ??= this.indexRows()
    return this.index.get(key) ?? []
  }

  private indexRows(): Map<string, number[]> {
    const index = new Map<string, number[]>()
    for (const row of this.rows) {
      const keys = distinctCells(row).map(cellKey)
      for (const key of new Set([...keys, ...keys.map(withoutSymbols)])) append(index, key, row.index)
    }
    return index
  }

  /** The rows of `th` cells in which one has this key. */
  headingRowsWith(key: string): TableRow[] {
    this.headingRows ??= this.rows.filter(isAllHeadings)
    return this.headingRows.filter(row => distinctCells(row).some(cell => cellKey(cell) === key))
  }

  /** Every row from `from` on that is no divider, footer or total. */
  dataRows(from: number): ReadonlySet<TableRow> {
    return cached(this.data, from, () => {
      if (this.rows.some(row => row.afterGap || row.beforeGap)) throw new NeedsWholePage()
      return new Set(withoutTotals(this.rows.slice(from).filter(row => !this.isDivider(row, from))))
    })
  }

  isTotal(row: TableRow): boolean {
    const from = this.firstDataRow
    return row.index >= from && !this.dataRows(from).has(row) && !this.isDivider(row, from)
  }

  isTitle(row: TableRow): boolean {
    return isTitle(row, this.width)
  }

  rowAt(element: AnyNode): TableRow | undefined {
    this.byElement ??= new Map(this.rows.map(row => [row.element, row]))
    return this.byElement.get(element)
  }

  /** A column that holds only bars or spacing. */
  isSpacer(column: number): boolean {
    return this.top.every(({ cells }) => {
      const cell = cells[column]
      return !cell || isBlank(cell) || cell === cells[column - 1] || cell === cells[column + 1]
    })
  }

  /** A section's title or a repeated header, between the data rows. */
  isDivider(row: TableRow, headerEnd: number): boolean {
    const header = this.top[headerEnd - 1]
    const texts = (of: TableRow): string => distinctCells(of).map(cellKey).join('\n')
    if (this.width > 1 && row.cells.length > 1 && row.cells[0] && row.cells[0] === row.cells.at(-1)) return true
    if (isAllHeadings(row) && !hasFigure(row)) return true
    const [first, heading] = [row.cells[0], header?.cells[0]]
    return !!header && !!first && !!heading && cellKey(first) === cellKey(heading) && texts(row) === texts(header)
  }
}
