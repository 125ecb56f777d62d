import { append } from '../../core/collections.js'
import { inListOrder, pointsOf, sequencesOf } from '../../core/dates/order.js'
import { isSameRun, sequencesOfRuns } from '../../history/format/attempts.js'
import type { SeriesContents } from '../../history/format/contents.js'
import { inUnitOf } from '../../history/baseline/past.js'
import type { StoredPoint } from '../../history/format/points.js'
import { colorByBounds, isSame } from '../../gate/judge/bounds.js'
import { judge } from '../../gate/judge/verdict.js'
import { combineValues, newMeasure, NO_PAST } from '../../core/measure.js'
import type { Color, Measure, Run, RunValue, Verdict } from '../../core/model.js'

/** A line of the list of runs. */
export interface TimelineRow {
  readonly source: Run | StoredPoint
  readonly value: number | null
  readonly color: Color
  /** The row above is its rerun. */
  readonly isStepped: boolean
}

export interface Point {
  readonly source: Run | StoredPoint
  readonly value: number
  readonly color: Color
  /** Its place on the time axis, in milliseconds. A re-run takes the place of its first attempt. */
  readonly at: number
}

/** The stored history of one measure, in its present unit. */
export interface Timeline {
  readonly measure: Measure
  /** Newest first. */
  readonly rows: readonly TimelineRow[]
  /** Oldest first. */
  readonly points: readonly Point[]
  /** How many values are in a unit that does not convert. */
  readonly inOtherUnits: number
  /** False when the newest run of the series no longer has this measure. */
  readonly isCurrent: boolean
  readonly color: Color
}

interface Occurrence {
  readonly stored: RunValue
  readonly run: Run
  readonly sequence: number
}

type Course = Pick<Timeline, 'rows' | 'points' | 'inOtherUnits'>

export const isRun = (source: Run | StoredPoint): source is Run => 'attempt' in source

function courseOfRuns(measure: Measure, newestFirst: readonly Occurrence[]): Course {
  const rows: TimelineRow[] = []
  const points: Point[] = []
  let above: Run | undefined
  for (const { stored, run, sequence } of newestFirst) {
    const value = stored.value === null ? null : inUnitOf(measure, stored.value, stored.definition.unit)
    if (value === undefined) continue
    rows.push({ source: run, value, color: stored.color, isStepped: !!above && isSameRun(above, run) })
    const later = points.at(-1)
    // The order of the series is that of its commits, which a late run must not upset.
    const at = Math.min(Date.parse(run.time), later?.at ?? Infinity)
    if (sequence === 0 && value !== null) points.push({ source: run, value, color: stored.color, at })
    else if (later && isSameRun(later.source as Run, run)) points[points.length - 1] = { ...later, at }
    above = run
  }
  return { rows, points: points.reverse(), inOtherUnits: newestFirst.length - rows.length }
}

function courseOfFiles(measure: Measure, stored: readonly StoredPoint[], newest: RunValue | undefined): Course {
  const files = inListOrder(stored).flatMap(point => {
    const value = inUnitOf(measure, point.value, point.unit)
    return value === undefined ? [] : [{ ...point, value }]
  })
  const points = [...pointsOf(files, measure.combine)].map((parts, index): Point => {
    const first = parts[0] as StoredPoint
    const label = `${parts.length} files, ${measure.combine}`
    const source = parts.length > 1 ? { ...first, time: null, label } : first
    const values = parts.map(part => part.value)
    const value = combineValues(measure.combine ?? 'sum', values)
    // Only the newest point's verdict is stored, and it alone knows of tolerances.
    const isJudged = index === 0 && newest && newest.value !== null && isSame(newest.value, value)
    const color = isJudged ? newest.color : colorByBounds(value, measure.rules)
    return { source, value, color, at: Date.parse(`${source.date}T${source.time ?? '00:00'}Z`) }
  })
  const sequences = sequencesOf(files)
  const rows = files.map((file, index) => ({
    source: file,
    value: file.value,
    color: file === points[0]?.source ? points[0].color : colorByBounds(file.value, measure.rules),
    isStepped: sequences[index] !== 0
  }))
  return { rows, points: points.reverse(), inOtherUnits: stored.length - files.length }
}

/** The measures of a series: those of its newest run in their order, then those that it no longer has. */
export function timelinesOf({ runs, points }: SeriesContents): Timeline[] {
  const sequences = sequencesOfRuns(runs)
  const byId = new Map<string, Occurrence[]>()
  for (let index = runs.length - 1, run; (run = runs[index]); index--) {
    const sequence = sequences[index] ?? 0
    for (const stored of run.values) append(byId, stored.definition.id, { stored, run, sequence })
  }
  return [...new Set([...byId.keys(), ...points.keys()])].flatMap(id => {
    const [occurrences, files] = [byId.get(id) ?? [], points.get(id) ?? []]
    const newest = occurrences[0]?.stored
    // A measure that could not be read may lack its unit and rules.
    const known = occurrences.find(({ stored }) => stored.value !== null)?.stored ?? newest
    const fields = known
      ? { ...known.definition, value: known.value }
      : { dated: true, unit: files.at(-1)?.unit ?? null }
    const base = newMeasure(id, fields)
    const course = base.dated && files.length > 0 ? courseOfFiles(base, files, newest) : courseOfRuns(base, occurrences)
    const isCurrent = occurrences[0]?.run === runs.at(-1)
    const shown = isCurrent && newest?.value === null ? undefined : course.points.at(-1)
    const measure = { ...base, value: shown?.value ?? null }
    return isCurrent || shown ? [{ ...course, measure, isCurrent, color: shown?.color ?? 'grey' }] : []
  })
}

/** The newest value beside the `depth` points before it, in the colour that its run was given. */
export function verdictOf({ measure, points, color }: Timeline, depth: number): Verdict {
  const earlier = points.slice(-depth - 1, measure.value === null ? undefined : -1).map(point => point.value)
  const past = { ...NO_PAST, points: earlier, comparable: earlier }
  const verdict = judge(measure, past, { failOn: 'never', accepted: false })
  // These few points cannot judge a tolerance as the run did, so its colour says whether it was met.
  return { ...verdict, color, byTolerance: color === 'red' ? 'exceeded' : 'met' }
}
