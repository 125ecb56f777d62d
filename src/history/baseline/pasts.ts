import { warning } from '../../core/measure.js'
import { NOISE_POINTS, type Measure, type MeasureWithPast } from '../../core/model.js'
import type { ComparedSuite, Obstacle, SuiteWithPasts } from '../../core/suite.js'
import { Problem } from '../../core/problem.js'
import { pastOfFiles } from './dated-past.js'
import { differencesFrom } from './differences.js'
import type { LoadedBaseline } from './load.js'
import { notesOnPasts } from './notes.js'
import { occurrencesIn, pastOfRuns, type FoundPast } from './past.js'

const pointsForRules = ({ rules }: Measure): number =>
  rules.tolerances.some(({ kind }) => kind === 'noise') ? NOISE_POINTS : 1

/** History that cannot be read is never taken for empty: a tolerance that depends on it is an error. */
function failIfDependent({ measure, past }: MeasureWithPast, { message, detail }: Problem): MeasureWithPast {
  const depends =
    measure.value !== null && measure.rules.tolerances.length > 0 && past.points.length < pointsForRules(measure)
  const error = new Problem(`its tolerance cannot be judged. ${message}`, detail)
  return { measure: depends ? { ...measure, error } : measure, past }
}

const NEW_MEASURE: Obstacle = {
  cause: 'The history has no earlier value of it.',
  fix: 'It is judged once a run with it is recorded. If it was renamed, `sparkgate history rename` carries its history over.'
}
const OTHER_UNIT: Obstacle = {
  cause: 'Its history is in a unit that does not convert.',
  fix: 'Set `unit` back, or record a run in the new one.'
}

/** Its tolerance will be listed as not applied, with the cause, so no note need repeat that. */
const lacksBaseline = ({ measure: { value, error, rules }, past }: MeasureWithPast): boolean =>
  value !== null && !error && rules.gate && rules.tolerances.length > 0 && past.points.length === 0

function whyNoPast(pasts: readonly FoundPast[], { missing, whyLacking }: LoadedBaseline): Map<string, Obstacle> {
  const usual = missing?.obstacle ?? whyLacking ?? NEW_MEASURE
  const without = pasts.filter(({ past }) => past.points.length === 0)
  return new Map(without.map(({ measure, otherUnit }) => [measure.id, otherUnit === undefined ? usual : OTHER_UNIT]))
}

/** Sets each measure beside its earlier values, in its present unit. `points` is the sparkline's length. */
export function withPasts(suite: ComparedSuite, loaded: LoadedBaseline, points: number): SuiteWithPasts {
  const { found, missing, problem } = loaded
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
    isFirstRun: !found && !missing?.obstacle && !problem,
    whyNoPast: whyNoPast(pasts, loaded),
    notes: [
      ...suite.notes,
      ...(loaded.notes ?? []),
      ...loaded.items.notes,
      ...pasts.flatMap(one => one.notes),
      ...(found ? differencesFrom(found.run, suite.measures) : []),
      ...(comparesRuns && missing && !(missing.obstacle && pasts.some(lacksBaseline)) ? [missing.note] : []),
      ...notesOnPasts(pasts, found?.run),
      ...(problem ? [warning(problem.message, problem.detail)] : [])
    ]
  }
}
