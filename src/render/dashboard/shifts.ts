import { append } from '../../core/collections.js'
import type { Measure } from '../../core/model.js'
import { display } from '../../core/numbers/display.js'
import { findShifts, type Shift } from '../../core/numbers/shifts.js'
import { plural } from '../../core/text.js'
import { worseBy } from '../../gate/judge/bounds.js'
import { isTiming } from '../trend.js'
import { shortCommit } from '../words.js'
import { html, link, type Markup } from './markup.js'
import { isRun, type Point, type Timeline } from './timeline.js'
import { percentChange } from './change.js'

export interface SeriesShift extends Shift {
  /** How many measures shifted with it, where that is most of the suite. */
  readonly together: number | null
}

const [FEWEST_TOGETHER, SHARE_TOGETHER] = [3, 2 / 3]
/** Noise can move the place of a shift by so many runs. */
const RUNS_APART = 2
const MOST_LISTED = 20

const isWorse = ({ before, after }: Shift, { rules }: Measure): boolean =>
  worseBy(after, before, rules.better ?? 'lower') > 0

/** The shifts of each measure. Timings shift together apart from counts, since a new runner changes only timings. */
export function shiftsOf(timelines: readonly Timeline[]): Map<Timeline, SeriesShift[]> {
  const found = timelines.map(timeline => ({ timeline, shifts: findShifts(timeline.points.map(({ value }) => value)) }))
  const byMoment = new Map<string, Timeline[]>()
  const keyOf = ({ measure, points }: Timeline, shift: Shift, index = shift.index): string =>
    `${isTiming(measure)} ${isWorse(shift, measure)} ${points[index]?.at}`
  for (const { timeline, shifts } of found) {
    for (const shift of shifts)
      for (let by = -RUNS_APART; by <= RUNS_APART; by++)
        append(byMoment, keyOf(timeline, shift, shift.index + by), timeline)
  }
  const togetherWith = (timeline: Timeline, shift: Shift): number | null => {
    const count = new Set(byMoment.get(keyOf(timeline, shift))).size
    if (count < FEWEST_TOGETHER) return null
    const at = timeline.points[shift.index]?.at ?? 0
    const peers = timelines.filter(
      ({ measure, points }) =>
        isTiming(measure) === isTiming(timeline.measure) && (points[0]?.at ?? at) < at && at <= (points.at(-1)?.at ?? 0)
    )
    return count >= peers.length * SHARE_TOGETHER ? count : null
  }
  return new Map(
    found.map(({ timeline, shifts }) => [
      timeline,
      shifts.map(shift => ({ ...shift, together: togetherWith(timeline, shift) }))
    ])
  )
}

function commitsBetween({ source: last }: Point, { source: first }: Point): Markup | false {
  if (!last.commit || !first.commit) return false
  if (last.commit === first.commit) return html`with no new commit`
  const url = first.commitUrl?.replace(/\/commit\/[^/]+$/, () => `/compare/${last.commit}...${first.commit}`)
  return html`between
  ${link(html`<code>${shortCommit(last.commit)}</code> and <code>${shortCommit(first.commit)}</code>`, url)}`
}

export function shiftList({ measure, points }: Timeline, shifts: readonly SeriesShift[]): Markup | false {
  const itemOf = (shift: SeriesShift): Markup => {
    const { index, before, after, together } = shift
    const [last, first] = [points[index - 1], points[index]] as [Point, Point]
    const trend = measure.rules.better ? (isWorse(shift, measure) ? 'worse' : 'better') : ''
    return html`<li>
      <b>${isRun(first.source) ? first.source.time.slice(0, 10) : first.source.date}</b>
      <span class="change ${trend}">${percentChange(before, after, measure.unit)} ${trend}</span>
      <span>from ${display(before, measure)} to ${display(after, measure)} ${commitsBetween(last, first)}</span>
      ${together && html`<span class="hint">A shift of the whole suite: ${plural(together, 'measure')} moved together.</span>`}
    </li>`
  }
  const older = shifts.length - MOST_LISTED
  return (
    shifts.length > 0 &&
    html`<h2>Lasting shifts</h2>
      <ol id="shifts" class="card lines">
        ${shifts.slice(-MOST_LISTED).reverse().map(itemOf)}
        ${older > 0 && html`<li class="hint">${plural(older, 'older shift')} in the chart only</li>`}
      </ol>`
  )
}
