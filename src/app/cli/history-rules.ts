import { applySettings } from '../../config/apply.js'
import type { Settings } from '../../config/types.js'
import { isStoredRate } from '../../core/benchmarks/results.js'
import { cached } from '../../core/collections.js'
import { bareId, measureOfFigure } from '../../core/families.js'
import { newMeasure, NO_RULES } from '../../core/measure.js'
import type { Definition, Measure, Run, RunValue } from '../../core/model.js'
import { convert } from '../../core/numbers/units.js'
import { showsBreak } from '../../history/baseline/broken.js'
import type { SeriesContents } from '../../history/format/contents.js'

/** A stored measure as a report would give it today: without the rules that the config had then. */
function asRead(definition: Definition, alarming: boolean): Measure {
  const { id, rules } = definition
  const usual = measureOfFigure({ id: bareId(id), value: 0, alarming }, '').rules
  const isRate = isStoredRate(definition)
  const better = isRate ? 'higher' : (usual.better ?? rules.better)
  return newMeasure(id, { ...definition, value: 1, isRate, rules: { ...NO_RULES, better, green: usual.green } })
}

/** Gives stored values the config's rules. A rule that does not fit its measure throws at once, before any output. */
export function underTodaysRules(
  history: readonly SeriesContents[],
  settings: readonly Settings[]
): (stored: RunValue, run: Run) => Measure {
  const known = new Map<Definition, Measure>()
  const underRules = (definition: Definition, alarming: boolean): Measure =>
    applySettings([asRead(definition, alarming)], settings)[0] as Measure
  const ruled = (definition: Definition): Measure => cached(known, definition, () => underRules(definition, false))
  const newest = new Map<string, Definition>()
  for (const { runs } of history)
    for (const { values } of runs)
      for (const { definition, value } of values) if (value !== null) newest.set(definition.id, definition)
  for (const { error } of [...newest.values()].map(ruled)) if (error) throw error

  return (stored, { values }) => {
    const { definition, value } = stored
    const measure = showsBreak(stored, values) ? underRules(definition, true) : ruled(definition)
    // Older runs may have a unit that today's rule does not fit. They are grey.
    const isJudged = value !== null && !measure.error
    return { ...measure, value: isJudged ? (convert(value, definition.unit, measure.unit) ?? value) : null }
  }
}
