import { stemOf } from '../core/families.js'
import { newMeasure } from '../core/measure.js'
import type { Definition, Measure, Rules } from '../core/model.js'
import { convert } from '../core/numbers/units.js'
import type { MeasuredSuite } from '../core/suite.js'

/** A definition's bounds and amounts in another unit. */
export function rulesIn({ rules, unit: from }: Definition, unit: string | null): Rules {
  const change = (value: number): number => convert(value, from, unit) ?? value
  return {
    ...rules,
    green: rules.green && change(rules.green),
    orange: rules.orange && change(rules.orange),
    tolerances: rules.tolerances.map(one => (one.kind === 'absolute' ? { ...one, amount: change(one.amount) } : one))
  }
}

function underDefinition(measure: Measure, definition: Definition): Measure {
  const { title, icon, link, narrative, unit, scaled, precision, rules, shards } = definition
  const change = (value: number): number => convert(value, measure.unit, unit) ?? value
  return {
    ...measure,
    ...{ title, icon, link, narrative, unit, scaled, precision, rules, shards },
    value: measure.value && change(measure.value),
    shares: measure.shares.map(share => ({ ...share, value: change(share.value) }))
  }
}

/** Why a measure of change such as `lint.new` could not be made from these measures' reports. */
export function whyNoChange(id: string, measures: readonly Measure[]): Pick<Measure, 'uncompared' | 'fix'> {
  const stem = stemOf(id)
  const hasTotals = measures.some(one => one.value !== null && one.id.startsWith(stem))
  return {
    uncompared: hasTotals
      ? `This run has only totals for ${stem}*, and no items to compare.`
      : `This run has no report that gives ${stem}* measures.`,
    fix: 'Check that a report of a known format is written and read.'
  }
}

/** Comparing makes some measures, and counts others afresh. They get the looks and rules that came in result files. */
export function withInherited<Suite extends MeasuredSuite>(suite: Suite): Suite {
  if (!suite.inherited) return suite
  const byId = new Map(suite.inherited.map(definition => [definition.id, definition]))
  const measures = suite.measures.map(measure => {
    const definition = byId.get(measure.id)
    return definition ? underDefinition(measure, definition) : measure
  })
  const made = new Set(measures.flatMap(({ id, otherIds = [] }) => [id, ...otherIds]))
  const unmade = suite.inherited
    .filter(({ id }) => !made.has(id))
    .map(definition => newMeasure(definition.id, { ...definition, ...whyNoChange(definition.id, measures) }))
  return { ...suite, measures: [...measures, ...unmade] }
}
