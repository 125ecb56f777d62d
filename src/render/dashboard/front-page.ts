import { plural } from '../../core/text.js'
import { nameOf } from '../../history/format/contents.js'
import { COLORS, type Color, type Run } from '../../core/model.js'
import { shortCommit, valueOf } from '../words.js'
import { addressOf, measurePath, pageOf, type SitePlace } from './frame.js'
import { badge, CHEVRON, html, link, type Markup } from './markup.js'
import { changeIn, headingOf, iconOf, narrativeOf, sparklineOf } from './parts.js'
import type { RunItems } from '../../history/items/recent.js'
import { testList } from './test-list.js'
import { verdictOf, type Timeline } from './timeline.js'

export interface Front {
  readonly timelines: readonly Timeline[]
  /** The newest run. Null when the measures were read for the site alone. */
  readonly run: Run | null
  /** The sparkline's length. */
  readonly points: number
  readonly recent: readonly RunItems[]
}

const MEANINGS: Readonly<Record<Color, string>> = {
  red: 'red',
  orange: 'orange',
  green: 'green',
  blue: 'without a rule',
  grey: 'without a value'
}

function tileOf(timeline: Timeline, points: number, place: SitePlace): Markup {
  const { measure, color } = timeline
  const verdict = verdictOf(timeline, points)
  const title = headingOf(measure)
  const address = addressOf(measurePath(place.key, measure.id), place.path)
  return html`<li class="tile ${color}" data-words="${title} ${measure.id}" data-color="${color}">
    <a class="face" href="${address}">
      ${iconOf(measure)}
      <span class="title">${title}</span>
      ${sparklineOf(timeline.points.slice(-points))} ${badge(valueOf(verdict), color)} ${changeIn(verdict)}
    </a>
    <details>
      <summary class="chevron" aria-label="About ${title}">${CHEVRON}</summary>
      <div class="narrative">${narrativeOf(measure)}</div>
    </details>
  </li>`
}

function tallyOf(timelines: readonly Timeline[]): Markup[] {
  return COLORS.flatMap(color => {
    const count = timelines.filter(timeline => timeline.color === color).length
    return count > 0 ? html`<li class="${color}"><b>${count}</b> ${MEANINGS[color]}</li>` : []
  })
}

function recordedLine({ time, url, commit, commitUrl }: Run): Markup {
  const what = commit && html` for ${link(html`<code>${shortCommit(commit)}</code>`, commitUrl)}`
  return html`, last recorded ${link(`${time.slice(0, 10)} ${time.slice(11, 16)} UTC`, url)}${what}`
}

export function frontPage({ timelines, run, points, recent }: Front, place: SitePlace): string {
  const [current, former] = [timelines.filter(one => one.isCurrent), timelines.filter(one => !one.isCurrent)]
  const tiles = (some: readonly Timeline[]): Markup =>
    html`<ul class="tiles">
      ${some.map(timeline => tileOf(timeline, points, place))}
    </ul>`
  const content = html`<h1>${place.siteTitle}</h1>
    <p class="lead">${plural(current.length, 'measure')}${run && recordedLine(run)}</p>
    <div class="tools">
      <ul class="tally">
        ${tallyOf(current)}
      </ul>
      <input id="filter" type="search" aria-label="Filter measures" placeholder="Filter by name or colour" />
    </div>
    <section aria-label="Measures">${tiles(current)}</section>
    ${
      former.length > 0 &&
      html`<section>
        <h2>Not in the newest run</h2>
        ${tiles(former)}
      </section>`
    }
    <p id="matches" class="hint" role="status"></p>
    ${testList(recent)}`
  return pageOf(place, `${place.siteTitle} · ${nameOf(place.key)}`, content)
}
