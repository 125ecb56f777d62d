import { plural } from '../../core/text.js'
import type { Layout, Measure } from '../../core/model.js'
import { displayExactly } from '../../core/numbers/display.js'
import { valueOf } from '../words.js'
import { addressOf, frontPath, pageOf, type SitePlace } from './frame.js'
import { badge, html, icon, Markup } from './markup.js'
import { Occasions } from './occasions.js'
import { changeIn, headingOf, iconOf, narrativeOf } from './parts.js'
import type { MeasureData, PageLink, PointData, RowData } from './payload.js'
import type { RunItems } from '../../history/items/recent.js'
import { shiftList, type SeriesShift } from './shifts.js'
import { sourceFilesOf } from './source-files.js'
import { verdictOf, type Point, type Timeline } from './timeline.js'

export interface Subject {
  readonly timeline: Timeline
  readonly layout: Layout
  readonly occasions: Occasions
  /** The paths of data files in the site. */
  readonly occasionsFile: string
  readonly pages: readonly (readonly PageLink[])[]
  readonly shifts: readonly SeriesShift[]
  readonly limitAt: (measure: Measure, point: Point) => number | null
  readonly recent: readonly RunItems[]
}

function dataOf(subject: Subject, moved: MeasureData['moved'], place: SitePlace): MeasureData {
  const { timeline, layout, occasions, occasionsFile, pages, shifts, limitAt } = subject
  const { unit, scaled, precision, rules } = timeline.measure
  return {
    style: { unit, scaled, precision },
    rules,
    workingSet: layout.workingSet,
    occasions: addressOf(occasionsFile, place.path),
    rows: timeline.rows.map((row): RowData => [
      occasions.register(row.source),
      row.value,
      row.color,
      row.isStepped ? 1 : 0
    ]),
    points: timeline.points.map((point): PointData => {
      const limit = limitAt(timeline.measure, point)
      const fields = [occasions.register(point.source), point.value, point.color, point.at / 1000] as const
      return limit === null ? fields : [...fields, limit]
    }),
    shifts: shifts.map(({ index }) => index),
    moved,
    pages: pages.map(ofRow => ofRow.map(page => ({ ...page, data: addressOf(page.data, place.path) })))
  }
}

function legendOf(measure: Measure): Markup[] {
  const { green, orange, better } = measure.rules
  const side = better === 'lower' ? '≤' : '≥'
  return Object.entries({ green, orange }).flatMap(([color, bound]) =>
    bound === null ? [] : html`<li class="${color}">${color} ${side} ${displayExactly(bound, measure)}</li>`
  )
}

function chartOf({ measure, points }: Timeline, { points: drawn, shifts }: MeasureData): Markup {
  const zoom = (id: string, label: string, content: Markup | string): Markup =>
    html`<button id="${id}" type="button" aria-label="${label}">${content}</button>`
  return html`<section class="card" aria-label="Chart">
    <div class="chart-head">
      <p id="readout" aria-live="polite"></p>
      <div class="zoom">
        ${zoom('zoom-out', 'Zoom out', icon('M3.5 8h9'))} ${zoom('zoom-in', 'Zoom in', icon('M3.5 8h9M8 3.5v9'))}
        ${zoom('zoom-all', 'Show all', 'All')}
        <button id="by-run" type="button" aria-pressed="false" title="One step for each run">By run</button>
      </div>
    </div>
    <div
      id="chart"
      tabindex="0"
      role="slider"
      aria-label="Point of the chart"
      aria-valuemin="1"
      aria-valuemax="${points.length}"
      aria-valuenow="${points.length}"
    ></div>
    <div id="why" class="why"></div>
    <div class="chart-foot">
      <ul class="legend" aria-label="Legend">
        ${legendOf(measure)}
        ${drawn.some(point => point.length > 4) && html`<li class="band">allowed by the tolerance</li>`}
        ${shifts.length > 0 && html`<li class="shift">lasting shift</li>`}
      </ul>
      <p class="hint">
        <span id="extent"></span><span class="with-mouse"> · drag to zoom, click to hold a point</span>
      </p>
    </div>
  </section>`
}

const VIEWER = html`<section id="viewer" class="card" aria-label="Source page" hidden>
  <div class="viewer-head">
    <select id="page-path" aria-label="Source file"></select>
    <span class="hint">Shown without its scripts</span>
  </div>
  <iframe sandbox="" title="Source page" referrerpolicy="no-referrer"></iframe>
</section>`

export function measurePage(subject: Subject, place: SitePlace): string {
  const { timeline, layout, pages } = subject
  const { measure, inOtherUnits, isCurrent } = timeline
  const verdict = verdictOf(timeline, layout.points)
  const title = headingOf(measure)
  const files = sourceFilesOf(measure, timeline.points, subject.recent)
  const data = dataOf(subject, files.moved, place)
  // No text may end the element, or start a comment in it.
  const json = new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'))
  const content = html`<a class="back" href="${addressOf(frontPath(place.key), place.path)}">
      ${icon('M10 4L6 8l4 4')}${place.siteTitle}
    </a>
    <div class="heading ${verdict.color}">
      ${iconOf(measure)}
      <h1>${title}</h1>
      ${badge(valueOf(verdict), verdict.color)} ${changeIn(verdict)}
    </div>
    <div class="narrative">
      ${narrativeOf(measure)} ${!isCurrent && html`<p>The newest run does not have this measure.</p>`}
      ${inOtherUnits > 0 && html`<p>Left out: ${plural(inOtherUnits, 'value')} in a unit that does not convert.</p>`}
    </div>
    <noscript><p>The chart and the runs need JavaScript.</p></noscript>
    <p id="failure" role="alert" hidden>A file of this site could not be loaded. Reload the page.</p>
    ${timeline.points.length > 0 && chartOf(timeline, data)} ${shiftList(timeline, subject.shifts)} ${files.table}
    <h2>Runs</h2>
    <div class="runs-and-page">
      <section id="runs" class="card" aria-label="Runs"></section>
      ${pages.some(ofRow => ofRow.length > 0) && VIEWER}
    </div>
    <script id="data" type="application/json">
      ${json}
    </script>`
  return pageOf(place, `${title} · ${place.siteTitle}`, content)
}
