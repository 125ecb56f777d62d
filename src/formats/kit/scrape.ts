import { plainCharacters } from '../../core/numbers/digits.js'
import { parseExactly } from '../../core/numbers/parse.js'
import { convert } from '../../core/numbers/units.js'
import type { Page } from '../../pages/tree/page.js'
import { rowsOf } from '../../pages/tree/table.js'
import { textOf } from '../../pages/tree/text.js'
import { quote } from '../../core/problem.js'
import { cellsAt } from '../../pages/keys/cells.js'
import { misread } from '../format.js'

export interface Ratio {
  readonly covered: number
  readonly total: number
}

/** A whole number, grouped in any locale's way. */
const COUNT = String.raw`\d{1,3}(?:[.,' ]\d{2,3})*[.,' ]\d{3}(?!\d)|\d+`
const ONLY_COUNT = new RegExp(`^(?:${COUNT})$`)
const FRACTION = new RegExp(String.raw`(?<![\d.,])(${COUNT}) ?/ ?(${COUNT})`)

export function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw misread(`it does not show ${what}`)
  return value
}

export function count(text: string | undefined, what: string): number {
  const plain = plainCharacters(required(text, what)).trim()
  if (!ONLY_COUNT.test(plain)) throw misread(`it shows no whole number for ${what}`, `The text is ${quote(plain)}.`)
  return Number(plain.replace(/\D/g, ''))
}

export function optionalCount(text: string | undefined, what: string): number | undefined {
  return text === undefined ? undefined : count(text, what)
}

/** `12/14`, wherever it stands in the text. */
export function fraction(text: string | undefined): Ratio | undefined {
  const [, covered, total] = FRACTION.exec(plainCharacters(text ?? '')) ?? []
  return covered === undefined ? undefined : ratio(covered, total, 'a fraction')
}

/** Undefined when the page has neither count. */
export function ratio(covered: string | undefined, total: string | undefined, what: string): Ratio | undefined {
  if (covered === undefined && total === undefined) return undefined
  return { covered: count(covered, `the covered part of ${what}`), total: count(total, `the total of ${what}`) }
}

/** A time in milliseconds, or undefined when the text is none. A bare number is in `unit`. */
export function milliseconds(text: string | undefined, unit: string, mark: '.' | ',' = '.'): number | undefined {
  const time = parseExactly(text ?? '', () => mark)
  return time && convert(time.value, time.unit ?? unit, 'ms')
}

/** Seconds as a program prints them in any locale, in milliseconds. Its last mark is the decimal one. */
export function secondsIn(text: string | undefined): number | undefined {
  if (/^\d{1,9}(?:\.\d+)?$/.test(text ?? '')) return convert(Number(text), 's', 'ms')
  return milliseconds(text, 's', /,[^.]*$/.test(text ?? '') ? ',' : '.')
}

/** A pattern for a heading that starts with these words, whatever anchors and icons stand before them. */
export function heading(words: string): RegExp {
  return new RegExp(String.raw`<h[1-6][^<>]*>(?:\s*<[^<>]*>){0,4}\s*(?:${words})`)
}

/** The first table's texts, with a spanning cell in each place that it covers. */
export function grid(page: Page): string[][] {
  const [table] = page.tables
  return table ? rowsOf(table).map(row => Array.from(row.cells, one => (one ? textOf(one) : ''))) : []
}

/** The texts at a row and a column: several when the heading spans or repeats. */
export function cells(page: Page, row: string | undefined, column: string): string[] {
  return [...cellsAt(page, { row, column })].map(match => match.text)
}

/** The first cell under any of these headings. */
export function cell(page: Page, row: string, ...columns: string[]): string | undefined {
  return columns.flatMap(column => cells(page, row, column))[0]
}

export function textAt(page: Page, selector: string): string | undefined {
  const [element] = page.select(selector)
  return element && textOf(element)
}

/** What a reader sees, with `\n` between blocks and cells. */
export function visibleText(page: Page): string {
  return plainCharacters(textOf(page.root))
}

/** The rest of the line that starts with `label`, or the next line when the label stands alone. */
export function after(text: string, label: string): string | undefined {
  return new RegExp(String.raw`^${label}(?: ?:\s*|\n)(.*)`, 'im').exec(text)?.[1]
}

/** The digits in front of some words, as in `3 errors`. */
export function before(text: string, words: string): string | undefined {
  return new RegExp(String.raw`(?<![\d.,])(${COUNT})\s+${words}`, 'i').exec(text)?.[1]
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** In whole milliseconds. A report that states no time has no duration, which is not 0. */
export function totalTime(times: readonly (number | undefined)[], msEach = 1): number | undefined {
  const stated = times.filter(time => time !== undefined)
  return stated.length > 0 ? Math.round(sum(stated) * msEach) : undefined
}

export function occurrences(text: string, pattern: RegExp): number {
  const search = new RegExp(pattern, `${pattern.flags}g`)
  let found = 0
  while (search.test(text)) found++
  return found
}
