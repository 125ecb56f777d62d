import type { Element } from 'domhandler'
import { looksNumeric } from '../../core/numbers/parse.js'
import { hasFigure } from './header-rows.js'
import { addsUp, isStatistic, mayBeTotal } from './row-sums.js'
import { cellKey, cellText, distinctCells, isBlank, type TableRow } from './table.js'
import { withoutSymbols } from './text.js'

const orWithRemark = (words: string): RegExp => new RegExp(`^(?:${words})(?:\\(.*\\)|:.*)?$`)

const TOTAL = orWithRemark(
  '(?:grand|sub-?|sous-)?totals?|gesamt(?:summe|ergebnis)?|insgesamt|(?:zwischen)?summe|total[eit]|(?:eind)?totaal|' +
    'totaux|totalg[ée]n[ée]ral|totalgeral|totalecomplessivo|razem|sumakońcowa|celkem|yhteensä|összesen|(?:genel)?toplam|' +
    'итого|всего|общийитог|[合总總総小][计計]|합계|총계|allfiles|σ|∑'
)
/** Words that could also name a function or a test. They mean the total only at the top or the bottom. */
const TOTAL_AT_EDGE = orWithRemark('sum|summ?a|somme|ialt|overall|aggregated?')
/** "Total warnings" is a total and "Total blocking time" is not, so such a row must add up to count as one. */
const PERHAPS_TOTAL = /\btotals?\b|^\W{0,3}(?:all|summary|sum|overall|combined|gesamt)\b/i
const NAME_WITHIN = 3
const AVERAGE = /^(?:average|avg\.?|mean|durchschnitt|mittelwert|moyenne)$/
const [MINIMUM, MAXIMUM] = [/^min(?:imum|\.)?$/, /^max(?:imum|\.)?$/]
const STATISTICS = [AVERAGE, MINIMUM, MAXIMUM, /^(?:median|std\.?dev\.?|stdev)$/]
/** As spreadsheets name the row under each group. */
const GROUP_TOTAL = /^(?:sub-?)?totals? | (?:(?:sub-?)?totals?|ergebnis):?$/i

const isClassed = (element: Element): boolean => /total/i.test(element.attribs.class ?? '')
const nameIn = (cell: Element | undefined): string => (cell ? withoutSymbols(cellKey(cell)) : '')

/** A row's first words. */
function labelOf(row: TableRow): Element | undefined {
  return row.cells.find(cell => cell && !isBlank(cell) && !looksNumeric(cellText(cell)))
}

function startsWithWords(row: TableRow): boolean {
  return row.cells.find(cell => cell && !isBlank(cell)) === labelOf(row)
}

const isOfStatistic = (row: TableRow): boolean => STATISTICS.some(name => name.test(nameIn(labelOf(row))))

function labelFits(row: TableRow | undefined, pattern: RegExp): boolean {
  const label = row && labelOf(row)
  return !!label && pattern.test(cellText(label))
}

/** `sure`: class="total", or "Total" at the top or bottom. `named`: "Total" between rows. `mentioned`: "North | Total". */
type Mark = 'sure' | 'named' | 'mentioned' | undefined

function markOf(row: TableRow, isAtEdge: boolean): Mark {
  if (isClassed(row.element) || (row.cells.length > 1 && distinctCells(row).every(isClassed))) return 'sure'
  const isMentioned = row.cells.slice(0, NAME_WITHIN).some(cell => TOTAL.test(nameIn(cell)))
  const name = isMentioned || isAtEdge ? nameIn(labelOf(row)) : ''
  if (isAtEdge && (TOTAL.test(name) || TOTAL_AT_EDGE.test(name))) return 'sure'
  if (!isMentioned) return undefined
  return TOTAL.test(name) ? 'named' : 'mentioned'
}

/** Between rows, "total" may be a test's name. Such a row is dropped only if it can be the total of those next to it. */
function withoutMarked(rows: readonly TableRow[]): TableRow[] {
  const bottom = rows.findLastIndex(row => hasFigure(row) && !isOfStatistic(row))
  const marks = rows.map((row, index) => markOf(row, index === 0 || index === bottom || index === rows.length - 1))
  const marked = marks.flatMap((mark, index) => (mark ? index : []))
  const totals = marked.filter((index, at) => {
    const before = rows.slice((marked[at - 1] ?? -1) + 1, index)
    const after = rows.slice(index + 1, marked[at + 1])
    const isBesideAnother = marks[index - 1] ?? marks[index + 1]
    if (marks[index] === 'sure' || (marks[index] === 'named' && isBesideAnother)) return true
    const groups = marks[index] === 'named' ? [before, after, [...before, ...after]] : [before, after]
    return (before.length === 0 && index > 0) || groups.some(group => mayBeTotal(rows[index] as TableRow, group))
  })
  const dropped = new Set(totals)
  return rows.filter((_, index) => !dropped.has(index))
}

/** Leaves out an average at the bottom, or a block with a minimum and a maximum, where the figures bear it out. */
function withoutStatistics(rows: TableRow[]): TableRow[] {
  const end = rows.findLastIndex(row => !isOfStatistic(row)) + 1
  const data = rows.slice(0, end)
  const named = (name: RegExp): TableRow | undefined => rows.slice(end).find(row => name.test(nameIn(labelOf(row))))
  const [average, minimum, maximum] = [AVERAGE, MINIMUM, MAXIMUM].map(named)
  const hasAverage = average && isStatistic(average, data, 'mean')
  return hasAverage || (minimum && maximum && isStatistic(maximum, data, 'max')) ? data : rows
}

/** "North Total", "South Total": each group must end in one that adds it up. */
function withoutGroupTotals(rows: TableRow[]): TableRow[] {
  if (!labelFits(rows.at(-1), GROUP_TOTAL)) return rows
  const ends = rows.flatMap((row, index) => (labelFits(row, GROUP_TOTAL) ? index : []))
  const allAddUp = ends.every((end, at) => addsUp(rows[end] as TableRow, rows.slice((ends[at - 1] ?? -1) + 1, end)))
  return ends.length > 1 && allAddUp ? rows.filter(row => !labelFits(row, GROUP_TOTAL)) : rows
}

function isUnmarkedTotal(row: TableRow, others: readonly TableRow[]): boolean {
  // A missing name suggests a total only if all other rows have one.
  const isUnnamed = !startsWithWords(row) && others.length > 1 && others.every(startsWithWords)
  return (
    (isUnnamed || labelFits(row, PERHAPS_TOTAL) || /summary/i.test(row.element.attribs.class ?? '')) &&
    addsUp(row, others)
  )
}

/** The data rows less the footer and those that give a total. */
export function withoutTotals(rows: readonly TableRow[]): TableRow[] {
  const plain = withoutGroupTotals(withoutStatistics(withoutMarked(rows.filter(row => row.section !== 'tfoot'))))
  const [first, last] = [plain[0], plain.at(-1)]
  if (last && isUnmarkedTotal(last, plain.slice(0, -1))) plain.pop()
  else if (first && isUnmarkedTotal(first, plain.slice(1))) plain.shift()
  return plain
}
