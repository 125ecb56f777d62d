import { parse } from 'csv-parse/sync'
import { codeOf, Problem } from '../../core/problem.js'

export interface CsvRow {
  readonly cells: readonly string[]
  /** The line of the file that it ends on. */
  readonly line: number
}

export interface CsvTable {
  readonly delimiter: string
  /** Without the empty ones. */
  readonly rows: readonly CsvRow[]
}

/** A comma comes last, since it may be a decimal mark in a file that uses any of the others. */
const DELIMITERS = ['\t', ';', '|', ',']
const LINES_SNIFFED = 200
/** What a spreadsheet takes for the start of a formula, and the apostrophe that stops that. */
const NEEDS_GUARD = /^(?:[\t\r\n']|[\s\p{C}]*[=+\-@＝＋－＠])/u

/** A text that a spreadsheet would run gets an apostrophe in front. A number stays a number. */
export function csvLine(cells: readonly (string | number | null | undefined)[]): string {
  const written = cells.map(cell => {
    if (typeof cell !== 'string') return String(cell ?? '')
    const text = NEEDS_GUARD.test(cell) ? `'${cell}` : cell
    return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  })
  return `${written.join(',')}\n`
}

export const unguarded = (cell: string): string => cell.replace(/^'/, '')

function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, 'x')
    .split(/[\r\n]+/, LINES_SNIFFED)
    .filter(line => line.trim())
  const counts = DELIMITERS.map(delimiter => lines.filter(line => line.includes(delimiter)).length)
  // Title rows may lack it, and a remark here or there may hold another.
  return DELIMITERS.find((_, index) => (counts[index] ?? 0) > Math.max(...counts) * 0.6) ?? ','
}

export function parseCsv(text: string): CsvTable {
  // Excel's own way to name the delimiter.
  const named = /^"?sep=([^\s"]|\t)"?[\r\n]/i.exec(text)?.[1]
  const delimiter = named ?? delimiterOf(text)
  const rows: CsvRow[] = []
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells, { lines, records }) => {
        if (cells.some(cell => cell.trim()) && !(named && records === 1)) rows.push({ cells, line: lines })
        return null
      }
    })
  } catch (error) {
    const cause = codeOf(error)?.includes('QUOTE') ? 'a quotation mark is not closed' : 'it is not CSV'
    throw new Problem(`after line ${rows.at(-1)?.line ?? 0} ${cause}. Mend the file, or save it again.`)
  }
  return { delimiter, rows }
}

/** Names the row's line in what `read` finds wrong with it. */
export function atLine<Answer>(row: CsvRow, read: (row: CsvRow) => Answer): Answer {
  try {
    return read(row)
  } catch (error) {
    throw error instanceof Problem ? error.at(`line ${row.line}`) : error
  }
}
