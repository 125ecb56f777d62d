import { warning } from '../core/measure.js'
import type { Better, Measure, Note, Rules, Tolerance } from '../core/model.js'
import type { Quantity } from '../core/numbers/parse.js'
import { convert, unitNamed } from '../core/numbers/units.js'
import { Problem } from '../core/problem.js'
import type { Settings, TypedTolerance } from './types.js'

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

function toleranceIn(unit: string | null, typed: TypedTolerance, settings: Settings): Tolerance {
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

function withLayer(rules: Rules, settings: Settings, { unit, isRate }: Measure): Rules {
  const bound = (key: 'green' | 'orange'): number | null =>
    settings[key] ? amountIn(unit, settings[key], key, settings) : null
  const green = bound('green') ?? rules.green
  // A new `green` drops an inherited `orange`, which might now lie on its wrong side.
  const orange = settings.green ? bound('orange') : (bound('orange') ?? rules.orange)
  const implied = impliedBetter(green, orange)
  // `benchmark/*: { better: lower }` is meant for the times among the benchmarks.
  const typed = isRate && settings.id.includes('*') ? 'higher' : settings.better
  const better = typed ?? rules.better ?? implied
  if (implied && better !== implied) {
    throw fault(
      settings,
      `${better} is better, so \`orange\` must be ${better === 'higher' ? 'below' : 'above'} \`green\`. Swap them, or set \`better: ${implied}\`.`
    )
  }
  const tolerances = settings.tolerance?.map(one => toleranceIn(unit, one, settings)) ?? rules.tolerances
  return { better, green, orange, tolerances, gate: settings.gate ?? rules.gate }
}

/** A measure's own rules under the layers of settings that apply to it, the last one winning. */
export function rulesUnder(measure: Measure, layers: readonly Settings[]): Rules {
  const rules = layers.reduce((under, settings) => withLayer(under, settings, measure), measure.rules)
  const needy = layers.findLast(({ green, orange, tolerance }) => green ?? orange ?? tolerance?.length)
  if (needy && rules.better === null) {
    throw fault(needy, 'the rule needs a direction. Add `better: higher` or `better: lower`.')
  }
  return rules
}

/** The first unit that the rules name, as in `green: 2.5s`. A tolerance of `5%` is a share and names none. */
export function unitOfRules(layers: readonly Settings[]): string | null {
  const amounts = layers.flatMap(({ green, orange, tolerance = [] }) => [green, orange, ...tolerance])
  const units = amounts.flatMap(amount => (typeof amount === 'string' ? [] : (amount?.unit ?? [])))
  return units.find(unit => unit !== '%') ?? null
}

/** `green: 0.8` on a percentage passes nearly anything, and was probably meant as 80%. */
export function fractionWarnings(measures: readonly Measure[], layersOf: (measure: Measure) => Settings[]): Note[] {
  const percentages = measures.filter(({ unit, rules }) => unit === '%' && rules.better === 'higher')
  return [...new Set(percentages.flatMap(layersOf))].flatMap(settings => {
    const isFraction = (bound?: Quantity): boolean => bound?.unit === null && bound.value > 0 && bound.value <= 1
    const key = (['green', 'orange'] as const).find(name => isFraction(settings[name]))
    const value = key && settings[key]?.value
    if (!value) return []
    const meant = Number((value * 100).toPrecision(12))
    const cause = `\`${key}: ${value}\` means ${value}% here. Write ${meant} for ${meant}%, or ${value}% if that is meant.`
    return warning(fault(settings, cause).message)
  })
}
