import type { Element } from 'domhandler'
import { DomUtils } from 'htmlparser2'
import { cellKey, cellText, rowsOf } from '../../../pages/tree/table.js'

export interface IndexRow {
  /** For each column, its headings from the top down, in lower case and without their spaces: `linecoverage total`. */
  readonly headings: readonly string[]
  readonly cells: readonly (Element | undefined)[]
  readonly texts: readonly string[]
  /** The text of the first cell, in one piece whatever elements style its parts. */
  readonly name: string
  /** The text in the last column whose headings match. Tools put the counts after the bar and the percentage. */
  readonly under: (heading: RegExp) => string | undefined
}

const PIECE_LENGTH = 32 * 1024

/** A table that has a `thead`, as small tables that each repeat it. One tree of 100,000 rows takes gigabytes. */
export function tableInPieces(markup: string, startTag: RegExp): string[] {
  const start = markup.search(startTag)
  if (start < 0) return []
  const body = markup.indexOf('</thead>', start) + '</thead>'.length
  const [head, rows] = [markup.slice(start, body), markup.slice(body, markup.indexOf('</table', body))]
  const pieces: string[] = []
  for (let from = 0; from < rows.length;) {
    const next = rows.indexOf('<tr', from + PIECE_LENGTH)
    const to = next < 0 ? rows.length : next
    pieces.push(head + rows.slice(from, to))
    from = to
  }
  return pieces
}

/** The rows of a table that name a file or folder. Without a `thead`, the rows before them are the header. */
export function indexRows(table: Element | undefined, isEntry: (firstCell: Element) => boolean): IndexRow[] {
  const rows = table ? rowsOf(table) : []
  const entries = rows.filter(({ section, cells: [first] }) => section === 'tbody' && first && isEntry(first))
  const head = rows.filter(row => row.section === 'thead')
  const header = head.length > 0 ? head : rows.slice(0, entries[0]?.index ?? 0)
  const headings = Array.from(header.at(-1)?.cells ?? [], (_, column) =>
    header
      .flatMap(({ cells }) => (cells[column] ? cellKey(cells[column]) : []))
      .join(' ')
      .trim()
  )
  return entries.map(({ cells }) => {
    const texts = Array.from(cells, cell => (cell ? cellText(cell) : ''))
    const under = (heading: RegExp): string | undefined => texts[headings.findLastIndex(one => heading.test(one))]
    return { headings, cells, texts, name: cells[0] ? DomUtils.textContent(cells[0]).trim() : '', under }
  })
}
