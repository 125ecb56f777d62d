import { inListOrder, pointsOf } from '../../core/dates/order.js'
import { addUp, combineValues } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import { convert } from '../../core/numbers/units.js'
import { asProblem, Problem } from '../../core/problem.js'
import { strictestRules } from './strictest.js'

export interface Shard {
  readonly name: string
  readonly measure: Measure
}

function datedTogether(first: Measure, shards: readonly Shard[]): Measure {
  const byPath = new Map(shards.flatMap(({ measure }) => measure.files.map(file => [file.path, file] as const)))
  const files = inListOrder([...byPath.values()])
  const [newest = []] = pointsOf(files, first.combine)
  const values = newest.flatMap(({ value }) => value ?? [])
  return { ...first, files, value: values.length > 0 ? combineValues(first.combine ?? 'sum', values) : first.value }
}

/** Counts add up, and percentages are weighted by what they count. `counted` is the total of the shards' items. */
function joinValues(shards: readonly [Shard, ...Shard[]], counted: Measure | undefined): Measure {
  const failed = shards.find(({ measure }) => measure.error)
  if (failed?.measure.error) {
    return shards.length > 1
      ? { ...failed.measure, value: null, error: failed.measure.error.at(failed.name) }
      : failed.measure
  }
  const valued = shards.filter(({ measure }) => measure.value !== null)
  const first = (valued.find(({ measure }) => measure.unit !== null) ?? valued[0] ?? shards[0]).measure
  if (valued.length < 2) return first
  const refuse = (cause: string): Measure => ({
    ...first,
    value: null,
    error: new Problem(`${valued.length} result files of this suite give it, ${cause}`)
  })
  const shares = valued.map(({ name, measure: { value, unit } }) => ({
    name,
    value: value ? (convert(value, unit, first.unit) ?? NaN) : 0
  }))
  if (shares.some(({ value }) => Number.isNaN(value)))
    return refuse('in units that do not convert. Give it one `unit`.')
  if (first.dated) return datedTogether(first, valued)
  // A `combine` in the config changes the addition, and then the shards' values are what is meant.
  if (
    counted &&
    counted.value !== null &&
    valued.every(({ measure }) => measure.addition?.kind === counted.addition?.kind)
  )
    return {
      ...first,
      shares,
      addition: counted.addition,
      value: convert(counted.value, counted.unit, first.unit) ?? counted.value
    }
  const sum = addUp(
    valued.map(({ measure }, index) => ({ value: shares[index]?.value ?? NaN, addition: measure.addition }))
  )
  if (sum && Number.isFinite(sum.value)) return { ...first, ...sum, shares }
  return refuse(
    'and its values are not known to add up. Set its `combine` (sum, mean, min, max), or give each job its own `suite`.'
  )
}

/** One measure from the shards of a suite, under the strictest of their rules. */
export function joinShards(shards: readonly [Shard, ...Shard[]], counted?: Measure): Measure {
  const joined = joinValues(shards, counted)
  const [first, ...others] = shards
  try {
    return {
      ...joined,
      rules: strictestRules([first.measure, ...others.map(({ measure }) => measure)], joined.unit),
      shards: shards.filter(({ measure }) => measure.value !== null).length
    }
  } catch (error) {
    return { ...joined, error: joined.error ?? asProblem(error) }
  }
}
