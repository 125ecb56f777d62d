import { isOfChange } from '../../core/families.js'
import { remark, warning } from '../../core/measure.js'
import type { Definition, Measure, Note, Rules, Run, Tolerance } from '../../core/model.js'
import { carryOver } from '../../core/numbers/units.js'
import { listOf } from '../../core/problem.js'

const isSameNoise = (a: Tolerance, b: Tolerance): boolean =>
  a.kind === 'noise' && b.kind === 'noise' && a.runner === b.runner

/** Whether a tolerance of the same kind was already at least as wide. */
function isCoveredBy(old: readonly Tolerance[], now: Tolerance, inNewUnit: (value: number) => number): boolean {
  return old.some(one => {
    if (one.kind === 'absolute' && now.kind === 'absolute') return now.amount <= inNewUnit(one.amount)
    return one.kind === 'relative' && now.kind === 'relative' ? now.percent <= one.percent : isSameNoise(one, now)
  })
}

function loosenings(old: Definition, { rules: now, unit }: Definition): string[] {
  const was = old.rules
  const inNewUnit = (value: number): number => carryOver(value, old.unit, unit) ?? value
  const redFrom = (rules: Rules): number | null => rules.orange ?? rules.green
  if (redFrom(was) === null && was.tolerances.length === 0) return []
  const isLooser = (before: number | null, after: number | null): boolean =>
    before !== null &&
    (after === null || (was.better === 'lower' ? after > inNewUnit(before) : after < inNewUnit(before)))
  const isWider =
    now.tolerances.length === 0 || now.tolerances.some(one => !isCoveredBy(was.tolerances, one, inNewUnit))
  const changes = {
    direction: now.better !== null && now.better !== was.better,
    bounds: isLooser(was.green, now.green) || isLooser(redFrom(was), redFrom(now)),
    tolerance: was.tolerances.length > 0 && isWider,
    'gate off': was.gate && !now.gate
  }
  return Object.entries(changes).flatMap(([name, isChanged]) => (isChanged ? [name] : []))
}

/** What a change could slip past the gate: rules looser than the baseline's, and measures that are gone. */
export function differencesFrom(baseline: Run, measures: readonly Measure[]): Note[] {
  const byId = new Map(measures.map(measure => [measure.id, measure]))
  const [looser, gone]: [string[], string[]] = [[], []]
  for (const { definition, value } of baseline.values) {
    const measure = byId.get(definition.id)
    const isThere = measure && measure.value !== null && !measure.error
    if (value !== null && !isThere && !measure?.error && !isOfChange(definition.id)) gone.push(definition.title)
    const changes = isThere ? loosenings(definition, measure) : []
    if (changes.length > 0) looser.push(`${measure?.title} (${changes.join(', ')})`)
  }
  return [
    ...(looser.length > 0 ? [warning(`Rules are looser than at the baseline: ${listOf(looser)}.`)] : []),
    ...(gone.length > 0 ? [remark(`Missing from this run, though the baseline had them: ${listOf(gone)}.`)] : [])
  ].map(note => ({ ...note, ofChange: true }))
}
