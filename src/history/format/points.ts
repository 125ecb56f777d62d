import * as v from 'valibot'
import { groupBy } from '../../core/collections.js'
import { inListOrder, momentOf } from '../../core/dates/order.js'
import type { DatedName, Run } from '../../core/model.js'
import { DATE, FINITE, LINK, orNull, TIME } from '../../core/stored.js'
import { pointsFolder, type SeriesKey } from './layout.js'
import { lineOf, linesOf, parsed } from './lines.js'
import { amongNewerLines, isObject, newerOf, unknownFields, withNewer } from './newer.js'
import type { Changes, Snapshot } from '../stores/store.js'

/** What one dated file gave for one measure. The newest point of a run also has that run's commit and links. */
export interface StoredPoint extends DatedName, Partial<Pick<Run, 'commit' | 'url' | 'commitUrl'>> {
  readonly value: number
  readonly unit: string | null
}

const HEAD_LINE = v.object({ measure: v.string() })
export const POINT_LINE = v.object({
  date: DATE,
  time: orNull(TIME),
  value: FINITE,
  unit: orNull(v.string()),
  type: v.string(),
  label: v.string(),
  path: v.string(),
  commit: v.nullish(v.string()),
  url: v.nullish(LINK),
  commitUrl: v.nullish(LINK)
})

export const monthOf = (name: DatedName): string => name.date.slice(0, 7)
const monthPath = (key: SeriesKey, id: string, month: string): string => `${pointsFolder(key, id)}/${month}.jsonl`

export function parsePoints(text: string, path: string): { measure: string; points: StoredPoint[] } {
  const [head, ...lines] = linesOf(text, path)
  const { measure } = parsed(HEAD_LINE, head ?? { data: null, place: path })
  const heading = unknownFields(head?.data, HEAD_LINE.entries)
  const points: StoredPoint[] = []
  let unknownLines: unknown[] = []
  for (const line of lines) {
    if (isObject(line.data) && !('value' in line.data || 'path' in line.data)) unknownLines.push(line.data)
    else {
      const fields = unknownFields(line.data, POINT_LINE.entries)
      points.push(withNewer(parsed(POINT_LINE, line), { fields, heading, before: unknownLines }))
      unknownLines = []
    }
  }
  const last = points.pop()
  return { measure, points: last ? [...points, withNewer(last, { after: unknownLines })] : [] }
}

/** The months in which a measure has points, oldest first. */
export async function listMonths(snapshot: Snapshot, key: SeriesKey, id: string): Promise<string[]> {
  return (await snapshot.list(pointsFolder(key, id))).flatMap(name => /^(\d{4}-\d\d)\.jsonl$/.exec(name)?.[1] ?? [])
}

export async function readPoints(
  snapshot: Snapshot,
  key: SeriesKey,
  id: string,
  months: readonly string[]
): Promise<StoredPoint[]> {
  const texts = await snapshot.read(months.map(month => monthPath(key, id, month)))
  return [...texts].flatMap(([path, text]) => parsePoints(text, path).points)
}

/** The files that hold exactly these points, one for each month. */
export function pointFiles(key: SeriesKey, id: string, points: readonly StoredPoint[]): Changes {
  const line = (point: StoredPoint): string => {
    const { date, time, value, unit, type, label, path, commit, url, commitUrl } = point
    const known = { date, time, value, unit, type, label, path, commit, url, commitUrl }
    return amongNewerLines(point, lineOf(known, newerOf(point).fields))
  }
  const months = groupBy(inListOrder(points).reverse(), monthOf)
  return new Map(
    [...months].map(([month, ofMonth]) => [
      monthPath(key, id, month),
      lineOf({ measure: id }, ofMonth.map(point => newerOf(point).heading).find(Boolean)) + ofMonth.map(line).join('')
    ])
  )
}

/** Stores each point once. One that is there already takes the new value, as a corrected file does. */
export async function addPoints(
  snapshot: Snapshot,
  key: SeriesKey,
  id: string,
  points: readonly StoredPoint[]
): Promise<Changes> {
  const stored = await readPoints(snapshot, key, id, [...new Set(points.map(monthOf))])
  const byMoment = new Map(stored.map(point => [momentOf(point), point]))
  const changed = points.filter(point => {
    const old = byMoment.get(momentOf(point))
    return old?.value !== point.value || old.unit !== point.unit
  })
  for (const point of changed)
    byMoment.set(momentOf(point), withNewer(point, newerOf(byMoment.get(momentOf(point)) ?? {})))
  const months = new Set(changed.map(monthOf))
  return pointFiles(
    key,
    id,
    [...byMoment.values()].filter(point => months.has(monthOf(point)))
  )
}
