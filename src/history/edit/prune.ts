import { momentOf } from '../../core/dates/order.js'
import { idsIn, isChosen, nameOf } from '../format/contents.js'
import type { StoredPoint } from '../format/points.js'
import type { Run } from '../../core/model.js'
import { Problem, quote } from '../../core/problem.js'
import { didYouMean } from '../../core/spelling.js'
import { runKey } from './merge.js'
import { amounts, pointCount, sizeInWords, type Plan } from './plan.js'
import { itemsAfter } from './measure-items.js'
import { withItems, type WholeSeries } from './whole-series.js'

/** A value is removed if it meets both conditions. With neither, every value is. */
export interface Pruning {
  /** In milliseconds. */
  readonly before?: number
  readonly measure?: string
}

const DAY_MS = 86_400_000
const AGE = /^(\d{1,5}) ?(?:(d|days?|)|(w|weeks?)|(mo|months?)|(y|years?))$/

/** The moment that lies an age such as `90d` before `now`. */
export function momentBefore(age: string, now: number): number {
  const [, count, days, weeks, months] = AGE.exec(age.trim().toLowerCase()) ?? []
  if (!count) throw new Problem(`--older-than: ${quote(age)} is not an age. Write one such as 90d, 12w, 6mo or 2y.`)
  return now - Number(count) * DAY_MS * (days !== undefined ? 1 : weeks ? 7 : months ? 30 : 365)
}

/** Removes only what was there at the `start`, so a run that CI records while the command works is kept. */
function pruned(contents: WholeSeries, start: WholeSeries, pruning: Pruning): WholeSeries {
  const { before = Infinity, measure } = pruning
  const isPruned = (id: string): boolean => measure === undefined || id === measure
  const oldRuns = new Set(start.runs.filter(run => Date.parse(run.time) < before).map(runKey))
  const runs = contents.runs.flatMap((run): Run[] => {
    if (!oldRuns.has(runKey(run))) return [run]
    const values = run.values.filter(({ definition }) => !isPruned(definition.id))
    return values.length === 0 ? [] : [values.length < run.values.length ? { ...run, values } : run]
  })
  const points = new Map<string, readonly StoredPoint[]>()
  for (const [id, all] of contents.points) {
    // A day goes whole or not at all: a sum over a part of its files would be wrong.
    const old = isPruned(id) ? start.points.get(id)?.filter(({ date }) => Date.parse(date) + DAY_MS <= before) : []
    const moments = new Set(old?.map(momentOf))
    const kept = all.filter(point => !moments.has(momentOf(point)))
    if (kept.length > 0) points.set(id, kept)
  }
  const items = measure === undefined ? contents.items : itemsAfter(contents.items, runs, measure)
  return withItems({ key: contents.key, runs, points }, items)
}

const valueCount = ({ runs }: WholeSeries): number => runs.reduce((count, run) => count + run.values.length, 0)

export function planPrune(series: readonly WholeSeries[], atStart: readonly WholeSeries[], pruning: Pruning): Plan {
  const { measure } = pruning
  const ids = new Set(atStart.flatMap(contents => [...idsIn(contents)]))
  if (measure !== undefined && !ids.has(measure))
    throw new Problem(`The history has no measure ${quote(measure)}.${didYouMean(measure, [...ids])}`)
  const [rewritten, lines]: [WholeSeries[], string[]] = [[], []]
  for (const contents of series) {
    const { key } = contents
    const original = atStart.find(other => isChosen(other.key, key))
    const left = original ? pruned(contents, original, pruning) : contents
    const lost = (count: (of: WholeSeries) => number): number => count(contents) - count(left)
    if (lost(valueCount) + lost(pointCount) === 0) continue
    const counts = {
      [measure === undefined ? 'run' : 'value']: lost(measure === undefined ? of => of.runs.length : valueCount)
    }
    const gone = `${amounts({ ...counts, 'dated point': lost(pointCount) })}${measure === undefined ? '' : ` of ${quote(measure)}`}`
    rewritten.push(left)
    lines.push(`${nameOf(key)}: loses ${gone}, and keeps ${sizeInWords(left)}`)
  }
  return { rewritten, lines }
}
