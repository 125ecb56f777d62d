import { unmetSettings } from '../../config/layers.js'
import { loadConfig } from '../../config/load.js'
import type { FailOn } from '../../core/model.js'
import { Problem, quoteAll } from '../../core/problem.js'
import { worstPassing } from '../../gate/judge/ruling.js'
import { idsIn, nameOf, type SeriesContents } from '../../history/format/contents.js'
import { replayRuns, type ReplayedRun } from '../../history/replay.js'
import { replayText } from '../../render/replay.js'
import { readChosenSeries, noHistory, withStore } from './history-store.js'
import { print } from './history-print.js'
import { underTodaysRules } from './history-rules.js'
import { tell } from './output.js'
import type { StoreFlags } from './store.js'

export interface ReplayFlags extends StoreFlags {
  readonly config?: string
  readonly format: 'text' | 'json'
  readonly failOn: FailOn
}

interface Replay {
  readonly series: SeriesContents
  readonly runs: Iterable<ReplayedRun>
}

/** One JSON document in pieces, with a run on each line. */
function* replayJson(replays: readonly Replay[], failOn: FailOn): Generator<string> {
  let separator = '\n'
  yield '{"runs":['
  for (const { series, runs } of replays) {
    for (const { run, rulings } of runs) {
      const measures = rulings.map(ruling => {
        const { id, value } = ruling.measure
        return { id, value, limit: worstPassing(ruling, failOn), color: ruling.color }
      })
      const blocked = rulings.some(({ blocks }) => blocks)
      yield separator + JSON.stringify({ ...series.key, time: run.time, commit: run.commit, blocked, measures })
      separator = ',\n'
    }
  }
  yield '\n]}\n'
}

export async function replay(flags: ReplayFlags, directory: string): Promise<void> {
  const { settings } = await loadConfig({ directory, file: flags.config })
  const history = await withStore(flags, directory, async (store, progress) => {
    const chosen = await readChosenSeries(store, flags, progress)
    if (chosen.length === 0) throw new Problem(noHistory(store))
    return chosen
  })
  const toMeasure = underTodaysRules(history, settings)

  const stored = history.flatMap(series => [...idsIn(series)].map(id => ({ id })))
  const unmet = unmetSettings(stored, settings).map(({ id }) => id)
  if (unmet.length > 0) tell('warning', `These entries of the config match no stored measure: ${quoteAll(unmet, 5)}.`)
  for (const { key, points } of history) {
    if (points.size > 0)
      tell('warning', `${nameOf(key)}: measures of dated files are not replayed: ${quoteAll(points.keys(), 5)}.`)
  }

  const replays = history.map(series => ({ series, runs: replayRuns(series.runs, toMeasure, flags.failOn) }))
  if (flags.format === 'json') await print(replayJson(replays, flags.failOn))
  else await print([replays.map(({ series, runs }) => replayText(series.key, runs)).join('\n')])
}
