import { plural } from '../../../core/text.js'
import { badge, CHEVRON, html, link, type Markup } from '../markup.js'
import type { MeasureData, Occasion, RowData } from '../payload.js'
import { element } from './dom.js'
import { commitOf, shown } from './values.js'

const OLDER_AT_ONCE = 100
const STEP = html`<span class="step" aria-hidden="true">↳</span><span class="unseen">Earlier run</span>`

export function listRuns(data: MeasureData, occasions: readonly Occasion[]): void {
  const rowOf = ([place, value, color, isStepped]: RowData, index: number): Markup => {
    const occasion = occasions[place] as Occasion
    const { date, time, label, url, attempt } = occasion
    const name = isStepped ? STEP : html`<bdi>${label ?? date}</bdi>`
    const hasPage = (data.pages[index]?.length ?? 0) > 0
    const isOtherDay = isStepped && occasions[data.rows[index - 1]?.[0] ?? place]?.date !== date
    return html`<li class="run ${isStepped ? 'stepped' : ''}">
      <span class="name">
        ${hasPage ? html`<button type="button" data-row="${index}" aria-pressed="false">${name}</button>` : name}
        ${!isStepped && commitOf(occasion)} ${attempt && html`<span class="hint">attempt ${attempt}</span>`}
      </span>
      <span class="time">${link([isOtherDay ? `${date} ` : '', time], url)}</span>
      ${badge(shown(value, data), color)}
    </li>`
  }
  let listed = 0
  const next = (count: number): Markup[] => {
    const from = listed
    listed = Math.min(data.rows.length, from + count)
    return data.rows.slice(from, listed).map((row, at) => rowOf(row, from + at))
  }
  const workingSet = html`<ol>
    ${next(data.workingSet)}
  </ol>`
  const older = data.rows.length - listed
  const fold = html`<details>
    <summary class="older">${CHEVRON}${plural(older, 'older run')}</summary>
    <ol id="older"></ol>
    <button id="more" class="older" type="button">${CHEVRON}Show more</button>
  </details>`
  element('#runs').innerHTML = html`${workingSet}${older > 0 && fold}`.text
  if (older === 0) return
  const showMore = (): void => {
    element('#older').insertAdjacentHTML('beforeend', html`${next(OLDER_AT_ONCE)}`.text)
    element('#more').hidden = listed === data.rows.length
  }
  showMore()
  element('#more').addEventListener('click', showMore)
}
