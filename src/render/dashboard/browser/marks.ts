import uPlot from 'uplot'
import type { MeasureData } from '../payload.js'

// What the chart draws besides its line.

const LEAST_PIXELS_BETWEEN_DOTS = 7

const xOf = (plot: uPlot, index: number): number => plot.valToPos(plot.data[0][index] ?? 0, 'x', true)

/** Read when drawing, so that a redraw follows the colour scheme. */
export const tone = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`)

export function drawBounds(plot: uPlot, { green, orange, better }: MeasureData['rules']): void {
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

export function drawDots(plot: uPlot, points: MeasureData['points']): void {
  const { ctx, bbox } = plot
  const [first = 0, last = 0] = plot.series[0]?.idxs ?? []
  if ((last - first) * LEAST_PIXELS_BETWEEN_DOTS * uPlot.pxRatio > bbox.width) return
  ctx.save()
  for (const [at, [, value, color]] of points.slice(first, last + 1).entries()) {
    const [x, y] = [xOf(plot, first + at), plot.valToPos(value, 'y', true)]
    if (x < bbox.left || x > bbox.left + bbox.width) continue
    Object.assign(ctx, { fillStyle: tone(color), strokeStyle: tone('card'), lineWidth: 1.5 * uPlot.pxRatio })
    ctx.beginPath()
    ctx.arc(x, y, 4.5 * uPlot.pxRatio, 0, 2 * Math.PI)
    ctx.fill()
    ctx.stroke()
  }
  ctx.restore()
}

function withinChart({ ctx, bbox }: uPlot, draw: () => void): void {
  ctx.save()
  ctx.clip(new Path2D(`M${bbox.left},${bbox.top}h${bbox.width}v${bbox.height}h${-bbox.width}z`))
  draw()
  ctx.restore()
}

/** Round each point, the values from the better edge of the chart to the limit that its tolerance set. */
export function drawAllowed(plot: uPlot, { points, rules }: MeasureData): void {
  const { ctx, bbox } = plot
  const best = rules.better === 'lower' ? bbox.top + bbox.height : bbox.top
  const [area, edge] = [new Path2D(), new Path2D()]
  const halfway = (from: number, to: number): number => (xOf(plot, from) + xOf(plot, points[to] ? to : from)) / 2
  points.forEach(([, , , , limit], index) => {
    if (limit === undefined) return
    const [left, y] = [halfway(index, index - 1), plot.valToPos(limit, 'y', true)]
    const right = points[index + 1] ? halfway(index, index + 1) : bbox.left + bbox.width
    area.rect(left, y, right - left, best - y)
    edge[points[index - 1]?.[4] === undefined ? 'moveTo' : 'lineTo'](left, y)
    edge.lineTo(right, y)
  })
  withinChart(plot, () => {
    Object.assign(ctx, {
      fillStyle: tone('blue'),
      strokeStyle: tone('blue'),
      lineWidth: uPlot.pxRatio,
      globalAlpha: 0.09
    })
    ctx.fill(area)
    ctx.globalAlpha = 0.6
    ctx.stroke(edge)
  })
}

export function drawShifts(plot: uPlot, shifts: MeasureData['shifts']): void {
  const { ctx, bbox } = plot
  withinChart(plot, () => {
    Object.assign(ctx, { strokeStyle: tone('shift'), lineWidth: 2 * uPlot.pxRatio })
    for (const index of shifts)
      ctx.stroke(new Path2D(`M${(xOf(plot, index - 1) + xOf(plot, index)) / 2},${bbox.top}v${bbox.height}`))
  })
}
