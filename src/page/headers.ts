import type { Element } from 'domhandler'
import { append, cached } from '../collections.js'
import { looksNumeric } from '../numbers/parse.js'
import { NeedsWholePage } from './gap.js'
import { cellKey, cellText, distinctCells, HEADER_WITHIN, isBlank, rowsOf, type Row } from './table.js'
import { keyOf } from './text.js'

const TOTAL =
  /^(?:(?:grand|sub-?)?totals?|sum|summe|gesamt(?:summe)?|insgesamt|totale?|totaal|totaux|итого|всего|合计|合計|总计|합계|overall|aggregated?|allfiles)(?:\(.*\)|:.*)?$/
const PATH_SEPARATORS = ['', '/', '>']

const filled = (row: Row): Element[] => distinctCells(row).filter(cell => !isBlank(cell))
const hasFigure = (row: Row): boolean => filled(row).some(cell => looksNumeric(cellText(cell)))
const isAllHeadings = (row: Row): boolean => filled(row).every(cell => cell.name === 'th')
const isClassedTotal = (element: Element): boolean => /total/i.test(element.attribs.class ?? '')

/** A table read as people read it: titles and headers above, then data rows, perhaps a total. */
export class Table {
  readonly rows: readonly Row[]
  private readonly width: number
  private readonly usualHeaderEnd: number
  private readonly columns = new Map<string, Columns | undefined>()
  private index?: Map<string, number[]>

  constructor(readonly element: Element) {
    this.rows = rowsOf(element)
    this.width = this.rows.slice(0, HEADER_WITHIN).reduce((most, row) => Math.max(most, filled(row).length), 0)
    this.usualHeaderEnd = this.findHeaderEnd()
  }

  private isTitle(row: Row): boolean {
    return this.width > 1 && filled(row).length === 1
  }

  /** A row of `td` headers goes on into the next when it groups columns, and the next holds no figures. */
  private extend(end: number): number {
    for (let row, next; (row = this.rows[end - 1]) && (next = this.rows[end]) && end < HEADER_WITHIN; end++) {
      const groups = filled(row).some(cell => Number(cell.attribs.colspan) > 1)
      const reachesDown = row.cells.some((cell, column) => cell && cell === next.cells[column])
      if (!groups || (hasFigure(next) && !reachesDown)) break
    }
    return end
  }

  private findHeaderEnd(): number {
    let end = 0
    let headed = false
    for (const row of this.rows.slice(0, HEADER_WITHIN)) {
      if (row.afterGap) throw new NeedsWholePage()
      const isHeader = row.section === 'thead' || (isAllHeadings(row) && !(headed && hasFigure(row)))
      if (!isHeader && (headed || !this.isTitle(row))) break
      headed ||= !this.isTitle(row)
      end++
    }
    if (this.rows[end - 1]?.section === 'thead' && headed) return end
    return this.extend(headed ? end : Math.min(end + 1, this.rows.length))
  }

  /** The headers above a column, from the top down, without the table's title. */
  headingsOf(column: number, headerEnd = this.usualHeaderEnd): string[] {
    const rows = this.rows.slice(0, headerEnd)
    const isLast = (row: Row): boolean => row === rows.at(-1)
    const spansAll = (row: Row): boolean =>
      distinctCells(row).length === 1 || (!!row.cells[0] && filled(row)[0] === row.cells[0])
    const cells = rows.filter(row => isLast(row) || !(this.isTitle(row) && spansAll(row))).map(row => row.cells[column])
    return [...new Set(cells)].flatMap(cell => (cell && !isBlank(cell) ? cellText(cell).replaceAll('\n', ' ') : []))
  }

  /** Each column's full name. */
  get headings(): string[] {
    return (this.rows[this.usualHeaderEnd - 1]?.cells ?? []).map((_, column) => this.headingsOf(column).join(' / '))
  }

  private columnsUnder(key: string, headerEnd: number): number[] {
    const width = this.rows.slice(0, headerEnd).reduce((most, row) => Math.max(most, row.cells.length), 0)
    const paths = Array.from({ length: width }, (_, column) => this.headingsOf(column, headerEnd).map(keyOf))
    const ways: ((path: string[]) => boolean)[] = [
      path => path.at(-1) === key,
      path => path.some((_, from) => PATH_SEPARATORS.some(separator => path.slice(from).join(separator) === key)),
      path => path.includes(key)
    ]
    const matches = ways.map(way => paths.flatMap((path, column) => (way(path) ? [column] : [])))
    return matches.find(columns => columns.length > 0) ?? []
  }

  /** The columns with this header. Under a two-row header, `Lines / Covered` names one of a group. */
  find(header: string): Columns | undefined {
    const key = keyOf(header)
    return cached(this.columns, key, () => {
      // A spreadsheet's table may have a few lines of preamble above its header.
      const lower = this.rowsWith(key).find(index => index >= this.usualHeaderEnd && index < HEADER_WITHIN)
      const isPlain = !this.rows
        .slice(0, this.usualHeaderEnd)
        .some(row => row.section === 'thead' || isAllHeadings(row))
      const row = lower === undefined ? undefined : this.rows[lower]
      const isHeader = row && (isAllHeadings(row) || isPlain) && !hasFigure(row)
      if (isHeader && this.rows.slice(0, (lower ?? 0) + 1).some(above => above.afterGap)) throw new NeedsWholePage()
      for (const headerEnd of [this.usualHeaderEnd, ...(isHeader ? [this.extend((lower ?? 0) + 1)] : [])]) {
        const indexes = this.columnsUnder(key, headerEnd)
        if (indexes.length > 0) return { key, indexes, headerEnd }
      }
      return undefined
    })
  }

  /** Where data starts when no column is named. A table of labels and values has no header. */
  get firstDataRow(): number {
    const last = this.rows[this.usualHeaderEnd - 1]
    const isData = last && last.section !== 'thead' && !isAllHeadings(last) && hasFigure(last)
    return isData ? this.usualHeaderEnd - 1 : this.usualHeaderEnd
  }

  /** Indexes of the rows in which a cell has this key. */
  rowsWith(key: string): readonly number[] {
    if (!this.index) {
      const index = (this.index = new Map<string, number[]>())
      this.rows.forEach((row, at) =>
        new Set(distinctCells(row).map(cellKey)).forEach(found => append(index, found, at))
      )
    }
    return this.index.get(key) ?? []
  }

  isTotal(row: Row): boolean {
    const cells = distinctCells(row)
    const [label] = filled(row)
    if (row.section === 'tfoot' || (label && TOTAL.test(cellKey(label)))) return true
    return isClassedTotal(row.element) || (cells.length > 1 && cells.every(isClassedTotal))
  }

  /** A section's title or a repeated header, between the data rows. */
  isDivider(row: Row, headerEnd: number): boolean {
    const header = this.rows[headerEnd - 1]
    const texts = (of: Row): string => distinctCells(of).map(cellKey).join('\n')
    if (this.width > 1 && row.cells.length > 1 && distinctCells(row).length === 1) return true
    if (isAllHeadings(row) && !hasFigure(row)) return true
    const [first, heading] = [row.cells[0], header?.cells[0]]
    return !!header && !!first && !!heading && cellKey(first) === cellKey(heading) && texts(row) === texts(header)
  }
}

export interface Columns {
  readonly key: string
  readonly indexes: readonly number[]
  /** The index of the first row under the header. */
  readonly headerEnd: number
}
