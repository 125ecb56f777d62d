import type { Diff } from '../../core/diff.js'
import type { Problem } from '../../core/problem.js'
import type { ActionStep } from './history.js'

export function loadStepDiff(step: ActionStep): Promise<Diff | Problem | null> {
  void step
  return Promise.resolve(null)
}
