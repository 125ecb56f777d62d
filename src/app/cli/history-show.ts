import { aligned } from '../../render/columns.js'
import { timelinesOf, verdictOf } from '../../render/dashboard/timeline.js'
import { nameOf, type SeriesContents } from '../../history/format/contents.js'
import { Problem } from '../../core/problem.js'
import { DOTS } from '../../render/badge.js'
import { logLine } from '../../render/escape.js'
import { valueOf } from '../../render/words.js'
import { exportCsv } from '../../history/exchange/export-csv.js'
import { exportJson } from '../../history/exchange/export-json.js'
import { attachItems, withItems } from '../../history/edit/whole-series.js'
import { amounts } from '../../history/edit/plan.js'
import { print } from './history-print.js'
import { readChosenSeries, noHistory, whileReading, withStore } from './history-store.js'
import { tell } from './output.js'
import type { StoreFlags } from './store.js'

export interface ListFlags extends StoreFlags {
  readonly format: 'text' | 'json'
}

export interface ExportFlags extends StoreFlags {
  readonly format: 'json' | 'csv'
  readonly items: boolean
}

interface Summary {
  readonly suite: string
  readonly branch: string
  readonly runs: number
  readonly measures: readonly {
    readonly id: string
    readonly points: number
    readonly first: string | null
    readonly last: string | null
    readonly value: number | null
    readonly display: string
    readonly color: keyof typeof DOTS
  }[]
}

function summaryOf(contents: SeriesContents): Summary {
  const measures = timelinesOf(contents).map(timeline => {
    const { measure, points, color } = timeline
    const dayOf = (index: number): string | null => {
      const at = points.at(index)?.at
      return at === undefined ? null : new Date(at).toISOString().slice(0, 10)
    }
    const newest = { value: measure.value, display: valueOf(verdictOf(timeline, 1)), color }
    return { id: measure.id, points: points.length, first: dayOf(0), last: dayOf(-1), ...newest }
  })
  return { ...contents.key, runs: contents.runs.length, measures }
}

function textOf(summary: Summary): string {
  const rows = summary.measures.map(({ id, points, first, last, display, color }) => [
    `  ${logLine(id, 200)}`,
    points.toLocaleString('en-US'),
    first ?? '',
    last ?? '',
    `${DOTS[color]} ${logLine(display)}`
  ])
  const table = aligned([['  Measure', 'Points', 'First', 'Last', 'Value'], ...rows], 1)
  return `${[logLine(`${nameOf(summary)}: ${amounts({ run: summary.runs, measure: rows.length })}`), ...table].join('\n')}\n`
}

export async function list(flags: ListFlags, directory: string): Promise<void> {
  const [history, absence] = await withStore(flags, directory, async (store, progress) => {
    return [await readChosenSeries(store, flags, progress), noHistory(store)] as const
  })
  if (history.length === 0) tell('warning', absence)
  const series = history.map(summaryOf)
  process.stdout.write(
    flags.format === 'json' ? `${JSON.stringify({ series }, null, 2)}\n` : series.map(textOf).join('\n')
  )
}

export async function exportHistory(flags: ExportFlags, directory: string): Promise<void> {
  const history = await withStore(flags, directory, async (store, progress) => {
    const chosen = await readChosenSeries(store, flags, progress)
    // An empty backup must not pass for a good one.
    if (chosen.length === 0) throw new Problem(noHistory(store))
    const snapshot = await store.snapshot()
    return flags.items
      ? whileReading(store, () => attachItems(snapshot, chosen))
      : chosen.map(one => withItems(one, new Map()))
  })
  await print(flags.format === 'csv' ? exportCsv(history) : exportJson(history))
}
