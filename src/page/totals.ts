import type { Element } from 'domhandler'
import { plainCharacters } from '../numbers/digits.js'
import { english, figuresIn, looksNumeric } from '../numbers/parse.js'
import { cellKey, cellText, distinctCells, isBlank, type Row } from './table.js'
import { withoutSymbols } from './text.js'

const orWithRemark = (words: string): RegExp => new RegExp(`^(?:${words})(?:\\(.*\\)|:.*)?$`)

const TOTAL = orWithRemark(
  '(?:grand|sub-?)?totals?|gesamt(?:summe|ergebnis)?|insgesamt|summe|total[ei]|totaal|totalt|totaux|totalg[ée]n[ée]ral|' +
    'razem|celkem|yhteensä|toplam|итого|всего|合计|合計|总计|總計|総計|합계|총계|allfiles|σ|∑'
)
/** Words that could also name a function or a test. They mean the total only at the top or the bottom. */
const TOTAL_AT_EDGE = orWithRemark('sum|suma|overall|aggregated?')
/** "Total warnings" is a total and "Total blocking time" is not: the figures tell. */
const PERHAPS_TOTAL = /\btotals?\b|^(?:all|summary|sum|gesamt)\b/i
const NAME_WITHIN = 3
const AVERAGE = /^(?:average|avg\.?|mean|durchschnitt|mittelwert|moyenne)$/

const isClassed = (element: Element): boolean => /total/i.test(element.attribs.class ?? '')
const nameIn = (cell: Element | undefined): string => (cell ? withoutSymbols(cellKey(cell)) : '')

function labelOf(row: Row): Element | undefined {
  const first = row.cells.find(cell => cell && !isBlank(cell))
  return first && !looksNumeric(cellText(first)) ? first : undefined
}

function isMarked(row: Row, isAtEdge: boolean): boolean {
  // The name may follow a row's number or a group's cell.
  if (row.cells.slice(0, NAME_WITHIN).some(cell => TOTAL.test(nameIn(cell)))) return true
  if (isAtEdge && TOTAL_AT_EDGE.test(nameIn(labelOf(row)))) return true
  return isClassed(row.element) || (row.cells.length > 1 && distinctCells(row).every(isClassed))
}

function valueIn(cell: Element | undefined): number | undefined {
  const text = cell ? cellText(cell) : ''
  const [figure] = looksNumeric(text) ? figuresIn(plainCharacters(text)) : []
  return figure?.read(english)
}

/** Whether one of a row's figures is the sum of those in the other rows, divided by `divisor`. */
function addsUp(row: Row, others: readonly Row[], divisor: number, slack: number): boolean {
  return row.cells.some((cell, column) => {
    const total = valueIn(cell)
    const sum = (): number => others.reduce((added, other) => added + (valueIn(other.cells[column]) ?? 0), 0)
    return !!total && Math.abs(sum() / divisor - total) <= Math.abs(total) * slack
  })
}

function isAverage(row: Row, others: readonly Row[]): boolean {
  return AVERAGE.test(nameIn(labelOf(row))) && addsUp(row, others, others.length, 0.01)
}

function isUnmarkedTotal(row: Row, others: readonly Row[]): boolean {
  const label = labelOf(row)
  // A row without a name stands out only among rows that have one.
  const standsOut = label ? PERHAPS_TOTAL.test(cellText(label)) : others.length > 1 && others.every(labelOf)
  return standsOut && addsUp(row, others, 1, 1e-9)
}

/** The data rows less the footer and those that give a total. */
export function withoutTotals(rows: readonly Row[]): Row[] {
  const body = rows.filter(row => row.section !== 'tfoot')
  const plain = body.filter((row, index) => !isMarked(row, index === 0 || index === body.length - 1))
  const [first, last] = [plain[0], plain.at(-1)]
  if (last && (isAverage(last, plain.slice(0, -1)) || isUnmarkedTotal(last, plain.slice(0, -1)))) plain.pop()
  else if (first && isUnmarkedTotal(first, plain.slice(1))) plain.shift()
  return plain
}
