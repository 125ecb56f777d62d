import { bareId } from '../../core/families.js'
import type { Run, RunValue } from '../../core/model.js'

/** The counts that show a broken run, each with the total that it must have reached. */
const SIGNS = new Map([
  ['tests.errors', null],
  ['tests.skipped', 'tests.total'],
  ['load.failed', 'load.requests'],
  ['benchmark.failed', null]
])

/** Whether this one of a run's values counts errors outside tests, failed benchmarks, or all of its tests or requests. */
export function showsBreak({ definition: { id }, value }: RunValue, values: readonly RunValue[]): boolean {
  const total = value ? SIGNS.get(bareId(id)) : undefined
  if (!total) return total === null
  const totalId = id.slice(0, -bareId(id).length) + total
  return values.some(other => other.definition.id === totalId && other.value === value)
}

/**
 * Whether a run was red for errors outside tests, failed benchmarks, skipping every test or failing every request.
 * It is told from the values, so it also holds for runs that an earlier release stored.
 */
export function isBrokenRun({ values }: Pick<Run, 'values'>): boolean {
  return values.some(one => one.color === 'red' && showsBreak(one, values))
}
