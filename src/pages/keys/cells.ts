import type { AnyNode, Element } from 'domhandler'
import type { Reading } from '../types.js'
import { looksNumeric } from '../../core/numbers/parse.js'
import { NeedsWholePage } from '../tree/gap.js'
import { Table, type Columns } from '../tree/headers.js'
import type { Page } from '../tree/page.js'
import { cellKey, cellText, distinctCells, HEADER_WITHIN, type TableRow } from '../tree/table.js'
import { isHidden, isInside, keyOf, textOf, withoutSymbols } from '../tree/text.js'
import { Problem, quoteAll } from '../../core/problem.js'
import { didYouMean } from '../../core/spelling.js'
import type { CellPlace, Match } from './match.js'
import { figureUnderSpan } from './spanned.js'

type CellReading = Pick<Reading, 'row' | 'column' | 'each' | 'pick' | 'match' | 'attribute' | 'unit'>

export function tableOf(page: Page, element: Element): Table {
  return page.remember(element, () => new Table(element))
}

/** The tables that lie inside the scope or round it. */
export function tablesIn(page: Page, scope?: ReadonlySet<AnyNode>): Table[] {
  const around = new Set<AnyNode>()
  for (const node of scope ?? []) for (let at = node.parent; at && !around.has(at); at = at.parent) around.add(at)
  return page.tables
    .filter(table => !scope || around.has(table) || isInside(table, scope))
    .map(table => tableOf(page, table))
}

function endRow(table: Table, from: number, step: 1 | -1, accepts: (row: TableRow) => boolean): TableRow[] {
  for (let at = step > 0 ? from : table.rows.length - 1, row; at >= from && (row = table.rows[at]); at += step) {
    const [near, far] = step > 0 ? [row.afterGap, row.beforeGap] : [row.beforeGap, row.afterGap]
    if (near) throw new NeedsWholePage()
    if (accepts(row) && !table.isDivider(row, from)) return [row]
    if (far) throw new NeedsWholePage()
  }
  return []
}

function chosenRows(
  table: Table,
  wanted: string | undefined,
  from: number,
  inScope: (row: TableRow) => boolean
): TableRow[] {
  if (wanted === undefined) return [...table.dataRows(from)].filter(inScope)
  if (wanted === 'last') return endRow(table, from, -1, inScope)
  if (wanted === 'first') return endRow(table, from, 1, row => row.section !== 'tfoot' && inScope(row))
  return table
    .rowsWith(keyOf(wanted))
    .flatMap(index => (index >= from ? (table.rows[index] ?? []) : []))
    .filter(row => inScope(row) && distinctCells(row).length > 1)
}

/** Stacked tables may share one `table` element, each part with a header of its own order. Rows must come in order. */
function columnsByRow(table: Table, columns: Columns): (row: TableRow) => readonly number[] {
  const headers = table.headingRowsWith(columns.key).filter(row => row.index >= columns.headerEnd)
  let [next, indexes] = [0, columns.indexes]
  return row => {
    for (let header; (header = headers[next]) && header.index < row.index; next++) {
      const moved = header.cells.flatMap((cell, index) => (cell && cellKey(cell) === columns.key ? [index] : []))
      if (moved.length === columns.indexes.length) indexes = moved
    }
    return indexes
  }
}

export function nameOfRow(row: TableRow, indexes: readonly number[]): string {
  const cells = new Set(indexes.flatMap(index => row.cells[index] ?? []))
  return [...cells].map(cellText).join(' ').replace(/\s+/g, ' ').trim().normalize()
}

function idOfRow(row: TableRow, indexes: readonly number[]): string {
  const name = nameOfRow(row, indexes)
  if (!name) throw new Problem('a row has nothing in the column that `each` names, so its measure would have no id.')
  return name
}

/** Without `column`, a row gives its figures, or itself where rows are counted. */
function withoutColumn(row: TableRow, cells: Match[], reading: CellReading): Match[] {
  if (reading.pick === 'count' && !reading.match) return [{ text: textOf(row.element), element: row.element }]
  const key = keyOf(reading.row ?? '')
  const others = cells.filter(
    ({ text, element }) => !(element && isHidden(element)) && keyOf(text) !== key && withoutSymbols(keyOf(text)) !== key
  )
  return reading.match || reading.attribute !== undefined ? others : others.filter(({ text }) => looksNumeric(text))
}

/** `row: 404` does not mean a row whose figure happens to be 404 today. */
function isNamedByItsFigure(row: TableRow, indexes: readonly number[] | undefined, reading: CellReading): boolean {
  const { row: name, pick, match, attribute } = reading
  if (!indexes || name === undefined || pick === 'count' || match || attribute !== undefined) return false
  const own = new Set(indexes.map(index => row.cells[index]))
  const isName = (cell: Element): boolean => withoutSymbols(cellKey(cell)) === withoutSymbols(keyOf(name))
  return own.size === 1 && looksNumeric(name) && !distinctCells(row).some(cell => !own.has(cell) && isName(cell))
}

/** A row's name has a unit only where it is set off: "Time (s)", but not "Delete item(s)" or "Variant (b)". */
const ROW_WITH_UNIT = / [([](?:s|[^()[\]]{2,20})[)\]]:?$/

