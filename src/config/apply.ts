import { bareId, isOfChange, measureOfFigure, stemOf } from '../core/families.js'
import type { RowDetail } from '../core/items/row.js'
import { failedMeasure, hasRule, newMeasure } from '../core/measure.js'
import { NOISE_POINTS, type Measure } from '../core/model.js'
import { carryOver, convert, unitNamed } from '../core/numbers/units.js'
import { asProblem, listOf, Problem } from '../core/problem.js'
import { didYouMean } from '../core/spelling.js'
import type { ComparedSuite } from '../core/suite.js'
import type { Depth } from '../pages/sources/dated.js'
import type { Source } from '../pages/types.js'
import { rulesIn, whyNoChange } from './inherit.js'
import { layersFinder, namesChange, titleUnder, unmetSettings } from './layers.js'
import { fractionWarnings, rulesUnder, unitOfRules } from './rules.js'
import type { Config, Settings } from './types.js'

/** Looking for a near spelling among thousands of ids is slow, so only the first few absent measures get one. */
const MOST_SPELLING_HINTS = 50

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
  return {
    ...measure,
    unit,
    scaled: false,
    rules: rulesIn(measure, unit),
    value: maybe(measure.value),
    shares: measure.shares.map(share => ({ ...share, value: change(share.value) })),
    files: measure.unit === unit ? measure.files : measure.files.map(file => ({ ...file, value: maybe(file.value) }))
  }
}

function withAppearance(measure: Measure, settings: Settings): Measure {
  return {
    ...measure,
    title: titleUnder(settings, measure),
    icon: settings.icon ?? measure.icon,
    link: settings.link ?? measure.link,
    narrative: settings.narrative ?? measure.narrative,
    precision: settings.precision ?? measure.precision,
    addition: settings.combine && !measure.dated ? { kind: settings.combine } : measure.addition
  }
}

function configured(measure: Measure, layers: readonly Settings[]): Measure {
  const shown = layers.reduce(withAppearance, measure)
  const withUnit = layers.findLast(layer => layer.unit !== undefined)
  try {
    const converted = inUnit(shown, withUnit)
    const unit = converted.unit ?? (converted.value ? null : unitOfRules(layers))
    return { ...converted, unit, rules: rulesUnder({ ...converted, unit }, layers) }
  } catch (error) {
    return { ...shown, value: null, error: measure.error ?? asProblem(error) }
  }
}

export function applySettings(measures: readonly Measure[], settings: readonly Settings[]): Measure[] {
  const layersOf = layersFinder(settings, measures)
  return measures.map(measure => configured(measure, layersOf(measure)))
}

/** Comparing makes `lint.new` and the like wherever there are items. Without any, a rule on one is not applied. */
function absentChange(settings: Settings, measures: readonly Measure[]): Measure {
  const [id, stem] = [bareId(settings.id), stemOf(settings.id)]
  const measure = measureOfFigure({ id, value: 0 }, settings.id.slice(0, -id.length), { value: null })
  const isUnread = measures.some(one => one.error && one.id.startsWith(stem))
  if (settings.optional || isUnread) return withAppearance(measure, settings)
  return configured({ ...measure, ...whyNoChange(settings.id, measures) }, [settings])
}

/** A stand-in for each rule whose measure never turned up: an error, or grey where it may be absent. */
export function absentMeasures(measures: readonly Measure[], settings: readonly Settings[]): Measure[] {
  const ids = measures.filter(measure => !measure.error).map(measure => measure.id)
  const found = ids.length > 0 ? ` This run has ${listOf(ids)}.` : ''
  return unmetSettings(measures, settings)
    .filter(one => !(one.id.includes('*') && (one.optional || namesChange(one.id))))
    .map((one, index) => {
      if (isOfChange(one.id)) return absentChange(one, measures)
      if (one.optional) return withAppearance(newMeasure(one.id), one)
      const hint = (index < MOST_SPELLING_HINTS && didYouMean(one.id, ids)) || found
      const cause = `${one.place}: measures.${one.id}: this measure never turned up. Check that its report was written, give it \`files\`, or set \`optional: true\`.`
      return withAppearance(failedMeasure(one.id, new Problem(cause + hint)), one)
    })
}

/** A config may read its own `lint.new` from a page. It then stands in place of the one that comparing makes. */
function withoutShadowed(measures: readonly Measure[]): Measure[] {
  return measures.filter((one, at) => !isOfChange(one.id) || measures.findIndex(({ id }) => id === one.id) === at)
}

/** A pattern's `unit` converts a measure after its rows were compared. */
function rowsInUnit({ details, measures }: ComparedSuite, ruled: readonly Measure[]): RowDetail[] {
  const [before, after] = [measures, ruled].map(list => new Map(list.map(({ id, unit }) => [id, unit])))
  return details.rows.map(row => {
    const change = (value: number | null): number | null =>
      value && (convert(value, before?.get(row.measure) ?? null, after?.get(row.measure) ?? null) ?? value)
    return { ...row, value: change(row.value), baseline: change(row.baseline) }
  })
}

/** The suites under the config's rules. The first also gets the stand-ins for measures that none of them has. */
export function applyRules<Suite extends ComparedSuite>(
  suites: readonly Suite[],
  settings: readonly Settings[]
): Suite[] {
  const all = suites.flatMap(suite => suite.measures)
  const absent = absentMeasures(all, settings)
  return suites.map((suite, index) => {
    const ruled = applySettings(withoutShadowed(suite.measures), settings)
    const measures = ruled.filter(measure => !measure.needsRule || hasRule(measure.rules))
    return {
      ...suite,
      measures: index === 0 ? [...measures, ...absent] : measures,
      details: { ...suite.details, rows: rowsInUnit(suite, measures) },
      notes: [...suite.notes, ...fractionWarnings(measures, layersFinder(settings, measures))]
    }
  })
}

/** Finds how many of a source's dated files its rules and its sparkline need. */
export function depthFinder({ settings, points, workingSet }: Config): (source: Source) => Depth {
  const layersOf = layersFinder(settings)
  return source => {
    const rows = source.each ? settings.filter(({ id }) => id.startsWith(`${source.id}/`) || id.includes('*')) : []
    const tolerances = [...layersOf(source), ...rows].flatMap(layer => layer.tolerance ?? [])
    const forRules = tolerances.some(one => typeof one === 'string') ? NOISE_POINTS + 1 : 2
    return { points: Math.max(points, forRules), workingSet, needsBaseline: tolerances.length > 0 }
  }
}
