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

/** Comparing makes some measures, and counts others afresh. They get the looks and rules that came in result files. */
export function withInherited<Suite extends MeasuredSuite>(suite: Suite): Suite {
  if (!suite.inherited) return suite
  const byId = new Map(suite.inherited.map(definition => [definition.id, definition]))
  const measures = suite.measures.map(measure => {
    const definition = byId.get(measure.id)
    return definition ? underDefinition(measure, definition) : measure
  })
  return { ...suite, measures }
}
