import type { Element } from 'domhandler'
import { looksNumeric } from '../../core/numbers/parse.js'
import type { Table } from '../tree/headers.js'
import { cellText, distinctCells, isBlank, type TableRow } from '../tree/table.js'
import { keyOf } from '../tree/text.js'
import { costlier, everyPair, type Candidate } from './candidate.js'
import { containing, firstTexts } from './containing.js'
import { cheapestFirst, COST } from './cost.js'
import { namesOf, type RowName } from './row-names.js'
import { costOfName, flat } from './wording.js'

function costOfHeading(heading: string): number {
  // Percentiles and status codes head columns too.
  if (/^[\d.]+ ?%$|^[1-5]\d\d$/.test(heading)) return COST.numberedName
  return /\d|\p{Cc}/u.test(heading) || heading.length > 80 ? costOfName(heading) : 0
}

/** A column's headers, each alone and then together. */
function columnsOf(table: Table, column: number): Candidate[] {
  const headings = table.headingsOf(column).map(flat)
  const paths = [
    ...headings.map(heading => [heading]).reverse(),
    ...(headings.length > 1 ? [headings.slice(-2), headings] : [])
  ]
  const named = paths.map(path => ({
    keys: { column: path.join(' / ') },
    cost: path.reduce((total, heading) => total + costOfHeading(heading), (path.length - 1) / 4)
  }))
  return cheapestFirst(named)
}

/** Rows that have a cell with this cell's words. */
function rowsContaining({ cell }: RowName, row: TableRow): Candidate[] {
  return containing(firstTexts(cell)[0]?.text ?? '', row.element, COST.doubtful).map(({ css, cost }) => ({
    keys: { select: `tr:has(> ${cell.name}${css})` },
    cost: cost + COST.nearbyText
  }))
}

/** The first row of that name under a title that spans the table. */
function sectionsOf(table: Table, row: TableRow): Candidate[] {
  const above = table.rows.slice(0, table.rows.indexOf(row))
  const isTitle = (other: TableRow): boolean => distinctCells(other).filter(cell => !isBlank(cell)).length === 1
  const hasParts = table.rows.slice(table.firstDataRow).some(isTitle)
  const title = hasParts ? above.findLast(isTitle) : undefined
  const texts = title ? containing(firstTexts(title.element)[0]?.text ?? '', title.element, COST.outcome) : []
  return texts.map(({ css, cost }) => ({ keys: { select: `tr${css} ~ tr`, pick: 'first' }, cost: cost + COST.field }))
}

function rowsOf(table: Table, row: TableRow, cell: Element): Candidate[] {
  const names = namesOf(table, row, cell)
  const usable = cheapestFirst(names).slice(0, 3)
  const byName = usable.map(({ text, cost }) => ({ keys: { row: text }, cost }))
  const isShared = ({ text }: RowName): boolean => table.rowsWith(keyOf(text)).length > 1
  const narrowed = usable.filter(isShared).flatMap(name => {
    const others = usable
      .filter(other => other !== name)
      .flatMap(other => costlier(rowsContaining(other, row), other.cost))
    return everyPair([...others, ...sectionsOf(table, row)], [{ keys: { row: name.text }, cost: name.cost }])
  })
  const data = table.rows.slice(table.firstDataRow)
  const first = names.find(({ text }) => !looksNumeric(text) && /\p{L}/u.test(text))
  const isTotal = table.isTotal(row)
  // "Total (12 files)" is found by its words.
  const byPart = first?.isPartlyName ? rowsContaining(first, row) : []
  const isUnnamed = names.length === 0 || isBlank(row.cells[0] ?? cell)
  const ends: Candidate[] = [
    { keys: {}, cost: data.length === 1 ? 2.5 : COST.end },
    ...(row === data.at(-1)
      ? [{ keys: { row: 'last' }, cost: isTotal ? 2 : isUnnamed ? COST.field : COST.end - 1 }]
      : []),
    ...(row === data[0] ? [{ keys: { row: 'first' }, cost: COST.end - 1 }] : [])
  ]
  const partial = byPart.map(({ keys, cost }) => ({
    keys: isTotal ? { ...keys, row: 'last' } : keys,
    cost: cost - 1.5
  }))
  return [...byName, ...narrowed, ...partial, ...ends]
}

/** Whether the top row surely holds headers. In "Branch | main", it is only the first of several pairs. */
export function hasHeaders(table: Table): boolean {
  const header = table.rows[table.firstDataRow - 1]
  const cells = header ? distinctCells(header).filter(cell => !isBlank(cell)) : []
  if (header?.section === 'thead' || (cells.length > 0 && cells.every(({ name }) => name === 'th'))) return true
  return (header?.cells.length ?? 0) > 2 && cells.every(cell => cell.name === 'td' && !cellText(cell).endsWith(':'))
}

/** The ways to name a cell by its row and column. */
export function placesInTable(table: Table, cell: Element): Candidate[] {
  const row = table.rows.find(({ element }) => element === cell.parent)
  if (!row) return []
  const rows = rowsOf(table, row, cell)
  const isUnderTop = table.firstDataRow > 0 && table.rows.indexOf(row) >= table.firstDataRow
  const columns = isUnderTop ? columnsOf(table, row.cells.indexOf(cell)) : []
  const isSure = hasHeaders(table) && columns.length > 0
  const byRowAlone = rows.filter(({ keys }) => keys.row !== undefined)
  return [
    ...everyPair(rows, costlier(columns, isSure ? 0 : 2)),
    ...costlier(byRowAlone, isSure ? COST.nearbyText : COST.label)
  ]
}
