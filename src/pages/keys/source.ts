import type { Reading, Source } from '../types.js'
import type { Quantity } from '../../core/numbers/parse.js'
import { convert } from '../../core/numbers/units.js'
import type { Page } from '../tree/page.js'
import type { Needs } from '../tree/prune.js'
import { isStreamable } from '../tree/selector.js'
import { keyOf } from '../tree/text.js'
import { Problem } from '../../core/problem.js'
import { needsText, readsTable } from './locate.js'
import { inBaseUnit, inUnit } from './quantities.js'
import { readQuantities, type PageFigure, type Quantities } from './reading.js'

/** A formula's values may measure other things than its result: bytes over seconds, say. */
function readValue(page: Page, name: string, reading: Reading, unit: string | null): Promise<Quantities> {
  const scale = (quantity: Quantity): Quantity =>
    convert(1, quantity.unit, unit) === undefined ? inBaseUnit(quantity) : inUnit(quantity, unit)
  return readQuantities(page, reading, reading.unit === undefined ? scale : undefined).catch((error: unknown) => {
    throw error instanceof Problem ? error.at(`value "${name}"`) : error
  })
}

/** What one page gives for a measure with `files`. */
export async function readSource(page: Page, { values, formula, unit }: Source): Promise<Quantities> {
  const named = new Map<string, Quantities>()
  for (const [name, reading] of values) {
    if (!formula) return readQuantities(page, { ...reading, unit: unit ?? undefined })
    named.set(name, await readValue(page, name, reading, unit))
  }
  const results = new Map<string, PageFigure>()
  if (!formula || [...named.values()].some(quantities => quantities.size === 0)) return results
  const rows = new Set([...named.values()].flatMap(quantities => [...quantities.keys()]))
  if (rows.size > 1) rows.delete('')
  for (const row of rows) {
    const operands = [...named].map(([name, quantities]): [string, number] => {
      const quantity = quantities.get(row) ?? quantities.get('')
      if (!quantity) throw new Problem(`value "${name}" is missing in one of the rows.`, `The row is "${row}".`)
      return [name, quantity.value]
    })
    const doubt = [...named.values()].find(quantities => quantities.get('')?.doubt)?.get('')?.doubt
    results.set(row, { value: formula(new Map(operands)), unit, doubt })
  }
  return results
}

/** How many matches from the start a reading needs: 1 for `pick: first`. Undefined if another key may reject some. */
function leadingCount({ select = '', pick, label, attribute, json, match }: Reading): number | undefined {
  if ([label, attribute, json, match].some(key => key !== undefined) || /last-|only-/i.test(select)) return undefined
  return pick === 'first' ? 1 : typeof pick === 'number' ? pick : undefined
}

/** What a large page must keep for these readings, or undefined when one of them needs all of it. */
export function needsOf(readings: readonly Reading[]): Needs | undefined {
  const [contents, elements, keys] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const leading = new Map<string, number>()
  for (const reading of readings) {
    const { select, row, column, label } = reading
    const count = leadingCount(reading)
    if (select !== undefined && !isStreamable(select)) return undefined
    if (readsTable(reading)) {
      if (row === undefined || reading.by !== undefined) return undefined
      for (const text of [row, column]) if (text !== undefined) keys.add(keyOf(text))
      if (select !== undefined) elements.add(select)
    } else if (select === undefined) return undefined
    else if (count) leading.set(select, Math.max(count, leading.get(select) ?? 0))
    else (label !== undefined || needsText(reading) ? contents : elements).add(select)
  }
  const rows = readings.flatMap(({ row }) => row ?? [])
  const rowKeys = rows.includes('first') || rows.includes('last') ? undefined : new Set(rows.map(keyOf))
  return { contents: [...contents], leading, elements: [...elements], tableKeys: keys.size > 0 ? keys : null, rowKeys }
}
