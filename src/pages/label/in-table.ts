import type { Element } from 'domhandler'
import type { CellPlace } from '../keys/match.js'
import { hasFigure, isAllHeadings } from '../tree/header-rows.js'
import type { Table } from '../tree/headers.js'
import { cellText, distinctCells, filledCells, HEADER_WITHIN, type TableRow } from '../tree/table.js'
import { candidateOf } from './beside.js'
import { RANK, Sequence, type LabelCandidate } from './pairing.js'
import { hasContent, siblingOf, type Sibling } from './siblings.js'

const NUMBERS_ROWS = /\b(?:id|line|no|nr|code|year|rank|index|step|port|version)\b/i

const pieceOf = (cell: Element): Sibling => ({ ...siblingOf([cell]), style: '' })
const isFigure = (cell: Element): boolean => pieceOf(cell).kind === 'figure'

/** The rows whose cells belong to the names in `row`: those under a header, or the one above a row of captions. */
function rowsNamedBy(table: Table, row: TableRow): TableRow[] {
  const at = (offset: number): TableRow | undefined => table.rows[row.index + offset]
  const isFigures = (other: TableRow | undefined): other is TableRow => !!other && hasFigure(other)
  const isNames = (other: TableRow | undefined): boolean => !!other && !hasFigure(other)
  const [above, below] = [at(-1), at(1)]
  if (row.index < table.firstDataRow) {
    const alternates = isFigures(below) && isNames(at(2)) && isFigures(at(3)) && filledCells(below).every(isFigure)
    return alternates ? [below] : [...table.dataRows(table.firstDataRow)]
  }
  if (hasFigure(row)) return []
  const isCaption = table.firstDataRow === 0 && table.rows[0] && filledCells(table.rows[0]).every(isFigure)
  if (isCaption && !isAllHeadings(row)) return isFigures(above) ? [above] : []
  return isFigures(below) && !isFigures(at(2)) && (isAllHeadings(row) || filledCells(below).every(isFigure))
    ? [below]
    : []
}

function figuresInColumn(table: Table, row: TableRow, label: Element): LabelCandidate[] {
  if (table.isTitle(row)) return []
  const columns = row.cells.flatMap((cell, column) => (cell === label ? [column] : []))
  const rows = rowsNamedBy(table, row)
  const places = new Map<Element | undefined, CellPlace>(
    rows.flatMap(under =>
      columns.map(column => [under.cells[column], { table, row: under, column, headerEnd: row.index + 1 }])
    )
  )
  const pieces = [...places]
    .flatMap(([cell, place]) => (cell && cell !== label ? { ...pieceOf(cell), place } : []))
    .filter(({ text }) => text)
  if (!pieces.some(({ kind }) => kind === 'figure')) return []
  // All cells get one rank: dropping an "n/a" would make the remaining cell look like the only match.
  return pieces.map(piece => ({
    ...candidateOf(piece),
    rank: rows.length > 1 ? RANK.loose : RANK.own,
    place: piece.place
  }))
}

/** The 19 of "19 | total" is a count, unless its column numbers the rows or holds line numbers or ids. */
function isCountBeforeName(table: Table, row: TableRow, { kind, text, nodes }: Sibling): boolean {
  const column = row.cells.indexOf(nodes[0] as Element)
  if (kind !== 'figure' || !text || NUMBERS_ROWS.test(table.headingsOf(column).join(' '))) return false
  const numbers = table.rows.slice(table.firstDataRow, HEADER_WITHIN).map(({ cells }) => cells[column])
  return !numbers.every((cell, at) => cell && parseInt(cellText(cell), 10) === at + 1)
}

function figureInRow(table: Table, row: TableRow, label: Element): LabelCandidate | undefined {
  // An empty cell is a missing figure, unless its whole column is empty.
  const pieces = distinctCells(row).flatMap((cell): Sibling[] => {
    const piece = pieceOf(cell)
    if (cell === label) return [{ ...piece, kind: 'words' }]
    if (hasContent(piece.text)) return [piece]
    return piece.text || table.isSpacer(row.cells.indexOf(cell)) ? [] : [{ ...piece, kind: 'figure' }]
  })
  const index = pieces.findIndex(({ nodes }) => nodes[0] === label)
  const [run, previous, next] = [new Sequence(pieces), pieces[index - 1], pieces[index + 1]]
  const header = table.rows[table.firstDataRow - 1]
  const isList = !!header && filledCells(header).length > 1 && !pieces[index]?.introduces
  const leads = !isList && previous?.text && (label.name !== 'th' || !next) && run.sideOf(index) === 'before'
  if (leads) return candidateOf(previous)
  if (index === 1 && previous && next?.kind !== 'figure' && isCountBeforeName(table, row, previous))
    return candidateOf(previous, RANK.loose)
  if (!next || next.introduces) return undefined
  // In a list of results, "Failed" between a test's name and its time is a value and no label.
  const followsName = pieces.slice(isList ? 0 : Math.max(0, index - 1), index).some(({ kind }) => kind === 'words')
  const isValue = followsName && !pieces[index]?.introduces
  return candidateOf(next, isValue ? RANK.loose : RANK.own)
}

/** The figures of a label that fills a table's cell: under it where it heads a column, else next to it. */
export function figuresInTable(table: Table, row: TableRow, label: Element): LabelCandidate[] {
  const inColumn = figuresInColumn(table, row, label)
  if (inColumn.length > 0) return inColumn
  const isHeader =
    row.index < table.firstDataRow && (row.section === 'thead' || isAllHeadings(row)) && filledCells(row).length > 2
  const inRow = isHeader ? undefined : figureInRow(table, row, label)
  return inRow ? [inRow] : []
}
