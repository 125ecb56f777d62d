import { combineValues } from '../../core/measure.js'
import type { Combine } from '../../core/model.js'
import type { Quantity } from '../../core/numbers/parse.js'
import { convert, unitNamed } from '../../core/numbers/units.js'
import { Problem } from '../../core/problem.js'

/** In milliseconds or bytes, so that a page that goes from `900 ms` to `1.2 s` still compares. */
export function inBaseUnit(quantity: Quantity): Quantity {
  const base = unitNamed(quantity.unit)?.base ?? null
  return { value: convert(quantity.value, quantity.unit, base) ?? quantity.value, unit: base }
}

/** A bare number is taken to be in `unit` already. */
export function inUnit(quantity: Quantity, unit: string | null): Quantity {
  if (unit === null) return inBaseUnit(quantity)
  const isNamed = quantity.unit === null || (quantity.unit === '%' && !unitNamed(unit))
  const value = isNamed ? quantity.value : convert(quantity.value, quantity.unit, unit)
  if (value === undefined) {
    throw new Problem(
      `the figure is in ${quantity.unit}, which does not convert to the measure's unit, ${unit}. Check \`unit\`, or take the bare number with \`match\`.`
    )
  }
  return { value, unit }
}

/** The unit that these quantities share. A bare 0 goes with any, and a bare number with percentages. */
export function commonUnit(quantities: readonly Quantity[]): string | null {
  const units = new Set(quantities.filter(({ value, unit }) => unit !== null || value !== 0).map(({ unit }) => unit))
  if (units.has('%')) units.delete(null)
  if (units.size > 1) {
    const names = [...units].map(unit => unit ?? 'no unit').join(', ')
    throw new Problem(`the figures are in different units (${names}). Set \`unit\`, or narrow the reading.`)
  }
  return [...units][0] ?? null
}

export function combineQuantities(how: Combine, quantities: readonly Quantity[]): Quantity {
  const values = quantities.map(quantity => quantity.value)
  const value = combineValues(how, values)
  if (!Number.isFinite(value)) throw new Problem('the figures add up to more than a number can hold.')
  return { value, unit: commonUnit(quantities) }
}
