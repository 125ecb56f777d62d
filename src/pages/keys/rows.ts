import { mergeRows, type RowItem } from '../../core/items/row.js'
import type { Combine } from '../../core/model.js'
import type { Quantity } from '../../core/numbers/parse.js'
import { Problem, quoteAll } from '../../core/problem.js'
import { addsUp } from '../tree/row-sums.js'
import type { TableRow } from '../tree/table.js'
import type { Reading } from '../types.js'
import { cellsInRows, nameOfRow } from './cells.js'
import { narrowMatches } from './locate.js'
import type { CellPlace, Match } from './match.js'

const LONGEST_NAME = 1000

/** The data rows that a total sums up, or undefined for a row that is none. */
function rowsUnderTotal({ table, row, headerEnd }: CellPlace): TableRow[] | undefined {
  const others = [...table.dataRows(headerEnd)].filter(other => other !== row)
  return table.isTotal(row) || (others.length > 1 && addsUp(row, others)) ? others : undefined
}

function nameOf({ table, row }: CellPlace, by: string): string {
  const columns = table.find(by)
  if (columns) return nameOfRow(row, columns.indexes).slice(0, LONGEST_NAME) || '(no name)'
  const headers = quoteAll(table.headings.filter(Boolean), 30)
  throw new Problem(`the table has no column for \`by: ${by}\`.`, `Its column headers are ${headers}.`)
}

/** How rows of one name make one value. */
function combineOf({ pick }: Reading, rows: readonly RowItem[]): Combine {
  if (pick === 'min' || pick === 'max' || pick === 'mean') return pick
  return rows.some(({ unit }) => unit === '%') ? 'mean' : 'sum'
}

/** The rows behind the matches that made a figure. A total stands for its table's data rows. */
export function rowsBehind(
  matches: readonly Match[],
  reading: Reading & { readonly by: string },
  parse: (match: Match) => Quantity
): RowItem[] {
  const isCount = reading.pick === 'count'
  const cells = matches.flatMap(match => {
    const under = match.place && !isCount && reading.row !== undefined && rowsUnderTotal(match.place)
    return under && match.place ? narrowMatches(cellsInRows(match.place, under, reading), reading) : match
  })
  const rows = cells.flatMap((match): RowItem[] => {
    if (!match.place) return []
    const name = nameOf(match.place, reading.by)
    try {
      return [{ name, ...(isCount ? { value: 1, unit: null } : parse(match)) }]
    } catch (error) {
      // Under a total, a row may have "n/a" or nothing.
      if (error instanceof Problem) return []
      throw error
    }
  })
  return mergeRows(rows, combineOf(reading, rows))
}
