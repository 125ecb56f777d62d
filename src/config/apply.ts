import { isOfChange } from '../core/families.js'
import { failedMeasure, hasRule, newMeasure } from '../core/measure.js'
import { NOISE_POINTS, type Measure, type Rules } from '../core/model.js'
import type { Measurements } from '../core/suite.js'
import { carryOver, convert, unitNamed } from '../core/numbers/units.js'
import { asProblem, listOf, Problem } from '../core/problem.js'
import { didYouMean } from '../core/spelling.js'
import type { Depth } from '../pages/sources/dated.js'
import type { Source } from '../pages/types.js'
import { rulesUnder } from './rules.js'
import type { Config, Settings } from './types.js'

const patternOf = (settings: Settings): string => (settings.each ? `${settings.id}/*` : settings.id)

/** What the stars of a pattern stand for in this id, or undefined when it does not match. */
function starredPart(pattern: string, id: string): string | undefined {
  const [first = '', ...middle] = pattern.split('*')
  const last = middle.pop()
  if (last === undefined || !id.startsWith(first) || !id.slice(first.length).endsWith(last)) return undefined
  const part = id.slice(first.length, id.length - last.length)
  let from = 0
  for (const piece of middle) {
    const at = part.indexOf(piece, from)
    if (at < 0) return undefined
    from = at + piece.length
  }
  return part
}

/** Finds the settings for an id: patterns from the most general to the most specific, then the exact id. */
export function layerFinder(settings: readonly Settings[]): (id: string) => Settings[] {
  const exact = new Map(settings.map(one => [one.id, one]))
  const specificity = (one: Settings): number => patternOf(one).replaceAll('*', '').length - (one.each ? 0.5 : 0)
  const patterns = settings.filter(one => patternOf(one).includes('*')).sort((a, b) => specificity(a) - specificity(b))
  return id => {
    const own = exact.get(id)
    const layers = patterns.filter(
      one => one !== own && !(isOfChange(id) && one.id.endsWith('*')) && starredPart(patternOf(one), id) !== undefined
    )
    return own ? [...layers, own] : layers
  }
}

function inUnit(measure: Measure, settings: Settings | undefined): Measure {
  if (settings?.unit === undefined) return measure
  const { unit } = settings
  const isRenamed = measure.unit === null || (!unitNamed(measure.unit) && !unitNamed(unit))
  if (!isRenamed && carryOver(1, measure.unit, unit) === undefined) {
    throw new Problem(
      `${settings.place}: measures.${settings.id}.unit: the measure is in ${measure.unit}, which does not convert to ${unit}.`
    )
  }
  const change = (value: number): number => convert(value, measure.unit, unit) ?? value
  const maybe = (value: number | null): number | null => (value === null ? null : change(value))
  const { green, orange, tolerances } = measure.rules
  const rules: Rules = {
    ...measure.rules,
    green: maybe(green),
    orange: maybe(orange),
    tolerances: tolerances.map(one => (one.kind === 'absolute' ? { ...one, amount: change(one.amount) } : one))
  }
  return {
    ...measure,
    unit,
    scaled: false,
    rules,
    value: maybe(measure.value),
    shares: measure.shares.map(share => ({ ...share, value: change(share.value) })),
    files: measure.unit === unit ? measure.files : measure.files.map(file => ({ ...file, value: maybe(file.value) }))
  }
}

function withLooks(measure: Measure, settings: Settings): Measure {
  const part = settings.id === measure.id ? undefined : starredPart(patternOf(settings), measure.id)
  return {
    ...measure,
    title: settings.title === undefined ? measure.title : part ? `${settings.title}: ${part}` : settings.title,
    icon: settings.icon ?? measure.icon,
    link: settings.link ?? measure.link,
    narrative: settings.narrative ?? measure.narrative,
    precision: settings.precision ?? measure.precision,
    addition: settings.combine && !measure.dated ? { kind: settings.combine } : measure.addition
  }
}

/** Without a value there may be no unit yet for the rules to be in. */
function unitOfRules(layers: readonly Settings[]): string | null {
  const amounts = layers.flatMap(({ green, orange, tolerance = [] }) => [green, orange, ...tolerance])
  return (
    amounts.flatMap(amount => (typeof amount === 'string' || amount?.unit === '%' ? [] : (amount?.unit ?? [])))[0] ??
    null
  )
}

function configured(measure: Measure, layers: readonly Settings[]): Measure {
  const shown = layers.reduce(withLooks, measure)
  try {
    const converted = inUnit(
      shown,
      layers.findLast(layer => layer.unit !== undefined)
    )
    const unit = converted.unit ?? (converted.value ? null : unitOfRules(layers))
    return { ...converted, unit, rules: rulesUnder(converted.rules, layers, unit) }
  } catch (error) {
    return { ...shown, value: null, error: measure.error ?? asProblem(error) }
  }
}

export function applySettings(measures: readonly Measure[], settings: readonly Settings[]): Measure[] {
  const layersOf = layerFinder(settings)
  return measures.map(measure => configured(measure, layersOf(measure.id)))
}

/** A stand-in for each rule whose measure never turned up: an error, or grey when it is optional. */
export function absentMeasures(measures: readonly Measure[], settings: readonly Settings[]): Measure[] {
  const layersOf = layerFinder(settings)
  const met = new Set(measures.flatMap(measure => layersOf(measure.id)))
  const ids = measures.filter(measure => !measure.error).map(measure => measure.id)
  const found = ids.length > 0 ? ` This run has ${listOf(ids)}.` : ''
  return settings
    .filter(one => !met.has(one) && !(one.optional && one.id.includes('*')))
    .map((one, index) => {
      if (one.optional || isOfChange(one.id)) return withLooks(newMeasure(one.id), one)
      const hint = (index < 50 && didYouMean(one.id, ids)) || found
      const cause = `${one.place}: measures.${one.id}: this measure never turned up. Check that its report was written, give it \`files\`, or set \`optional: true\`.`
      return withLooks(failedMeasure(one.id, new Problem(cause + hint)), one)
    })
}

/** The suites under the config's rules. The first also gets the stand-ins for measures that none of them has. */
export function applyRules<Suite extends Measurements>(
  suites: readonly Suite[],
  settings: readonly Settings[]
): Suite[] {
  const absent = absentMeasures(
    suites.flatMap(suite => suite.measures),
    settings
  )
  return suites.map((suite, index) => ({
    ...suite,
    measures: [
      ...applySettings(suite.measures, settings).filter(measure => !measure.needsRule || hasRule(measure.rules)),
      ...(index === 0 ? absent : [])
    ]
  }))
}

/** Finds how many of a source's dated files its rules and its sparkline need. */
export function depthFinder({ settings, points, workingSet }: Config): (source: Source) => Depth {
  const layersOf = layerFinder(settings)
  return source => {
    const rows = source.each ? settings.filter(({ id }) => id.startsWith(`${source.id}/`) || id.includes('*')) : []
    const tolerances = [...layersOf(source.id), ...rows].flatMap(layer => layer.tolerance ?? [])
    const forRules = tolerances.some(one => typeof one === 'string') ? NOISE_POINTS + 1 : 2
    return { points: Math.max(points, forRules), workingSet, needsBaseline: tolerances.length > 0 }
  }
}
