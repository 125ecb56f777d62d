import type { AnyNode, Element } from 'domhandler'
import type { Reading } from '../config/types.js'
import { looksNumeric } from '../numbers/parse.js'
import { NeedsWholePage } from '../page/gap.js'
import { Table, type Columns } from '../page/headers.js'
import type { Page } from '../page/page.js'
import { cellKey, cellText, distinctCells, isBlank, type Row } from '../page/table.js'
import { isInside, keyOf, textOf } from '../page/text.js'
import { Problem, quoteAll } from '../problem.js'
import type { Match } from './match.js'

type CellReading = Pick<Reading, 'row' | 'column' | 'each'>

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

function* chosenRows(
  table: Table,
  wanted: string | undefined,
  from: number,
  inScope: (row: Row) => boolean
): Generator<Row> {
  const isData = (row: Row): boolean => inScope(row) && !table.isDivider(row, from)
  if (wanted === 'last') {
    for (const row of table.rows.slice(from).reverse()) {
      if (row.beforeGap) throw new NeedsWholePage()
      if (isData(row)) return yield row
      if (row.afterGap) throw new NeedsWholePage()
    }
  } else if (wanted === undefined || wanted === 'first') {
    for (const row of table.rows.slice(from)) {
      if (row.afterGap) throw new NeedsWholePage()
      const isFirst = wanted === 'first' && row.section !== 'tfoot'
      if (isFirst && isData(row)) return yield row
      if (!wanted && isData(row) && !table.isTotal(row)) yield row
      if (row.beforeGap) throw new NeedsWholePage()
    }
  } else {
    for (const index of table.rowsWith(keyOf(wanted))) {
      const row = table.rows[index]
      if (row && index >= from && inScope(row) && distinctCells(row).length > 1) yield row
    }
  }
}

/** Stacked tables may share one `table` element, each part with a header of its own order. */
function columnsAt(table: Table, columns: Columns, row: Row): readonly number[] {
  const headers = table.rowsWith(columns.key).filter(index => index >= columns.headerEnd)
  if (headers.length === 0) return columns.indexes
  const position = table.rows.indexOf(row)
  const header = headers
    .map(index => (index < position ? table.rows[index] : undefined))
    .findLast(above => above && distinctCells(above).every(cell => cell.name === 'th'))
  const indexes = header?.cells.flatMap((cell, index) => (cell && cellKey(cell) === columns.key ? [index] : []))
  return indexes?.length === columns.indexes.length ? indexes : columns.indexes
}

function nameOf(row: Row, names: Columns): string {
  const cell = row.cells[names.indexes[0] ?? 0]
  const name = cell ? cellText(cell).replace(/\s+/g, ' ').normalize() : ''
  if (!name) throw new Problem('a row has nothing in the column that `each` names, so its measure would have no id.')
  return name
}

/** The cells at `row` and `column`, in every table that has them. */
export function* cellsAt(page: Page, reading: CellReading, scope?: ReadonlySet<AnyNode>): Generator<Match> {
  for (const table of tablesIn(page, scope)) {
    const columns = reading.column === undefined ? undefined : table.find(reading.column)
    const names = reading.each === undefined ? undefined : table.find(reading.each)
    if ((reading.column !== undefined && !columns) || (reading.each !== undefined && !names)) continue
    const inScope = (node: AnyNode): boolean => !scope || isInside(node, scope)
    const rowInScope = (row: Row): boolean => inScope(row.element) || distinctCells(row).some(inScope)
    const rowKey = keyOf(reading.row ?? '')
    const seen = new Set<Element>()
    for (const row of chosenRows(table, reading.row, columns?.headerEnd ?? table.firstDataRow, rowInScope)) {
      for (const index of columns ? columnsAt(table, columns, row) : row.cells.keys()) {
        const cell = row.cells[index]
        if (!cell || !inScope(cell) || (seen.has(cell) && !names)) continue
        seen.add(cell)
        if (reading.row === undefined && !names && isBlank(cell) && !textOf(cell)) continue
        const text = textOf(cell)
        if (!columns && (cellKey(cell) === rowKey || !looksNumeric(text))) continue
        yield { text, element: cell, heading: reading.column, key: names && nameOf(row, names) }
      }
    }
  }
}

/** What the page has instead, for the log. */
export function describeTables(page: Page, reading: CellReading, scope?: ReadonlySet<AnyNode>): string {
  const tables = tablesIn(page, scope)
  if (tables.length === 0) return 'It has no table there.'
  const headers = [reading.column, reading.each].filter(header => header !== undefined)
  const headed = tables.filter(table => headers.every(header => table.find(header)))
  if (headed.length === 0)
    return `Its column headers are ${quoteAll(tables.flatMap(table => table.headings).filter(Boolean), 30)}.`
  const names = headed.flatMap(table =>
    table.rows
      .slice(table.firstDataRow, table.firstDataRow + 50)
      .flatMap(row => distinctCells(row).map(cellText).find(Boolean) ?? [])
  )
  return names.length > 0 ? `Its rows are ${quoteAll(names, 30)}.` : 'The table has no data rows.'
}
