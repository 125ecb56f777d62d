import { applySettings } from '../../config/apply.js'
import type { Settings } from '../../config/types.js'
import { isOfChange, measureOfFigure } from '../../core/families.js'
import type { ItemGroup } from '../../core/items/kinds.js'
import { definitionOf, hasRule } from '../../core/measure.js'
import type { Definition } from '../../core/model.js'

const LAST_WORDS = ['new-failures', 'removed', 'changed', 'new']

/** The config's rules for measures such as `coverage.changed`, which only the job that compares can make. */
export function changeRules(groups: readonly ItemGroup[], settings: readonly Settings[]): Definition[] {
  const measures = groups.flatMap(({ family, prefix }) =>
    LAST_WORDS.map(word => `${family}.${word}`)
      .filter(isOfChange)
      .map(id => measureOfFigure({ id, value: 0 }, prefix))
  )
  return applySettings(measures, settings)
    .filter(({ rules }) => hasRule(rules))
    .map(definitionOf)
}
