import type { Element } from 'domhandler'
import { looksNumeric, PLACEHOLDER } from '../../core/numbers/parse.js'
import { cellText, filledCells, isBlank, type TableRow } from './table.js'

export const isFigure = (cell: Element | undefined): boolean => !!cell && looksNumeric(cellText(cell))
const isName = (cell: Element | undefined): boolean => !!cell && !isBlank(cell) && !PLACEHOLDER.test(cellText(cell))

export function hasFigure(row: TableRow): boolean {
  return row.cells.some(isFigure)
}

export function isAllHeadings(row: TableRow): boolean {
  return row.cells.every(cell => !cell || cell.name === 'th' || isBlank(cell))
}

/** One text that starts at the left edge of a wider table. Further right it would head a column or a group. */
export function isTitle(row: TableRow, width: number): boolean {
  const [only, other] = filledCells(row)
  return width > 1 && !other && only === row.cells[0]
}

/** Whether `next` names the parts of a group of columns in `row`. */
function subdivides(row: TableRow, next: TableRow, below: readonly TableRow[]): boolean {
  const isGrouped = (cell: Element | undefined, column: number): boolean => {
    const [left, part, leftPart] = [row.cells[column - 1], next.cells[column], next.cells[column - 1]]
    const isOneGroup = !!cell && !!left && (cell === left || isBlank(cell))
    return isOneGroup && part !== leftPart && isName(part) && isName(leftPart)
  }
  const grouped = row.cells.flatMap((cell, column) => (isGrouped(cell, column) ? [column] : []))
  if (grouped.length === 0 || hasFigure(row)) return false
  const reachesDown = row.cells.some((cell, column) => cell && cell === next.cells[column])
  const isBlankAtLeft = !next.cells[0] || isBlank(next.cells[0])
  const overFigures = (column: number): boolean => below.some(({ cells }) => isFigure(cells[column]))
  return reachesDown || (!hasFigure(next) && (grouped.every(overFigures) || (isBlankAtLeft && below.length > 0)))
}

/** The end of a header that reaches at least to `end`, with the rows that divide its groups. */
export function withSubheaders(rows: readonly TableRow[], end: number): number {
  for (let row, next; (row = rows[end - 1]) && (next = rows[end]); end++) {
    if (!subdivides(row, next, rows.slice(end + 1, end + 4))) break
  }
  return end
}

/** The index of the first row under a table's titles and headers. Where nothing is marked, the first row heads it. */
export function headerEndOf(rows: readonly TableRow[], width: number): number {
  const first = rows.findIndex(row => !isTitle(row, width))
  const header = rows[first]
  if (!header) return Math.min(1, rows.length)
  if (header.section === 'thead') return rows.findLastIndex(row => row.section === 'thead') + 1
  const goesOn = (row: TableRow | undefined): boolean =>
    !!row && isAllHeadings(header) && isAllHeadings(row) && !hasFigure(row) && !isTitle(row, width)
  let end = first + 1
  while (goesOn(rows[end])) end++
  return withSubheaders(rows, end)
}
