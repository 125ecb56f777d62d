import { groupBy } from '../../core/collections.js'
import { momentOf } from '../../core/dates/order.js'
import type { StoredPoint } from '../format/points.js'
import { isSame } from '../../gate/judge/bounds.js'
import type { Run, RunValue } from '../../core/model.js'
import { convert } from '../../core/numbers/units.js'
import { folderOf, withItems, type WholeSeries } from './whole-series.js'

export interface Merged {
  readonly contents: WholeSeries
  /** How much is new. `values` are those that stored runs gained. */
  readonly runs: number
  readonly values: number
  readonly points: number
  /** How many runs gained their items. */
  readonly items: number
  /** Values for which another is stored already. The stored one stays. */
  readonly conflicts: number
}

export const runKey = ({ time, commit, id, attempt }: Run): string =>
  JSON.stringify([Date.parse(time), commit, id, attempt])

type Amount = { readonly value: number | null; readonly unit: string | null }

const amountOf = ({ value, definition }: RunValue): Amount => ({ value, unit: definition.unit })

function differs(stored: Amount | undefined, { value, unit }: Amount): boolean {
  if (!stored || stored.value === null || value === null) return !!stored && stored.value !== value
  return !isSame(stored.value, convert(value, unit, stored.unit) ?? value)
}

/**
 * Merges two series by time, and keeps the order of each. Monday's commit, run again on Friday, is stored before
 * Tuesday's, so each run is sorted by the earliest time among itself and the runs that follow it.
 */
function interleaved(stored: readonly Run[], added: readonly Run[]): Run[] {
  const placed = [stored, added].flatMap(runs => {
    let earliest = Infinity
    const newestFirst = runs
      .toReversed()
      .map(run => ({ run, at: (earliest = Math.min(earliest, Date.parse(run.time))) }))
    return newestFirst.reverse()
  })
  return placed.sort((a, b) => a.at - b.at).map(({ run }) => run)
}

type Merging<Item> = { readonly all: Item[]; readonly conflicts: number }

function mergeRuns(stored: readonly Run[], incoming: readonly Run[]): Merging<Run> & { values: number } {
  const runs = [...stored]
  // Runs with equal keys, such as two CSV rows of one day, are matched first with first, second with second.
  const places = groupBy([...runs.keys()].reverse(), place => runKey(runs[place] as Run))
  const added: Run[] = []
  let [values, conflicts] = [0, 0]
  for (const run of incoming) {
    const place = places.get(runKey(run))?.pop() ?? -1
    const match = runs[place]
    if (!match) {
      added.push(run)
      continue
    }
    const known = new Map(match.values.map(one => [one.definition.id, amountOf(one)]))
    const more = run.values.filter(({ definition }) => !known.has(definition.id))
    conflicts += run.values.filter(one => differs(known.get(one.definition.id), amountOf(one))).length
    values += more.length
    if (more.length > 0) runs[place] = { ...match, values: [...match.values, ...more] }
  }
  return { all: interleaved(runs, added), values, conflicts }
}

export function mergePoints(stored: readonly StoredPoint[], incoming: readonly StoredPoint[]): Merging<StoredPoint> {
  const byMoment = new Map(stored.map(point => [momentOf(point), point]))
  let conflicts = 0
  for (const point of incoming) {
    const existing = byMoment.get(momentOf(point))
    if (!existing) byMoment.set(momentOf(point), point)
    else if (differs(existing, point)) conflicts++
  }
  return { all: [...byMoment.values()], conflicts }
}

/** Adds to a series what it does not have yet. Nothing that is stored changes. */
export function merge(stored: WholeSeries, incoming: WholeSeries): Merged {
  const { all: runs, values, ...counts } = mergeRuns(stored.runs, incoming.runs)
  const [points, newRuns] = [new Map(stored.points), runs.length - stored.runs.length]
  let [newPoints, conflicts] = [0, counts.conflicts]
  for (const [id, more] of incoming.points) {
    const before = points.get(id) ?? []
    const after = mergePoints(before, more)
    if (after.all.length > 0) points.set(id, after.all)
    newPoints += after.all.length - before.length
    conflicts += after.conflicts
  }
  const storedFolders = new Set([...stored.items.keys()].map(folderOf))
  const moreItems = [...incoming.items].filter(([name]) => !storedFolders.has(folderOf(name)))
  const contents = withItems({ key: stored.key, runs, points }, new Map([...stored.items, ...moreItems]))
  const items = new Set([...contents.items.keys()].map(folderOf).filter(folder => !storedFolders.has(folder))).size
  return { contents, runs: newRuns, values, points: newPoints, items, conflicts }
}
