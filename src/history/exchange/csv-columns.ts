import { unitNamed } from '../../core/numbers/units.js'
import { Problem, quote } from '../../core/problem.js'
import { dateInCell, isClock } from './csv-dates.js'
import { isBlank, quantityIn } from './csv-numbers.js'
import type { CsvRow, CsvTable } from './csv.js'

/** What the columns of someone's own CSV hold, by their numbers from 0. */
export interface CsvColumns {
  /** Empty texts where the file has no header. */
  readonly headers: readonly string[]
  /** Those below the header. */
  readonly rows: readonly CsvRow[]
  readonly date: number
  readonly clock?: number
  readonly commit?: number
  /** With this one, each row names its measure. */
  readonly measure?: number
  readonly unit?: number
  readonly values: readonly number[]
  /** Those that hold something else. */
  readonly ignored: readonly number[]
}

const MOST_COLUMNS = 1000
const ROWS_SNIFFED = 200
const NAMED = {
  commit: /^(?:git[ _-]?)?(?:commit|sha|hash|revision)(?:[ _-]?(?:id|sha|hash))?$/i,
  measure: /^(?:measure|metric|benchmark|name|id)$/i,
  unit: /^units?$/i
}
/** A header such as "Value", which names no measure. */
export const PLAIN_VALUE = /^(?:|values?|result|wert|valeur|valor|valore|waarde|значение)$/i

export const cellOf = (row: CsvRow, column: number | undefined): string => row.cells[column ?? -1]?.trim() ?? ''
const widthOf = (row: CsvRow): number => row.cells.findLastIndex(cell => cell.trim()) + 1

/** Of the columns that hold dates, the one with the most. A large number can pass for a date, so written dates win. */
function dateColumnOf(rows: readonly CsvRow[]): number {
  const scores: number[] = []
  for (const { cells } of rows.slice(0, ROWS_SNIFFED)) {
    cells.forEach((cell, column) => {
      scores[column] = (scores[column] ?? 0) + (!dateInCell(cell) ? 0 : /^\s*\d+\s*$/.test(cell) ? 1 : 2)
    })
  }
  const best = scores.reduce((a, b) => Math.max(a, b), 0)
  if (best > 0) return scores.indexOf(best)
  throw new Problem(
    'it is not an export of Sparkgate, nor a data.js of github-action-benchmark, nor a CSV with a column of dates such as 2026-01-31.'
  )
}

function headerAbove(rows: readonly CsvRow[], first: number, date: number): CsvRow | undefined {
  const above = rows.slice(0, first)
  const broken = above.find(row => /^\d+[./-]\d+[./-]\d+\b/.test(cellOf(row, date)) && widthOf(row) > 1)
  if (broken) throw new Problem(`line ${broken.line}: ${quote(cellOf(broken, date))} is not a date.`)
  // A row with one cell is a title, not a header.
  const [last, upper] = above.filter(row => widthOf(row) > 1).reverse()
  // The header's second row, of units or finer names, leaves the cell below "Date" empty.
  if (!upper || !last || /\p{L}/u.test(cellOf(last, date)) || !cellOf(upper, date)) return last
  const cells = upper.cells.map((cell, column) => {
    const lower = cellOf(last, column).replace(/^-$|^[([]|[)\]]$/g, '')
    return `${cell.trim()} ${unitNamed(lower) ? `(${lower})` : lower}`
  })
  return { ...upper, cells }
}

export function columnsOf({ rows: all }: CsvTable): CsvColumns {
  if (all.some(row => widthOf(row) > MOST_COLUMNS)) throw new Problem(`it has more than ${MOST_COLUMNS} columns.`)
  const date = dateColumnOf(all)
  const holdsNumber = (row: CsvRow): boolean => row.cells.some((cell, column) => column !== date && quantityIn(cell))
  // A title row may have a date too, as in "Exported;31.01.2026".
  const first = all.findIndex(row => dateInCell(cellOf(row, date)) && holdsNumber(row))
  if (first < 0) throw new Problem('no row has both a date and a number.')
  const start = all.findLastIndex((row, index) => index < first && !dateInCell(cellOf(row, date))) + 1
  const [header, rows] = [headerAbove(all, start, date), all.slice(start)]
  const wide = header && rows.find(row => widthOf(row) > header.cells.length)
  if (wide)
    throw new Problem(`line ${wide.line} has more cells than the header. Quote numbers that have a decimal comma.`)
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0)
  const headers = Array.from({ length: width }, (_, column) => (header ? cellOf(header, column).normalize() : ''))
  const filled = headers.map((_, column) => rows.map(row => cellOf(row, column)).filter(cell => !isBlank(cell)))
  const isMostly = (column: number, test: (cell: string) => unknown): boolean => {
    const cells = filled[column]?.slice(0, ROWS_SNIFFED) ?? []
    return cells.length > 0 && cells.filter(cell => test(cell)).length * 2 >= cells.length
  }
  const others = [...headers.keys()].filter(column => column !== date && filled[column]?.length !== 0)
  const named = (pattern: RegExp): number | undefined => others.find(column => pattern.test(headers[column] ?? ''))
  const [commit, unit] = [named(NAMED.commit), named(NAMED.unit)]
  const numeric = others.filter(column => column !== commit && isMostly(column, quantityIn))
  const measure = others.find(column => NAMED.measure.test(headers[column] ?? '') && !numeric.includes(column))
  // A time of day follows its date. Elsewhere, or alone, such a column is a duration.
  const isTimeOfDay =
    numeric.length > (numeric.includes(date + 1) ? 1 : 0) && !/dur|elapsed/i.test(headers[date + 1] ?? '')
  const clock =
    isTimeOfDay && isMostly(date + 1, isClock) && !isMostly(date, cell => cell.includes(':')) ? date + 1 : undefined
  const figures = numeric.filter(column => column !== clock)
  const plain = figures.filter(column => PLAIN_VALUE.test(headers[column] ?? ''))
  const values = measure !== undefined && plain.length > 0 ? plain : figures
  const ignored = others.filter(column => ![clock, commit, measure, unit, ...values].includes(column))
  return { headers, rows, date, clock, commit, measure, unit, values, ignored }
}
