import uPlot from 'uplot'
import { isSame } from '../../../gate/judge/bounds.js'
import { display, displayExactly, terse } from '../../../core/numbers/display.js'
import type { MeasureData } from '../payload.js'

// How the chart looks. chart.ts has what it does.

const FONT = '12px system-ui, sans-serif'
const LEAST_PIXELS_BETWEEN_DOTS = 7
const [MINUTE, DAY] = [60, 86_400]
const TIME_LABELS = [
  [365 * DAY, '{YYYY}', null, null, null, null, null, null, 1],
  [28 * DAY, '{MMM}', '\n{YYYY}', null, null, null, null, null, 1],
  [DAY, '{D} {MMM}', '\n{YYYY}', null, null, null, null, null, 1],
  [MINUTE, '{HH}:{mm}', '\n{D} {MMM} {YYYY}', null, '\n{D} {MMM}', null, null, null, 1],
  [0.001, '{HH}:{mm}:{ss}', '\n{D} {MMM} {YYYY}', null, '\n{D} {MMM}', null, null, null, 1]
]

/** Read when drawing, so that a redraw follows the colour scheme. */
const tone = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`)

function drawBounds(plot: uPlot, { green, orange, better }: MeasureData['rules']): void {
  const { ctx, bbox } = plot
  const [top, bottom] = [bbox.top, bbox.top + bbox.height]
  const [best, worst] = better === 'lower' ? [bottom, top] : [top, bottom]
  let from = best
  const band = (color: string, to: number): void => {
    ctx.globalAlpha = 0.07
    ctx.fillStyle = tone(color)
    ctx.fillRect(bbox.left, from, bbox.width, to - from)
    from = to
  }
  ctx.save()
  for (const [color, bound] of Object.entries({ green, orange })) {
    if (bound === null) continue
    const y = plot.valToPos(bound, 'y', true)
    band(color, Math.min(bottom, Math.max(top, y)))
    if (y < top || y > bottom) continue
    Object.assign(ctx, { globalAlpha: 1, strokeStyle: tone(color), lineWidth: uPlot.pxRatio })
    ctx.setLineDash([5 * uPlot.pxRatio, 4 * uPlot.pxRatio])
    ctx.stroke(new Path2D(`M${bbox.left},${y}h${bbox.width}`))
  }
  if (green !== null || orange !== null) band('red', worst)
  ctx.restore()
}

function drawDots(plot: uPlot, points: MeasureData['points']): void {
  const { ctx, bbox } = plot
  const [first = 0, last = 0] = plot.series[0]?.idxs ?? []
  if ((last - first) * LEAST_PIXELS_BETWEEN_DOTS * uPlot.pxRatio > bbox.width) return
  ctx.save()
  for (const [, value, color, seconds] of points.slice(first, last + 1)) {
    const [x, y] = [plot.valToPos(seconds, 'x', true), plot.valToPos(value, 'y', true)]
    if (x < bbox.left || x > bbox.left + bbox.width) continue
    Object.assign(ctx, { fillStyle: tone(color), strokeStyle: tone('card'), lineWidth: 1.5 * uPlot.pxRatio })
    ctx.beginPath()
    ctx.arc(x, y, 4.5 * uPlot.pxRatio, 0, 2 * Math.PI)
    ctx.fill()
    ctx.stroke()
  }
  ctx.restore()
}

/** The whole history is drawn with its bounds in view. A part of it fills the chart. */
function valueRange(low: number, high: number, bounds: readonly number[]): [number, number] {
  const [least, most] = [Math.min(low, ...bounds), Math.max(high, ...bounds)]
  const margin = (isSame(least, most) ? Math.abs(most) || 1 : most - least) * 0.08
  return [least - margin, most + margin]
}

export function optionsOf(
  data: MeasureData,
  isZoomed: (plot: uPlot) => boolean
): Omit<uPlot.Options, 'width' | 'height'> {
  const { points, rules, style } = data
  const bounds = [rules.green, rules.orange].filter(bound => bound !== null)
  const isWhole = points.every(([, value]) => Number.isInteger(value))
  const isSigned = points.some(([, value]) => value < 0)
  const isDaily = points.every(([, , , seconds]) => seconds % DAY === 0)
  // Points that have no time of day get no hours on the axis.
  const spaceOfTimes: uPlot.Axis.Space = (_plot, _axis, min, max, width) =>
    Math.max(80, isDaily && max - min >= DAY ? (0.9 * width * DAY) / (max - min) : 0)
  const line = { stroke: () => tone('grid'), width: 1 }
  const axis = { font: FONT, stroke: () => tone('faint'), grid: line, ticks: { show: false } }
  const labelOf = (value: number | null): string => {
    if (value === null || (value < 0 && !isSigned) || (isWhole && !Number.isInteger(value))) return ''
    return value === 0 ? display(0, { ...terse(style), precision: 0 }) : displayExactly(value, terse(style))
  }
  return {
    legend: { show: false },
    padding: [8, 16, 0, 0],
    tzDate: seconds => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    scales: { y: { range: (plot, low, high) => valueRange(low, high, isZoomed(plot) ? [] : bounds) } },
    series: [{}, { stroke: () => tone('line'), width: points.length > 500 ? 1 : 2, points: { show: false } }],
    axes: [
      { ...axis, values: TIME_LABELS, space: spaceOfTimes, grid: { show: false } },
      {
        ...axis,
        space: 40,
        values: (_, ticks) => ticks.map(labelOf),
        size: (_, labels: string[] | null) => 16 + 7 * Math.max(1, ...(labels ?? []).map(label => label.length))
      }
    ],
    hooks: { drawClear: [plot => drawBounds(plot, rules)], draw: [plot => drawDots(plot, points)] }
  }
}