/** What may name the unit of a row's figures: a cell under "Unit", the column's header, the row's name. */
function headingsOf(table: Table, row: TableRow, reading: CellReading, name: string | undefined): string[] {
  if (!reading.unit) return []
  const indexes = (table.find('Unit') ?? table.find('Units'))?.indexes ?? []
  const units = indexes.flatMap(index => row.cells[index] ?? []).map(cell => `(${cellText(cell)})`)
  return [...units, reading.column ?? '', name && ROW_WITH_UNIT.test(name) ? name : '']
}

function* cellsInTable(
  table: Table,
  reading: CellReading,
  inScope: (node: AnyNode) => boolean,
  rows?: readonly TableRow[]
): Generator<Match> {
  const columns = reading.column === undefined ? undefined : table.find(reading.column)
  const names = reading.each === undefined ? undefined : table.find(reading.each)
  if ((reading.column !== undefined && !columns) || (reading.each !== undefined && !names)) return
  const [figuresAt, namesAt] = [columns, names].map(found => found && columnsByRow(table, found))
  const rowInScope = (row: TableRow): boolean => inScope(row.element) || distinctCells(row).some(inScope)
  // A cell that spans rows counts once, except with `each`, where every row needs its value.
  const seen = new Set<Element>()
  const isNamed = reading.row !== 'first' && reading.row !== 'last'
  const from = columns?.headerEnd ?? (isNamed ? table.firstNamedRow : table.firstDataRow)
  const column = (): string[] =>
    table.rows
      .slice(from, HEADER_WITHIN)
      .flatMap(({ cells }) => columns?.indexes.flatMap(index => cells[index] ?? []) ?? [])
      .map(cellText)
  for (const row of rows ?? chosenRows(table, reading.row, from, rowInScope)) {
    const indexes = figuresAt?.(row)
    if (isNamed && isNamedByItsFigure(row, indexes, reading)) continue
    if (names) seen.clear()
    const cells = (indexes?.map(index => row.cells[index]) ?? row.cells)
      .filter((cell): cell is Element => !!cell && inScope(cell) && !seen.has(cell) && !!seen.add(cell))
      .map((element): Match => ({ text: textOf(element), element }))
    // A bar or an icon often shares its header with the figure.
    const filled = reading.attribute === undefined ? cells.filter(({ text }) => text) : cells
    const found = filled.length === 0 && (reading.row !== undefined || names) ? cells.slice(0, 1) : filled
    const key = columns && namesAt && found.length > 0 ? idOfRow(row, namesAt(row)) : undefined
    const headings = headingsOf(table, row, reading, key ?? reading.row)
    for (const match of columns ? figureUnderSpan(found, reading) : withoutColumn(row, cells, reading)) {
      const place = { table, row, column: columns ? row.cells.indexOf(match.element) : -1, headerEnd: from }
      yield { ...match, key, headings, column, place }
    }
  }
}

/** The cells of other rows that stand in the same column. */
export function cellsInRows({ table, column }: CellPlace, rows: readonly TableRow[], reading: CellReading): Match[] {
  const cells = [...cellsInTable(table, { ...reading, row: undefined }, () => true, rows)]
  const isSpan = new Set(cells.map(({ place }) => place?.row)).size < cells.length
  return isSpan ? cells.filter(({ place }) => place?.column === column) : cells
}

/** The cells at `row` and `column`, in every table that has them. */
export function* cellsAt(page: Page, reading: CellReading, scope?: ReadonlySet<AnyNode>): Generator<Match> {
  const inScope = (node: AnyNode): boolean => !scope || isInside(node, scope)
  const lastResorts: Table[] = []
  let isFound = false
  for (const table of tablesIn(page, scope)) {
    if (reading.column !== undefined && table.hasAsKey(reading.column)) lastResorts.push(table)
    else {
      for (const match of cellsInTable(table, reading, inScope)) {
        isFound = true
        yield match
      }
    }
  }
  for (const table of isFound ? [] : lastResorts) yield* cellsInTable(table, reading, inScope)
}

/** What the page has instead, for the log. */
export function describeTables(page: Page, reading: CellReading, scope?: ReadonlySet<AnyNode>): string {
  const tables = tablesIn(page, scope)
  if (tables.length === 0) return 'It has no table with such a cell there.'
  const headers = [reading.column, reading.each].filter(header => header !== undefined)
  const headed = tables.filter(table => headers.every(header => table.find(header)))
  if (headed.length === 0) {
    const known = tables.flatMap(table => table.headings).filter(Boolean)
    const missing = headers.find(header => !tables.some(table => table.find(header))) ?? ''
    const short = known.filter(header => header.length < 100)
    const near = didYouMean(missing, short)
    return known.length > 0 ? `Its column headers are ${quoteAll(known, 30)}.${near}` : 'Its tables are empty.'
  }
  const names = headed.flatMap(table =>
    table.rows
      .slice(table.firstDataRow, HEADER_WITHIN)
      .flatMap(row => distinctCells(row).map(cellText).find(Boolean) ?? [])
  )
  return names.length > 0 ? `Its first rows are ${quoteAll(names, 30)}.` : 'The table has no data rows.'
}
