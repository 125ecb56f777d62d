import type { Element } from 'domhandler'
import { looksNumeric, parseExactly } from '../numbers/parse.js'
import { cellKey, cellText, distinctCells, isBlank, type Row } from './table.js'
import { withoutSymbols } from './text.js'

const orWithRemark = (words: string): RegExp => new RegExp(`^(?:${words})(?:\\(.*\\)|:.*)?$`)

const TOTAL = orWithRemark(
  '(?:grand|sub-?)?totals?|gesamt(?:summe|ergebnis)?|insgesamt|summe|total[ei]|totaal|totalt|totaux|totalg[ée]n[ée]ral|' +
    'razem|celkem|yhteensä|toplam|итого|всего|合计|合計|总计|總計|総計|합계|총계|allfiles'
)
/** Words that could also name a function or a test. They mean the total only at the top or the bottom. */
const TOTAL_AT_EDGE = orWithRemark('sum|suma|overall|aggregated?')
/** "Total warnings" is a total and "Total blocking time" is not: the figures tell. */
const PERHAPS_TOTAL = /\btotals?\b|^(?:all|summary|sum|gesamt)\b/i

const isClassed = (element: Element): boolean => /total/i.test(element.attribs.class ?? '')

function labelOf(row: Row): Element | undefined {
  const first = row.cells.find(cell => cell && !isBlank(cell))
  return first && !looksNumeric(cellText(first)) ? first : undefined
}

function isMarked(row: Row, label: Element | undefined, isAtEdge: boolean): boolean {
  const key = label ? withoutSymbols(cellKey(label)) : ''
  if (row.section === 'tfoot' || TOTAL.test(key) || (isAtEdge && TOTAL_AT_EDGE.test(key))) return true
  return isClassed(row.element) || (row.cells.length > 1 && distinctCells(row).every(isClassed))
}

function addsUp(row: Row, others: readonly Row[]): boolean {
  const valueOf = (cell: Element | undefined): number | undefined => cell && parseExactly(cellText(cell))?.value
  return row.cells.some((cell, column) => {
    const total = valueOf(cell)
    const sum = (): number => others.reduce((added, other) => added + (valueOf(other.cells[column]) ?? 0), 0)
    return !!total && Math.abs(sum() - total) <= Math.abs(total) * 1e-9
  })
}

/** The data rows less the footer and those that give a total. */
export function withoutTotals(rows: readonly Row[]): Row[] {
  const body = rows.filter(row => row.section !== 'tfoot')
  const plain = body.filter((row, index) => !isMarked(row, labelOf(row), index === 0 || index === body.length - 1))
  const isTotal = (row: Row): boolean => {
    const [label, others] = [labelOf(row), plain.filter(other => other !== row)]
    // A row without a name stands out only among rows that have one.
    const standsOut = label ? PERHAPS_TOTAL.test(cellText(label)) : others.length > 1 && others.every(labelOf)
    return standsOut && addsUp(row, others)
  }
  const total = [plain.at(-1), plain[0]].find(row => row && isTotal(row))
  return plain.filter(row => row !== total)
}
