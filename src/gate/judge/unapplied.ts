import { bareId, isOfChange, isOfFault, isOfGroup, stemOf } from '../../core/families.js'
import { hasRule } from '../../core/measure.js'
import type { Definition, Measure, Verdict } from '../../core/model.js'
import type { Obstacle, SuiteWithPasts, UnappliedRule } from '../../core/suite.js'

const GONE: Obstacle = {
  cause: 'The baseline had it under a rule, and this run has no value for it.',
  fix: 'Check that its report is still written and read. If it was renamed, `sparkgate history rename` carries its history over.'
}
const TOO_FEW_RUNS: Obstacle = {
  cause: 'There are too few earlier values to tell its noise.',
  fix: 'Add a fixed tolerance beside it, as in `[noise, 10%]`, which is judged from the first baseline on.'
}

const isGated = ({ rules }: Definition): boolean => rules.gate && hasRule(rules)
const needsBaseline = ({ id }: Measure): boolean => bareId(id) !== 'coverage.changed'

/** Why a measure of this run was not held to its rule, if it was not. */
function obstacleTo({ measure, past, byTolerance }: Verdict, suite: SuiteWithPasts): Obstacle | undefined {
  const { id, value, error, rules, uncompared, fix } = measure
  if (error || !isGated(measure)) return undefined
  const isUnjudged = value === null ? uncompared !== undefined : rules.tolerances.length > 0 && byTolerance === 'none'
  if (!isUnjudged) return undefined
  if (uncompared && !needsBaseline(measure))
    return { cause: uncompared, fix: fix ?? 'Check that the coverage report lists the lines of the changed files.' }
  if (suite.isFirstRun && past.points.length === 0) return undefined
  if (uncompared && fix) return { cause: uncompared, fix }
  const noPast = suite.whyNoPast?.get(id)
  if (uncompared && (suite.baselineRun || !noPast))
    return { cause: uncompared, fix: 'It is judged again once a run that is measured the same way is the baseline.' }
  return noPast ?? TOO_FEW_RUNS
}

/** Why a measure that the baseline gated is not all there, if it is not. */
function lossOf(old: Definition, now: Measure | undefined, shardCount: number | undefined): Obstacle | undefined {
  if (now?.error) return undefined
  if (!now || now.value === null) return GONE
  // Where the baseline does not say how many shards gave it, all are expected to.
  const expected = old.shards ?? shardCount
  if (!shardCount || !expected || now.shards === undefined || now.shards >= expected) return undefined
  return {
    cause: `It comes from only ${now.shards} of ${expected} shards.`,
    fix: 'Check that each shard ran, wrote its report and uploaded its result file.'
  }
}

/** The rules that could not be applied to this run. A measure with an error fails the step anyway, and is not listed. */
export function findUnapplied(suite: SuiteWithPasts, verdicts: readonly Verdict[]): UnappliedRule[] {
  const byId = new Map(verdicts.map(({ measure }) => [measure.id, measure]))
  const found = new Map<string, UnappliedRule>()
  const add = ({ id, title }: Definition, obstacle: Obstacle | undefined): void => {
    if (obstacle) found.set(id, { id, title, ...obstacle })
  }
  for (const verdict of verdicts) add(verdict.measure, obstacleTo(verdict, suite))

  const before = suite.baselineRun?.values ?? []
  const stemsBefore = new Set(before.flatMap(({ definition, value }) => (value === null ? [] : stemOf(definition.id))))
  const stemsNow = new Set(verdicts.map(({ measure }) => stemOf(measure.id)))
  const carried = suite.items.filter(({ parts }) => parts.some(part => part.carried))
  for (const { definition, value } of before.filter(one => isGated(one.definition))) {
    const { id } = definition
    if (isOfChange(id)) {
      // `lint.new` has a value only on some runs, so it is gone when all of `lint.*` is.
      if (stemsBefore.has(stemOf(id)) && !stemsNow.has(stemOf(id))) add(definition, GONE)
    } else if (value !== null && !isOfFault(id)) {
      // Where a shard's items were carried forward, the sum lacks nothing.
      const isCarried = carried.some(group => isOfGroup(id, group))
      add(definition, lossOf(definition, byId.get(id), isCarried ? undefined : suite.shardCount))
    }
  }
  return [...found.values()]
}
