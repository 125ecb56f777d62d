import type { Cheerio, CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { flatText } from '../kit/text.js'

/** A table that lists findings. */
export interface FindingTable {
  /** The text of the heading before it, or of a table of one row that serves as a heading. */
  readonly title: string
  readonly headers: readonly string[]
  /** The cells of each row below the headers. */
  readonly rows: readonly Cheerio<Element>[]
}

/** Every table, in order. The rows of a table inside a cell are not the outer one's. */
export function tablesIn($: CheerioAPI): FindingTable[] {
  let title = ''
  return Array.from($('h1, h2, h3, h4, h5, table')).flatMap(element => {
    const sections = element.name === 'table' ? Array.from($(element).children()) : []
    const [first, ...rows] = sections.flatMap(section =>
      Array.from($(section).children('tr'), row => $(row).children())
    )
    if (rows.length === 0) title = flatText($(element))
    return first ? { title, headers: Array.from(first, header => flatText($(header))), rows } : []
  })
}

/** Finds a row's cell by its header. A column that the table lacks gives no cell, and so no text. */
export function column({ headers }: FindingTable, header: RegExp): (row: Cheerio<Element>) => Cheerio<Element> {
  const at = headers.findIndex(text => header.test(text))
  return row => row.eq(at < 0 ? row.length : at)
}

export function hasColumns({ headers }: FindingTable, ...wanted: RegExp[]): boolean {
  return wanted.every(header => headers.some(text => header.test(text)))
}
