import uPlot from 'uplot'
import { isSame } from '../../../gate/judge/bounds.js'
import { display, displayExactly, terse } from '../../../core/numbers/display.js'
import type { MeasureData } from '../payload.js'
import { drawAllowed, drawBounds, drawDots, drawShifts, tone } from './marks.js'

// How the chart looks. chart.ts has what it does.

const FONT = '12px system-ui, sans-serif'
const [MINUTE, DAY] = [60, 86_400]
const TIME_LABELS = [
  [365 * DAY, '{YYYY}', null, null, null, null, null, null, 1],
  [28 * DAY, '{MMM}', '\n{YYYY}', null, null, null, null, null, 1],
  [DAY, '{D} {MMM}', '\n{YYYY}', null, null, null, null, null, 1],
  [MINUTE, '{HH}:{mm}', '\n{D} {MMM} {YYYY}', null, '\n{D} {MMM}', null, null, null, 1],
  [0.001, '{HH}:{mm}:{ss}', '\n{D} {MMM} {YYYY}', null, '\n{D} {MMM}', null, null, null, 1]
]

/** The whole history is drawn with its bounds in view. A part of it fills the chart. */
function valueRange(low: number, high: number, bounds: readonly number[]): [number, number] {
  const [least, most] = [Math.min(low, ...bounds), Math.max(high, ...bounds)]
  const margin = (isSame(least, most) ? Math.abs(most) || 1 : most - least) * 0.08
  return [least - margin, most + margin]
}

export function optionsOf(
  data: MeasureData,
  isByRun: boolean,
  isZoomed: (plot: uPlot) => boolean
): Omit<uPlot.Options, 'width' | 'height'> {
  const { points, rules, style } = data
  const limits = points.flatMap(([, , , , limit]) => limit ?? [])
  const bounds = [rules.green, rules.orange, ...limits].filter(bound => bound !== null)
  const isWhole = points.every(([, value]) => Number.isInteger(value))
  const isSigned = points.some(([, value]) => value < 0)
  const isDaily = points.every(([, , , seconds]) => seconds % DAY === 0)
  // Points that have no time of day get no hours on the axis.
  const spaceOfTimes: uPlot.Axis.Space = (_plot, _axis, min, max, width) =>
    Math.max(80, isDaily && max - min >= DAY ? (0.9 * width * DAY) / (max - min) : 0)
  const dayOf = (index: number): string =>
    points[index] ? new Date(points[index][3] * 1000).toISOString().slice(0, 10) : ''
  const ofRuns: uPlot.Axis = { space: 100, values: (_, ticks) => ticks.map(dayOf) }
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
      { ...axis, ...(isByRun ? ofRuns : { values: TIME_LABELS, space: spaceOfTimes }), grid: { show: false } },
      {
        ...axis,
        space: 40,
        values: (_, ticks) => ticks.map(labelOf),
        size: (_, labels: string[] | null) => 16 + 7 * Math.max(1, ...(labels ?? []).map(label => label.length))
      }
    ],
    hooks: {
      drawClear: [plot => drawBounds(plot, rules)],
      drawAxes: [plot => drawAllowed(plot, data), plot => drawShifts(plot, data.shifts)],
      draw: [plot => drawDots(plot, points)]
    }
  }
}
