import { NO_DETAILS } from '../core/items/kinds.js'
import type { FailOn, Measure, Run, RunValue } from '../core/model.js'
import { ruleOnAll, type Ruling } from '../gate/judge/ruling.js'
import { isBrokenRun } from './baseline/broken.js'
import { NO_BASELINE, REACH } from './baseline/load.js'
import { withPasts } from './baseline/pasts.js'
import { isSameRun } from './format/attempts.js'

/** The points that noise needs, and spare ones for replaced attempts. */
const RUNS_BEFORE = 40

export interface ReplayedRun {
  readonly run: Run
  /** One for each of the run's values. */
  readonly rulings: readonly Ruling[]
}

/** The runs up to the baseline: the run of the commit that this one follows, or else the one stored before it. */
function runsBefore(run: Run, sound: readonly Run[], count: number): Run[] {
  const others = sound.slice(-count).filter(other => !isSameRun(other, run))
  const parent = run.follows === null ? -1 : others.findLastIndex(({ commit }) => commit === run.follows)
  return parent < 0 ? others : others.slice(0, parent + 1)
}

/**
 * Judges each of a series' runs as the gate does, from the runs before it only. `toMeasure` gives a stored value the
 * rules to judge it by. A change that was accepted then is accepted now.
 */
export function* replayRuns(
  runs: readonly Run[],
  toMeasure: (stored: RunValue, run: Run) => Measure,
  failOn: FailOn
): Generator<ReplayedRun> {
  const sound: Run[] = []
  const lastWithValue = new Map<string, number>()
  for (const run of runs) {
    const measures = run.values.filter(({ definition }) => !definition.dated).map(one => toMeasure(one, run))
    const suite = { suite: '', measures, items: [], notes: [], details: NO_DETAILS }
    // As the gate does, it looks much further back for a measure that the recent runs lack.
    const isLacking = ({ id, value }: Measure): boolean =>
      value !== null && (lastWithValue.get(id) ?? Infinity) < sound.length - RUNS_BEFORE
    const count = measures.some(isLacking) ? REACH.runs : RUNS_BEFORE
    const { pasts } = withPasts(suite, { ...NO_BASELINE, runs: runsBefore(run, sound, count) }, 0)
    if (!isBrokenRun(run)) {
      for (const { definition, value } of run.values) if (value !== null) lastWithValue.set(definition.id, sound.length)
      sound.push(run)
    }
    yield { run, rulings: ruleOnAll(pasts, { failOn, accepted: run.values.some(({ accepted }) => accepted) }) }
  }
}
