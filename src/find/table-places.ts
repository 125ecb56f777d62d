import type { Element } from 'domhandler'
import { looksNumeric } from '../numbers/parse.js'
import type { Table } from '../page/headers.js'
import { cellText, distinctCells, isBlank, type Row } from '../page/table.js'
import { keyOf } from '../page/text.js'
import { everyPair, type Candidate } from './candidate.js'
import { cheapestFirst, COST } from './cost.js'
import { containing, firstTexts } from './steps.js'
import { costOfName, flat, hasStamp, wordsOf } from './wording.js'

/** Under these headers, a number is the name of its row. */
const KEY_HEADER =
  /\b(?:code|status|percentile|quantile|shard|port|size|threads|users|level|priority|version|year|n)\b/i
const JUDGING_HEADER =
  /\b(?:status|state|result|outcome|verdict|trend|grade|rating|message|notes?|comments?|author|owner)\b/i

function columnsOf(table: Table, column: number): Candidate[] {
  const headings = table.headingsOf(column).map(flat)
  const costOf = (heading: string): number =>
    /^[\d.]+ ?%$|^[1-5]\d\d$|^[%#]$/.test(heading)
      ? COST.numberedName
      : Math.min(costOfName(heading, 0), wordsOf(heading).length > 0 && !/\d/.test(heading) ? 1 : Infinity)
  const paths = headings.map((_, from) => headings.slice(from)).reverse()
  const named = paths.map(path => ({
    keys: { column: path.join(' / ') },
    cost: path.reduce((total, heading) => total + costOf(heading), (path.length - 1) / 4)
  }))
  return cheapestFirst(named)
}

interface Name {
  readonly cell: Element
  readonly text: string
  readonly cost: number
}

function namesOf(table: Table, row: Row, own: Element): Name[] {
  const cells = distinctCells(row).filter(cell => !isBlank(cell))
  const names = cells.slice(0, 12).flatMap((cell, index) => {
    if (cell === own) return []
    const text = flat(cellText(cell))
    const header = table.headingsOf(row.cells.indexOf(cell)).join(' ')
    const isFirst = index === 0
    const isNumberedKey = isFirst && /^[\d.]+ ?%?$/.test(text) && (cell.name === 'th' || KEY_HEADER.test(header))
    if (isNumberedKey && !hasStamp(text)) return [{ cell, text, cost: COST.field }]
    const isPlaceholder = /^(?:n\/?a|nan|none|null)$/i.test(text) && !isFirst
    const judges = !isFirst && JUDGING_HEADER.test(header)
    const cost = isPlaceholder ? Infinity : costOfName(text, isFirst ? 2 : COST.doubtful) + (judges ? COST.doubtful : 0)
    const follows = index > cells.indexOf(own)
    return [
      { cell, text, cost: cost + index / 4 + (follows ? 1 : 0) + (isFirst && JUDGING_HEADER.test(header) ? 1 : 0) }
    ]
  })
  return names
}

/** Rows that have a cell with this cell's words. */
function rowsContaining({ cell }: Name): Candidate[] {
  return containing(firstTexts(cell)[0]?.text ?? '', COST.doubtful).map(({ css, cost }) => ({
    keys: { select: `tr:has(> ${cell.name}${css})` },
    cost: cost + COST.nearbyText
  }))
}

/** The first row of that name under a title that spans the table. */
function sectionsOf(table: Table, row: Row): Candidate[] {
  const above = table.rows.slice(0, table.rows.indexOf(row))
  const title = above.findLast(other => distinctCells(other).filter(cell => !isBlank(cell)).length === 1)
  const texts = title ? containing(firstTexts(title.element)[0]?.text ?? '') : []
  return texts.map(({ css, cost }) => ({ keys: { select: `tr${css} ~ tr`, pick: 'first' }, cost: cost + COST.field }))
}

function rowsOf(table: Table, row: Row, cell: Element): Candidate[] {
  const names = namesOf(table, row, cell)
  const usable = cheapestFirst(names).slice(0, 3)
  const byName = usable.map(({ text, cost }) => ({ keys: { row: text }, cost }))
  const isShared = ({ text }: Name): boolean => table.rowsWith(keyOf(text)).length > 1
  const narrowed = usable.filter(isShared).flatMap(name => {
    const others = usable
      .filter(other => other !== name)
      .flatMap(other => rowsContaining(other).map(one => ({ ...one, cost: one.cost + other.cost })))
    return everyPair([...others, ...sectionsOf(table, row)], [{ keys: { row: name.text }, cost: name.cost }])
  })
  const data = table.rows.slice(table.firstDataRow)
  const [first] = names
  const isTotal = table.isTotal(row)
  // "Total (12 files)" is found by its words.
  const byPart = first && first.cost >= COST.numberedName && !looksNumeric(first.text) ? rowsContaining(first) : []
  const isUnnamed = !first || isBlank(row.cells[0] ?? cell)
  const ends: Candidate[] = [
    { keys: {}, cost: data.length === 1 ? 2.5 : COST.end },
    ...(row === data.at(-1)
      ? [{ keys: { row: 'last' }, cost: isTotal ? 2 : isUnnamed ? COST.field : COST.end - 1 }]
      : []),
    ...(row === data[0] ? [{ keys: { row: 'first' }, cost: COST.end - 1 }] : [])
  ]
  const partial = byPart.map(({ keys, cost }) => ({
    keys: isTotal ? { ...keys, row: 'last' } : keys,
    cost: cost - 1.5
  }))
  return [...byName, ...narrowed, ...partial, ...ends]
}

/** The ways to name a cell by its row and column. */
export function placesInTable(table: Table, cell: Element): Candidate[] {
  const row = table.rows.find(({ element }) => element === cell.parent)
  if (!row) return []
  const rows = rowsOf(table, row, cell)
  const isHeaded = table.firstDataRow > 0 && table.rows.indexOf(row) >= table.firstDataRow
  const columns = isHeaded ? columnsOf(table, row.cells.indexOf(cell)) : []
  const byRowAlone = rows.filter(({ keys }) => keys.row !== undefined)
  return [...everyPair(rows, columns), ...everyPair(byRowAlone, [{ keys: {}, cost: columns.length > 0 ? 5 : 1.25 }])]
}
