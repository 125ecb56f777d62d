import { append } from '../../core/collections.js'
import type { DateOrder } from '../../core/dates/dates.js'
import type { DecimalMark } from '../../core/numbers/digits.js'
import { unitNamed } from '../../core/numbers/units.js'
import { listOf, Problem, quote, quoteAll } from '../../core/problem.js'
import { cellOf, columnsOf, PLAIN_VALUE, type CsvColumns } from './csv-columns.js'
import { dateInCell, momentsOf, type CellDate } from './csv-dates.js'
import { decimalMarkIn, isBlank, quantityIn } from './csv-numbers.js'
import { atLine, type CsvRow, type CsvTable } from './csv.js'
import type { Observation, Observations, Observed } from './observations.js'

// A CSV of dates and values, as a spreadsheet or a script saved it.

export interface CsvOptions {
  /** The file's name without its extension: the measure's id, where nothing else names one. */
  readonly stem: string
  readonly measure?: string
  readonly unit?: string
  readonly decimal?: DecimalMark
  readonly dateOrder?: DateOrder
}

interface Target {
  readonly column: number
  readonly name: string
  readonly unit: string | null
}

/** "Build time (ms)" is the measure "Build time", in ms. */
function targetOf(header: string, column: number): Target {
  const [bracket = '', unit = null] = /[([]([^()[\]]{1,20})[)\]]$/.exec(header) ?? []
  return unitNamed(unit)
    ? { column, name: header.slice(0, -bracket.length).trim(), unit }
    : { column, name: header, unit: null }
}

function targetsOf({ headers, values, measure }: CsvColumns, options: CsvOptions, warnings: string[]): Target[] {
  const targets = values.map(column => targetOf(headers[column] ?? '', column))
  const [only, another] = targets
  if (!only) throw new Problem('no column holds numbers.')
  if (!another) {
    if (options.measure !== undefined) return [{ ...only, name: options.measure }]
    if (measure !== undefined || !PLAIN_VALUE.test(only.name)) return targets
    warnings.push(
      `No header names the measure, so it is named after the file: ${quote(options.stem)}. --measure names another.`
    )
    return [{ ...only, name: options.stem }]
  }
  const names = targets.map(target => target.name)
  if (measure !== undefined)
    throw new Problem(`several columns hold numbers: ${quoteAll(names)}. Name one of them "value".`)
  if (names.includes('') || new Set(names).size < names.length)
    throw new Problem(
      'several columns hold numbers, so each needs a header of its own. Quote numbers that have a decimal comma.'
    )
  const chosen = targets.filter(({ name }) => name.toLowerCase() === (options.measure ?? name).toLowerCase())
  if (chosen.length === 0) throw new Problem(`--measure must be one of the columns ${quoteAll(names)}.`)
  return chosen.map(target => ({ ...target, name: options.measure ?? target.name }))
}

/** Rows such as "Average" are skipped. A mistyped date, such as 2026-13-01, stops the import. */
function datedRows({ rows, date, clock }: CsvColumns, warnings: string[]): { row: CsvRow; date: CellDate }[] {
  const skipped: string[] = []
  const dated = rows.flatMap(row => {
    const text = `${cellOf(row, date)} ${cellOf(row, clock)}`.trim()
    const found = dateInCell(text)
    if (found) return { row, date: found }
    if (/^\W*\d/.test(text)) throw new Problem(`line ${row.line}: ${quote(text)} is not a date.`)
    skipped.push(String(row.line))
    return []
  })
  if (skipped.length > 0) warnings.push(`Lines without a date are left out: ${listOf(skipped, 5)}.`)
  return dated
}

/** Rows that each name their measure make one run for each moment, or more where a measure has several rows. */
function groupedIntoRuns(observations: readonly Observation[]): Observation[] {
  const [runs, counts] = [new Map<string, Observation[]>(), new Map<string, number>()]
  for (const one of observations) {
    const key = JSON.stringify([one.time, one.commit, one.values[0]?.name])
    counts.set(key, (counts.get(key) ?? 0) + 1)
    append(runs, JSON.stringify([one.time, one.commit, counts.get(key)]), one)
  }
  return [...runs.values()].map(parts => ({ ...(parts[0] as Observation), values: parts.flatMap(part => part.values) }))
}

export function importValues(table: CsvTable, options: CsvOptions): Observations {
  const columns = columnsOf(table)
  const warnings: string[] = []
  const targets = targetsOf(columns, options, warnings)
  const dated = datedRows(columns, warnings)
  const dates = dated.map(({ date }) => date)
  const moments = momentsOf(dates, options.dateOrder)
  let mark = options.decimal
  const cells = (): string[] => dated.flatMap(({ row }) => columns.values.map(column => cellOf(row, column)))
  const settle = (): DecimalMark => (mark ??= decimalMarkIn(cells(), table.delimiter))
  const observed = (row: CsvRow, { column, name, unit }: Target): Observed[] => {
    const cell = cellOf(row, column)
    const own = columns.measure === undefined ? name : cellOf(row, columns.measure).normalize()
    if (isBlank(cell) || own !== (options.measure ?? own)) return []
    if (!own) throw new Problem('the row names no measure.')
    const quantity = quantityIn(cell, settle)
    if (!quantity) throw new Problem(`${quote(cell)} is not a number. Mend the cell, or empty it.`)
    const stated = quantity.unit ?? (cellOf(row, columns.unit) || unit || options.unit || null)
    return [{ name: own, value: quantity.value, unit: stated }]
  }
  const observations = dated.map(({ row }, index): Observation => {
    const [time, commit] = [new Date(moments[index] ?? 0).toISOString(), cellOf(row, columns.commit) || null]
    return {
      time,
      commit,
      commitUrl: null,
      values: targets.flatMap(target => atLine(row, () => observed(row, target)))
    }
  })
  // Rows of one day keep their order, whichever way the file runs.
  if ((moments[0] ?? 0) > (moments.at(-1) ?? 0)) observations.reverse()
  const inOrder = observations
    .filter(one => one.values.length > 0)
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
  const ignored = columns.ignored.map(column => columns.headers[column] || `column ${column + 1}`)
  if (ignored.length > 0) warnings.push(`These columns are left out: ${quoteAll(ignored, 5)}.`)
  return { groups: new Map([['', columns.measure === undefined ? inOrder : groupedIntoRuns(inOrder)]]), warnings }
}
