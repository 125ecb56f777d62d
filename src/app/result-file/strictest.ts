import { hasRule } from '../../core/measure.js'
import type { Definition, Rules, Tolerance } from '../../core/model.js'
import { rulesIn } from '../../config/inherit.js'
import { Problem } from '../../core/problem.js'

const FIX = 'Give them one config, or set the rule in the job that reports.'

function narrower(a: Tolerance, b: Tolerance): Tolerance | undefined {
  if (a.kind === 'absolute' && b.kind === 'absolute') return a.amount <= b.amount ? a : b
  if (a.kind === 'relative' && b.kind === 'relative') return a.percent <= b.percent ? a : b
  return a.kind === 'noise' && b.kind === 'noise' && a.runner === b.runner ? a : undefined
}

/** The widest tolerance of a list holds, so only a kind that both lists have is within both. */
function commonTolerances(ours: readonly Tolerance[], theirs: readonly Tolerance[]): readonly Tolerance[] {
  if (ours.length === 0 || theirs.length === 0) return [...ours, ...theirs]
  const common = ours.flatMap(one => theirs.flatMap(other => narrower(one, other) ?? []))
  if (common.length === 0)
    throw new Problem(`its shards have tolerances of different kinds, so neither is the stricter. ${FIX}`)
  return [...new Map(common.map(one => [JSON.stringify(one), one])).values()]
}

function stricter(a: Rules, b: Rules): Rules {
  if (a.better !== b.better) throw new Problem(`its shards disagree on whether higher or lower is better. ${FIX}`)
  const bound = (one: number | null, other: number | null): number | null =>
    one === null || other === null ? (one ?? other) : Math[a.better === 'lower' ? 'min' : 'max'](one, other)
  const green = bound(a.green, b.green)
  const redFrom = bound(a.orange ?? a.green, b.orange ?? b.green)
  const tolerances = commonTolerances(a.tolerances, b.tolerances)
  return { better: a.better, green, orange: redFrom === green ? null : redFrom, tolerances, gate: a.gate || b.gate }
}

/** The rules under which a value passes only if it passes those of every shard, in `unit`. */
export function strictestRules(definitions: readonly [Definition, ...Definition[]], unit: string | null): Rules {
  const [first = definitions[0].rules, ...others] = definitions
    .filter(({ rules }) => hasRule(rules))
    .map(definition => rulesIn(definition, unit))
  return others.reduce(stricter, first)
}
