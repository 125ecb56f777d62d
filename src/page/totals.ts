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
const [MINIMUM, MAXIMUM] = [/^min(?:imum|\.)?$/, /^max(?:imum|\.)?$/]
const STATISTICS = [AVERAGE, MINIMUM, MAXIMUM, /^(?:median|std\.?dev\.?|stdev)$/]
/** As spreadsheets name the row under each group. */
const GROUP_TOTAL = /^(?:sub-?)?totals? | (?:(?:sub-?)?totals?|ergebnis):?$/i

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

type Summarise = (values: readonly number[]) => number

const sum: Summarise = values => values.reduce((added, value) => added + value, 0)
const mean: Summarise = values => sum(values) / values.length
const largest: Summarise = values => values.reduce((most, value) => Math.max(most, value), -Infinity)

/** Whether one of a row's figures is what `summarise` makes of those in the other rows. */
function summarises(row: Row, others: readonly Row[], summarise = sum, slack = 1e-9): boolean {
  return row.cells.some((cell, column) => {
    const own = valueIn(cell)
    const theirs = (): number[] => others.map(other => valueIn(other.cells[column]) ?? 0)
    return !!own && Math.abs(summarise(theirs()) - own) <= Math.abs(own) * slack
  })
}

/** Leaves out an average at the bottom, or a block with a minimum and a maximum, where the figures bear it out. */
function withoutStatistics(rows: Row[]): Row[] {
  const end = rows.findLastIndex(row => !STATISTICS.some(name => name.test(nameIn(labelOf(row))))) + 1
  const data = rows.slice(0, end)
  const named = (name: RegExp): Row | undefined => rows.slice(end).find(row => name.test(nameIn(labelOf(row))))
  const [average, minimum, maximum] = [AVERAGE, MINIMUM, MAXIMUM].map(named)
  const hasAverage = average && summarises(average, data, mean, 0.01)
  return hasAverage || (minimum && maximum && summarises(maximum, data, largest)) ? data : rows
}

/** "North Total", "South Total": each group must end in one that adds it up. */
function withoutGroupTotals(rows: Row[]): Row[] {
  const isNamed = (row: Row | undefined): boolean => {
    const label = row && labelOf(row)
    return !!label && GROUP_TOTAL.test(cellText(label))
  }
  if (!isNamed(rows.at(-1))) return rows
  const ends = rows.flatMap((row, index) => (isNamed(row) ? index : []))
  const allAddUp = ends.every((end, at) => summarises(rows[end] as Row, rows.slice((ends[at - 1] ?? -1) + 1, end)))
  return ends.length > 1 && allAddUp ? rows.filter(row => !isNamed(row)) : rows
}

function isUnmarkedTotal(row: Row, others: readonly Row[]): boolean {
  const label = labelOf(row)
  // A row without a name stands out only among rows that have one.
  const standsOut = label ? PERHAPS_TOTAL.test(cellText(label)) : others.length > 1 && others.every(labelOf)
  return standsOut && summarises(row, others)
}

/** The data rows less the footer and those that give a total. */
export function withoutTotals(rows: readonly Row[]): Row[] {
  const body = rows.filter(row => row.section !== 'tfoot')
  const unmarked = body.filter((row, index) => !isMarked(row, index === 0 || index === body.length - 1))
  const plain = withoutGroupTotals(withoutStatistics(unmarked))
  const [first, last] = [plain[0], plain.at(-1)]
  if (last && isUnmarkedTotal(last, plain.slice(0, -1))) plain.pop()
  else if (first && isUnmarkedTotal(first, plain.slice(1))) plain.shift()
  return plain
}
