import { warning } from '../../core/measure.js'
import { NOISE_POINTS, type Measure, type MeasureWithPast } from '../../core/model.js'
import type { ComparedSuite, SuiteWithPasts } from '../../core/suite.js'
import { Problem } from '../../core/problem.js'
import { pastOfFiles } from './dated-past.js'
import { differencesFrom } from './differences.js'
import type { LoadedBaseline } from './load.js'
import { notesOn } from './notes.js'
import { occurrencesIn, pastOfRuns } from './past.js'

const pointsForRules = ({ rules }: Measure): number =>
  rules.tolerances.some(({ kind }) => kind === 'noise') ? NOISE_POINTS : 1

/** History that cannot be read is never taken for empty: a tolerance that depends on it is an error. */
function failIfDependent({ measure, past }: MeasureWithPast, { message, detail }: Problem): MeasureWithPast {
  const depends =
    measure.value !== null && measure.rules.tolerances.length > 0 && past.points.length < pointsForRules(measure)
  const error = new Problem(`its tolerance cannot be judged. ${message}`, detail)
  return { measure: depends ? { ...measure, error } : measure, past }
}

/** Sets each measure beside its earlier values, in its present unit. `points` is the sparkline's length. */
export function withPasts(suite: ComparedSuite, loaded: LoadedBaseline, points: number): SuiteWithPasts {
  const { found, problem } = loaded
  const [earlier, own] = [occurrencesIn(loaded.runs), occurrencesIn(loaded.attempts)]
  const pasts = suite.measures.map(measure => {
    const depth = Math.max(points - 1, pointsForRules(measure))
    if (measure.dated) return pastOfFiles(measure, loaded.points.get(measure.id) ?? [], depth)
    const { past, otherUnit } = pastOfRuns(measure, earlier.get(measure.id) ?? [])
    const attempts = pastOfRuns(measure, own.get(measure.id) ?? []).past.runs.map(one => ({
      ...one,
      sequence: one.sequence + 1
    }))
    return { measure, otherUnit, past: { ...past, runs: [...attempts, ...past.runs] }, notes: [] }
  })
  const comparesRuns = suite.measures.some(measure => !measure.dated && measure.value !== null)
  return {
    ...suite,
    pasts: problem ? pasts.map(one => failIfDependent(one, problem)) : pasts,
    baseline: (comparesRuns && found?.baseline) || null,
    baselineRun: found?.run ?? null,
    isHistoryUnreadable: problem !== undefined,
    notes: [
      ...suite.notes,
      ...loaded.items.notes,
      ...pasts.flatMap(one => one.notes),
      ...(found ? differencesFrom(found.run, suite.measures) : []),
      ...(comparesRuns && loaded.whyNotFound ? [loaded.whyNotFound] : []),
      ...notesOn(pasts, found?.run),
      ...(problem ? [warning(problem.message, problem.detail)] : [])
    ]
  }
}
