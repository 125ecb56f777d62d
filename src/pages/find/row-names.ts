import type { Element } from 'domhandler'
import type { Table } from '../tree/headers.js'
import { cellKey, cellText, distinctCells, isBlank, type TableRow } from '../tree/table.js'
import { firstTexts } from './containing.js'
import { COST, type Costed } from './cost.js'
import { costOfName, flat, hasFigure, hasStamp, isDecorated, isJudgingWord, NUMBERED_KEY } from './wording.js'

export interface RowName extends Costed {
  readonly cell: Element
  readonly text: string
  /** Some of its words name the row, and the rest may change: "Total (12 files)". */
  readonly isPartlyName: boolean
}

const NAMING_HEADER = /\b(?:name|file|path|url|endpoint|title)s?\b/i
/** What a benchmark varies. */
const PARAMETER_HEADER = /^(?:n|size|threads|users|workers|level|priority)$/i
const CHANGING_HEADER =
  /\b(?:status|state|result|outcome|verdict|trend|grade|rating|message|notes?|comments?|author|owner|user|by|commit|branch)\b/i
const RUN_HEADER = /\b(?:run|build|commit|branch|revision|release|host|result|status)\b/i
const ROWS_COMPARED = 50

/** A column with repeated texts, such as GET and POST, is a poor name even for a row whose text is unique today. */
function holdsKinds(table: Table, column: number): boolean {
  const cells = table.rows.slice(table.firstDataRow, ROWS_COMPARED).map(({ cells }) => cells[column])
  const keys = [...new Set(cells)].flatMap(cell => (cell && cellKey(cell)) || [])
  return new Set(keys).size < keys.length
}

function costOfCell(text: string, cell: Element, header: string, isFirst: boolean): number {
  if (/^v?[\d.]+ ?%?$/.test(text)) {
    const isKey = cell.name === 'th' || NUMBERED_KEY.test(header) || PARAMETER_HEADER.test(header)
    return isFirst && isKey && !hasStamp(text) ? COST.field : Infinity
  }
  if (isFirst || NAMING_HEADER.test(header)) return costOfName(text)
  if (/^(?:n\/?a|nan|none|null)$/i.test(text)) return Infinity
  return costOfName(text, COST.doubtful) + (CHANGING_HEADER.test(header) ? COST.doubtful : 0)
}

/** The other cells of a row, from the left, each with the cost of naming the row by it. */
export function namesOf(table: Table, row: TableRow, own: Element): RowName[] {
  const cells = distinctCells(row).filter(cell => !isBlank(cell))
  const ownIndex = cells.indexOf(own)
  // In "Date: … Lines: 85%", the figure belongs to the last label before it.
  const introducer = cells.slice(0, ownIndex).findLastIndex(cell => cellText(cell).endsWith(':'))
  const names = cells.slice(0, 12).flatMap((cell, index): RowName[] => {
    if (cell === own) return []
    const [text, column] = [flat(cellText(cell)), row.cells.indexOf(cell)]
    const header = table.headingsOf(column).join(' ')
    const place = index < introducer ? COST.field : (index - Math.max(0, introducer)) / 4 + (index > ownIndex ? 1 : 0)
    const fitness = holdsKinds(table, column) ? 1.5 : NAMING_HEADER.test(header) ? -place / 2 - 0.25 : 0
    const hasStatus =
      isDecorated(text) ||
      firstTexts(cell)
        .slice(1)
        .some(part => isJudgingWord(part.text.trim()))
    // The only row of a table may be about this run, and named after it.
    const isAboutRun = table.rows.length - table.firstDataRow === 1 && (isJudgingWord(text) || RUN_HEADER.test(header))
    const worth = costOfCell(text, cell, header, index === 0) + (hasStatus || isAboutRun ? COST.field : 0)
    const isPartlyName = (hasStatus || hasFigure(text) || hasStamp(text)) && !CHANGING_HEADER.test(header)
    // In lower case, `first` and `last` mean places.
    const spelled = /^(?:first|last)$/.test(text) ? text.toUpperCase() : text
    return [{ cell, text: spelled, isPartlyName, cost: worth + place + fitness + 0.25 }]
  })
  // "Failed" names a row of a summary, but not a row that has a name of its own.
  const isNamed = names.some(({ text, cost }) => cost < COST.doubtful && !isJudgingWord(text))
  return names.map(name => (isNamed && isJudgingWord(name.text) ? { ...name, cost: name.cost + COST.field } : name))
}
