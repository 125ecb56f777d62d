import { byAge, inListOrder, momentOf, pointsOf, sequencesOf, typeOf } from '../../core/dates/order.js'
import { combineValues, NO_PAST, warning } from '../../core/measure.js'
import type { DatedFile, DatedName, Measure, Note } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import { inUnitOf, type FoundPast } from './past.js'
import type { StoredPoint } from '../format/points.js'

/** Whether a stored point is as new as the files being judged, or newer, as when an old commit is run again. */
function isLater(point: DatedName, newest: readonly DatedFile[], combines: boolean): boolean {
  const counterpart = newest.find(file => !combines || typeOf(file) === typeOf(point))
  return counterpart ? byAge(point, counterpart) <= 0 : point.date > (newest[0]?.date ?? '')
}

/** The files on disk, with stored values for those not opened, and the stored points whose files are gone. */
function withStored(measure: Measure, stored: readonly StoredPoint[]): readonly DatedFile[] {
  const points = stored.flatMap(point => {
    const value = inUnitOf(measure, point.value, point.unit)
    return value === undefined ? [] : [{ ...point, value, unread: false }]
  })
  if (points.length === 0) return measure.files
  const [newest = []] = pointsOf(measure.files, measure.combine)
  const byMoment = new Map(points.map(point => [momentOf(point), point]))
  // A file that was moved to another folder is still the same run.
  const nameOf = ({ label, date, time }: DatedName): string => `${date} ${time} ${label}`
  const [moments, months] = [new Set<string>(), new Set(points.map(({ date }) => date.slice(0, 7)))]
  const moved = new Set<string>()
  const files = measure.files.map(file => {
    if (!months.has(file.date.slice(0, 7))) return file
    const point = byMoment.get(momentOf(file))
    moments.add(momentOf(file))
    if (!point) moved.add(nameOf(file))
    return file.unread && point ? { ...file, value: point.value, unread: false } : file
  })
  const isGone = (point: DatedName): boolean => !moments.has(momentOf(point)) && !moved.has(nameOf(point))
  const gone = points.filter(point => isGone(point) && !isLater(point, newest, measure.combine !== null))
  return gone.length > 0 ? inListOrder([...files, ...gone]) : files
}

/** Warns when a day lacks a type of file that the day before had, since its sum then falls for that reason alone. */
function missingTypes(measure: Measure, files: readonly DatedFile[]): Note[] {
  const [newest = [], previous = []] = measure.combine ? pointsOf(files, measure.combine) : []
  const missing = previous.filter(file => !newest.some(other => typeOf(other) === typeOf(file)))
  if (missing.length === 0) return []
  const types = listOf(
    missing.map(file => file.type.slice(file.type.lastIndexOf('/') + 1) || file.label),
    5
  )
  return [warning(`${measure.title}: ${newest[0]?.date} has no run of ${types}, which ${missing[0]?.date} had.`)]
}

/** The past of a dated measure: at most `most` points before the newest. */
export function pastOfFiles(
  measure: Measure,
  stored: readonly StoredPoint[],
  most: number
): FoundPast & { notes: Note[] } {
  const all = withStored(measure, stored)
  const listed = all.slice(0, all.findLastIndex(file => file.value !== null) + 1)
  const sequences = sequencesOf(listed)
  const files = listed.flatMap(({ value, ...name }, index) =>
    value === null ? [] : { ...name, value, sequence: sequences[index] ?? 0 }
  )
  const values: (number | null)[] = []
  for (const point of pointsOf(all, measure.combine)) {
    const known = point.some(file => file.unread) ? [] : point.flatMap(({ value }) => value ?? [])
    const value = known.length > 0 ? combineValues(measure.combine ?? 'sum', known) : null
    if (value !== null || values.length === 0) values.push(value)
    if (values.length > most) break
  }
  const [newest = null, ...older] = values
  const points = older.reverse() as number[]
  return {
    // The newest day's value also counts the files that an earlier run stored for that day.
    measure: measure.combine && newest !== null ? { ...measure, value: newest } : measure,
    past: { ...NO_PAST, points, comparable: points, files, unlisted: all.filter(file => file.unread).length },
    notes: missingTypes(measure, all),
    otherUnit:
      points.length > 0
        ? undefined
        : stored.find(({ value, unit }) => inUnitOf(measure, value, unit) === undefined)?.unit
  }
}
