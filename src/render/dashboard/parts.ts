import type { Measure, Verdict } from '../../core/model.js'
import { oneLine } from '../../core/text.js'
import { rulesOf } from '../rules.js'
import { heightsOf } from '../sparkline.js'
import { changeOf, trendOf } from '../trend.js'
import { titleOf } from '../words.js'
import { percentChange } from './change.js'
import { LOGO } from './frame.js'
import { html, link, type Markup } from './markup.js'
import type { Point } from './timeline.js'

// The pieces that a measure's tile and its page both show.

const [WIDTH, HEIGHT, MARGIN] = [160, 36, 4]

export const headingOf = (measure: Measure): string => oneLine(titleOf(measure), 200)

export function iconOf(measure: Measure): Markup {
  return html`<span class="icon" aria-hidden="true">${measure.icon ? oneLine(measure.icon, 16) : LOGO}</span>`
}

export function sparklineOf(points: readonly Point[]): Markup {
  const values = points.map(point => point.value)
  const heights = heightsOf(values) ?? values.map(() => 0.5)
  const places = heights.map((height, index) => {
    const x = MARGIN + (WIDTH - 2 * MARGIN) * (values.length > 1 ? index / (values.length - 1) : 1)
    return `${x.toFixed(1)},${(HEIGHT - MARGIN - height * (HEIGHT - 2 * MARGIN)).toFixed(1)}`
  })
  const line = `M${places.join(' ')}`
  return html`<svg class="sparkline" viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" aria-hidden="true">
    ${places.length > 1 && html`<path class="area" d="${line}V${HEIGHT}H${MARGIN}z" /><path class="line" d="${line}" />`}
    ${places.length > 0 && html`<path class="end" d="M${places.at(-1)}h0" />`}
  </svg>`
}

export function changeIn(verdict: Verdict): Markup {
  const { baseline, delta, measure } = verdict
  // A share of a small count, such as one more failed test, says less than the count.
  const isShare = baseline && delta && measure.unit !== null && measure.unit !== '%'
  const text = isShare
    ? `${percentChange(baseline, baseline + delta, measure.unit)} ${trendOf(verdict)}`
    : changeOf(verdict)
  return html`<span class="change ${trendOf(verdict)}">${text}</span>`
}

export function narrativeOf(measure: Measure): Markup {
  const rules = rulesOf(measure)
  const facts = Object.entries({
    Rule: rules ? `${rules}${measure.rules.gate ? '' : ' (not gating)'}` : 'none',
    Id: html`<code>${measure.id}</code>`,
    Link: measure.link && link(measure.link, measure.link)
  })
  return html`${measure.narrative?.split(/\n\s*\n/).map(paragraph => html`<p>${paragraph}</p>`)}
    <dl class="facts">
      ${facts.map(
        ([name, fact]) =>
          fact &&
          html`<div>
            <dt>${name}</dt>
            <dd>${fact}</dd>
          </div>`
      )}
    </dl>`
}
