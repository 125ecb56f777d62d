import { isTag, type Element } from 'domhandler'
import { LIMITS } from '../limits.js'
import { Problem } from '../problem.js'
import { Gap } from './gap.js'
import { keyOf, textOf } from './text.js'

/** Titles and headers are looked for in this many rows from the top. */
export const HEADER_WITHIN = 30

export interface Row {
  readonly element: Element
  readonly section: string
  /** One entry for each column: a spanning cell stands in every place that it covers. */
  readonly cells: readonly (Element | undefined)[]
  /** Rows before or after this one were dropped from a large page. */
  readonly afterGap: boolean
  readonly beforeGap: boolean
}

const SECTIONS = ['thead', 'tbody', 'tfoot']

function spanOf(text: string | undefined, limit: number): number {
  const span = text === undefined ? 1 : parseInt(text, 10)
  return span >= 0 ? Math.min(span, limit) : 1
}

/** `rowspan="0"` reaches to the end of the section. */
export function rowspanOf(cell: Element): number {
  return spanOf(cell.attribs.rowspan, LIMITS.rowspan) || Infinity
}

export function cellsOf(row: Element): Element[] {
  return row.children.filter((node): node is Element => isTag(node) && (node.name === 'td' || node.name === 'th'))
}

/** A cell's own text: a table inside it is not part of its name. */
export function cellText(cell: Element): string {
  return textOf(cell, inner => inner.name === 'table')
}

export function cellKey(cell: Element): string {
  const [only, other] = cell.children
  return keyOf(only?.type === 'text' && !other ? only.data : cellText(cell))
}

export function distinctCells(row: Row): Element[] {
  return row.cells.filter((cell, index): cell is Element => !!cell && cell !== row.cells[index - 1])
}

export function isBlank(cell: Element): boolean {
  return cellKey(cell) === '' && !cell.children.some(node => isTag(node) && node.name === 'table')
}

function rowsOfSection(section: Element, name: string, onSpan: (places: number) => void): Row[] {
  const rows: Row[] = []
  const reaching: { cell: Element; until: number }[] = []
  const dropsRows = (node: unknown): boolean => node instanceof Gap && node.counts.has('tr')
  let [index, afterGap] = [0, false]
  for (const element of section.children) {
    if (dropsRows(element)) {
      afterGap = true
      const last = rows.pop()
      if (last) rows.push({ ...last, beforeGap: true })
    }
    if (!isTag(element) || element.name !== 'tr') continue
    const cells = reaching.map(({ cell, until }) => (until > index ? cell : undefined))
    const own = cellsOf(element)
    let column = 0
    for (const cell of own) {
      while (cells[column]) column++
      const until = index + rowspanOf(cell)
      for (let left = spanOf(cell.attribs.colspan, LIMITS.colspan) || 1; left > 0; left--, column++) {
        cells[column] ??= cell
        if (until > index + 1) reaching[column] = { cell, until }
      }
    }
    onSpan(cells.length - own.length)
    index++
    if (own.every(isBlank)) continue
    rows.push({ element, section: name, cells, afterGap, beforeGap: false })
    afterGap = false
  }
  return rows
}

/** A table's rows as a browser lays them out: head first, foot last. Empty rows are left out. */
export function rowsOf(table: Element): Row[] {
  let spanned = 0
  const onSpan = (places: number): void => {
    spanned += places
    if (spanned > LIMITS.spannedCells) {
      throw new Problem(
        `a table's colspan and rowspan cover more than the limit of ${LIMITS.spannedCells / 1e6} million cells.`
      )
    }
  }
  const sections = table.children.filter(isTag)
  // XHTML has no implied tbody.
  return SECTIONS.flatMap(name =>
    [...sections.filter(section => section.name === name), ...(name === 'tbody' ? [table] : [])].flatMap(section =>
      rowsOfSection(section, name, onSpan)
    )
  )
}
