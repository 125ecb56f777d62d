import type { Better, Rules, Tolerance } from '../core/model.js'
import type { Quantity } from '../core/numbers/parse.js'
import { convert, unitNamed } from '../core/numbers/units.js'
import { Problem } from '../core/problem.js'
import type { Settings } from './types.js'

function fault({ place, id }: Settings, cause: string): Problem {
  return new Problem(`${place}: measures.${id}: ${cause}`)
}

function amountIn(unit: string | null, amount: Quantity, key: string, settings: Settings): number {
  const isName = amount.unit === null || (amount.unit === '%' && unit === null)
  const value = isName ? amount.value : convert(amount.value, amount.unit, unit)
  if (value !== undefined) return value
  const has = unit === null ? 'has no unit. Set `unit`' : `is in ${unit}. Use that unit`
  throw fault(settings, `\`${key}\` is in ${amount.unit}, but the measure ${has}, or write a bare number.`)
}

function toleranceIn(unit: string | null, typed: Quantity | 'noise' | 'runner-noise', settings: Settings): Tolerance {
  if (typed === 'noise') return { kind: 'noise' }
  if (typed === 'runner-noise') return { kind: 'noise', runner: true }
  const isShare = unitNamed(typed.unit)?.base === '%' && unitNamed(unit)?.base !== '%'
  if (isShare) return { kind: 'relative', percent: typed.value }
  return { kind: 'absolute', amount: amountIn(unit, typed, 'tolerance', settings) }
}

function impliedBetter(green: number | null, orange: number | null): Better | null {
  if (green === null || orange === null || green === orange) return null
  return green > orange ? 'higher' : 'lower'
}

function withLayer(rules: Rules, settings: Settings, unit: string | null): Rules {
  const bound = (key: 'green' | 'orange'): number | null =>
    settings[key] ? amountIn(unit, settings[key], key, settings) : null
  const green = bound('green') ?? rules.green
  // A new `green` drops an inherited `orange`, which might now lie on its wrong side.
  const orange = settings.green ? bound('orange') : (bound('orange') ?? rules.orange)
  const implied = impliedBetter(green, orange)
  const better = settings.better ?? rules.better ?? implied
  if (implied && better !== implied) {
    throw fault(
      settings,
      `${better} is better, so \`orange\` must be ${better === 'higher' ? 'below' : 'above'} \`green\`. Swap them, or set \`better: ${implied}\`.`
    )
  }
  const tolerances = settings.tolerance?.map(typed => toleranceIn(unit, typed, settings)) ?? rules.tolerances
  return { better, green, orange, tolerances, gate: settings.gate ?? rules.gate }
}

/** A measure's own rules under the layers of settings that apply to it, the last one winning. */
export function rulesUnder(own: Rules, layers: readonly Settings[], unit: string | null): Rules {
  const rules = layers.reduce((under, settings) => withLayer(under, settings, unit), own)
  const needy = layers.findLast(({ green, orange, tolerance }) => green ?? orange ?? tolerance?.length)
  if (needy && rules.better === null) {
    throw fault(needy, 'the rule needs a direction. Add `better: higher` or `better: lower`.')
  }
  return rules
}
