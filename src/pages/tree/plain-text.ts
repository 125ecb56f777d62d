import { Document, Element, Text, type ChildNode, type ParentNode } from 'domhandler'
import { checkRoom, checkRoomToParse } from './memory.js'
import type { Tree } from './html.js'
import { appendChild } from './tree-adapter.js'

const RULER = /^[\s|+:=\u2500-\u257f-]*$/
const BAR = /[|│┃║]/
// eslint-disable-next-line no-control-regex -- terminals' colour codes start with the escape character
const COLOUR_CODE = /\x1b\[[\d;]*[A-Za-z]/g
/** For its nodes, and for its share of the table's indexes and matches. */
const BYTES_PER_CELL = 500
const BYTES_PER_LINE = 300

function withChildren<Parent extends ParentNode>(parent: Parent, children: readonly ChildNode[]): Parent {
  for (const child of children) appendChild(parent, child)
  return parent
}

const element = (name: string, children: readonly ChildNode[]): Element => withChildren(new Element(name, {}), children)

export function withoutColours(text: string): string {
  return text.replace(COLOUR_CODE, '')
}

export function parsePlainText(text: string): Tree {
  checkRoomToParse(text, { '\n': BYTES_PER_LINE / 3 })
  return { root: withChildren(new Document([]), [element('pre', [new Text(text)])]) }
}

export function tableFrom(rows: readonly string[][]): Element {
  const cellOf = (text: string): Element => element('td', [new Text(text.trim())])
  const rowOf = (cells: string[]): Element => element('tr', cells.map(cellOf))
  checkRoom(rows.reduce((nodes, cells) => nodes + cells.length + 1, 0) * BYTES_PER_CELL)
  return element('table', rows.map(rowOf))
}

/** In a table laid out with spaces, a line with cells missing has each under the header that it overlaps. */
function aligned(line: string, header: string): string[] {
  const cellsIn = (text: string): RegExpExecArray[] => [...text.matchAll(/\S(?: ?\S){0,1000}/g)]
  const [cells, headings] = [cellsIn(line), cellsIn(header)]
  const placed = headings.map(heading =>
    cells.filter(cell => cell.index < heading.index + heading[0].length && heading.index < cell.index + cell[0].length)
  )
  const fits = cells.length < headings.length && placed.every(found => found.length < 2)
  const isExact = fits && placed.flat().length === cells.length && new Set(placed.flat()).size === cells.length
  return isExact && cells.length > 1 ? placed.map(([cell]) => cell?.[0] ?? '') : cells.map(([cell]) => cell)
}

function cellsOfLines(lines: readonly string[]): string[][] {
  const isBarred = lines.filter(line => BAR.test(line)).length > 1
  if (isBarred) {
    const barred = lines.filter(line => BAR.test(line)).map(line => line.trim().split(BAR))
    const isFramed = barred.every(([first]) => first === '')
    return barred.map(cells => cells.slice(isFramed ? 1 : 0))
  }
  const header = lines.find(line => /\S {2}/.test(line.trim())) ?? ''
  // Log lines round a table are not rows of it.
  return lines
    .map(line => (line.includes('\t') ? line.split('\t') : aligned(line, header)))
    .filter(cells => cells.length > 1)
}

/** The tables in plain text: blocks of lines whose cells are set apart by bars, tabs or several spaces. */
export function tablesInText(text: string): Element[] {
  checkRoomToParse(text, { '\n': BYTES_PER_LINE })
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n[ \t]*\n/)
    .map(block => cellsOfLines(block.split('\n').filter(line => !RULER.test(line))))
    .filter(rows => rows.length > 0)
    .map(tableFrom)
}
