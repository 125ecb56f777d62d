import { displayExactly } from '../../../core/numbers/display.js'
import { colorByBounds, isWithin } from '../../../gate/judge/bounds.js'
import { percentChange } from '../change.js'
import { html, type Markup } from '../markup.js'
import type { MeasureData, MovedFile, PointData } from '../payload.js'
import { shown } from './values.js'

function whyColored([, value, color, , limit]: PointData, data: MeasureData): string {
  const { rules, style } = data
  const atWorst = rules.better === 'lower' ? 'at most' : 'at least'
  if (color !== 'red' && color !== 'orange') return ''
  const bound = color === 'red' ? (rules.orange ?? rules.green) : rules.green
  const reasons = [
    color === 'red' &&
      limit !== undefined &&
      !isWithin(value, limit, rules.better) &&
      `the tolerance allowed ${atWorst} ${shown(limit, data)}`,
    bound !== null &&
      colorByBounds(value, rules) === color &&
      `${color === 'red' ? 'the bound' : 'green'} is ${atWorst} ${displayExactly(bound, style)}`
  ].filter(Boolean)
  return `It is ${color}: ${reasons.join(', and ') || 'so said the rules of its run'}.`
}

function fileOf([path, was, wasOf, is, isOf]: MovedFile): Markup {
  const text =
    wasOf === 0
      ? `new, ${is} of ${isOf}`
      : isOf === 0
        ? `gone, was ${was} of ${wasOf}`
        : `${was} of ${wasOf} → ${is} of ${isOf}`
  return html`<li><bdi>${path}</bdi> <span class="hint">${text}</span></li>`
}

/** What happened at a point: its change, why it has its colour, and the files that moved. */
export function whyOf(index: number, data: MeasureData): Markup {
  const [point, previous] = [data.points[index] as PointData, data.points[index - 1]]
  const change = previous && `Since the point before: ${percentChange(previous[1], point[1], data.style.unit)}.`
  const moved = data.moved[index] ?? []
  return html`<p>
      ${change} ${whyColored(point, data)} ${data.shifts.includes(index) && 'A lasting shift starts here.'}
    </p>
    ${
      moved.length > 0 &&
      html`<ul aria-label="Files that moved">
        ${moved.map(fileOf)}
      </ul>`
    }`
}
