import { newMeasure, NO_PAST } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import type { Problem } from '../../core/problem.js'
import type { Result } from '../../core/suite.js'
import { judge } from './verdict.js'

type Judgement = Pick<Result, 'suites' | 'conclusion'>

/** Adds to the first suite what came up after judging. A refusal to record is an error of the step. */
export function withLateNews({ suites, conclusion }: Judgement, notes: readonly Note[], refusal?: Problem): Judgement {
  const failures = refusal ? [newMeasure('suite', { title: 'The suite', error: refusal })] : []
  const verdicts = failures.map(measure => judge(measure, NO_PAST, { failOn: 'never', accepted: false }))
  return {
    conclusion: refusal ? 'error' : conclusion,
    suites: suites.map((suite, at) =>
      at > 0 ? suite : { ...suite, verdicts: [...suite.verdicts, ...verdicts], notes: [...suite.notes, ...notes] }
    )
  }
}
