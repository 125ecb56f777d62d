import type { Element } from 'domhandler'
import { cached } from '../../core/collections.js'
import { looksNumeric } from '../../core/numbers/parse.js'
import { Table } from '../tree/headers.js'
import { cellText, distinctCells, type TableRow } from '../tree/table.js'
import { textOf } from '../tree/text.js'
import { valueAt } from './json-paths.js'
import { lineageOf } from './selectors.js'
import type { Home, Sighting } from './sightings.js'
import { hasHeaders } from './table-places.js'
import { FILLER } from './wording.js'

const REACH = 200

/** Lower-case words without a plural's s, so that "failedTests" fits "Failed test". */
export function stemsOf(text: string): string[] {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .normalize()
      .match(/[\p{L}\p{M}\d]+/gu) ?? []
  return words.filter(word => !FILLER.test(word)).map(word => word.replace(/(?<=..)(?:ies|y|e?s|e)$/, ''))
}

/** Kept apart from the page's own tables, which must be laid out after the spots are marked. */
const tables = new WeakMap<Element, Table>()
const texts = new WeakMap<Element, string>()

function placeInTable(element: Element): { table: Table; row: TableRow; cell: Element } | undefined {
  const lineage = lineageOf(element)
  const [cell, holder] = [
    lineage.find(({ name }) => name === 'td' || name === 'th'),
    lineage.find(({ name }) => name === 'table')
  ]
  const table = holder && cached(tables, holder, () => new Table(holder))
  const row = cell?.parent ? table?.rowAt(cell.parent) : undefined
  return table && row && cell && row.index >= table.firstDataRow ? { table, row, cell } : undefined
}

export function headingsOver(element: Element): string[] {
  const place = placeInTable(element)
  return place && hasHeaders(place.table) ? place.table.headingsOf(place.row.cells.indexOf(place.cell)) : []
}

/** The first few cells with words in an element's row. */
export function namesOfRow(element: Element): string[] {
  const place = placeInTable(element)
  const texts = place
    ? distinctCells(place.row)
        .filter(other => other !== place.cell)
        .map(cellText)
    : []
  return texts.filter(text => /\p{L}/u.test(text) && !looksNumeric(text)).slice(0, 3)
}

/** The keys on the way to a value, and the texts beside each, which name the records. */
export function namesInData({ data, path }: Extract<Home, { kind: 'json' }>): string[] {
  return path.flatMap((key, depth) => {
    if (typeof key === 'string') return key
    const record = depth > 0 && depth < path.length - 1 ? valueAt(data.documents, path.slice(0, depth + 1)) : {}
    return Object.values(record as object)
      .slice(0, 20)
      .filter((value): value is string => typeof value === 'string' && value.length < 100)
  })
}

/** How many of a label's words stand near a figure. A quick measure, to choose which of thousands of zeros to try. */
export function wordsNear({ home, text, figure }: Sighting, label: string): number {
  const near = [
    text
      .slice(Math.max(0, figure.start - REACH), figure.start)
      .split('\n')
      .at(-1),
    text.slice(figure.end, figure.end + REACH).split('\n')[0]
  ]
  if (home.kind === 'json') near.push(...namesInData(home))
  else if (home.element.namespace !== undefined || home.element.name !== 'pre') {
    const holders = lineageOf(home.element)
      .slice(0, 3)
      .filter(({ name, children }) => children.length < 50 && !/^t(?:body|able)$/.test(name))
    near.push(
      ...holders.map(one =>
        cached(texts, one, () => `${Object.entries(one.attribs).join()} ${textOf(one).slice(0, REACH)}`)
      )
    )
    near.push(...headingsOver(home.element))
  }
  const all = near.join(' ').toLowerCase()
  return stemsOf(label).filter(stem => all.includes(stem)).length
}
