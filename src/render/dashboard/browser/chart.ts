import uPlot from 'uplot'
import { plural } from '../../../core/text.js'
import { badge, html, link } from '../markup.js'
import type { MeasureData, Occasion, PointData } from '../payload.js'
import { element } from './dom.js'
import { optionsOf } from './plot.js'
import { commitOf, shown } from './values.js'
import { whyOf } from './why.js'

const HALF_A_DAY = 43_200
const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value))

/** The chart of a measure. One point is chosen at any time, and its date, value and links stand above the chart. */
class Chart {
  private readonly box = element('#chart')
  private readonly marker = Object.assign(document.createElement('div'), { className: 'marker' })
  /** Where each point stands: its time in seconds, or its number. */
  private readonly times: number[]
  private readonly ended = new AbortController()
  private readonly whole: { min: number; max: number }
  private readonly plot: uPlot
  private chosen: number
  /** A click holds a point, so that the pointer can travel to its links. */
  private isHeld = false

  constructor(
    private readonly data: MeasureData,
    private readonly occasions: readonly Occasion[],
    isByRun: boolean
  ) {
    this.times = data.points.map(([, , , seconds], index) => (isByRun ? index : seconds))
    this.chosen = this.times.length - 1
    const [first = 0, last = 0] = [this.times[0], this.times.at(-1)]
    const margin = (last - first) * 0.02 || (isByRun ? 1 : HALF_A_DAY)
    this.whole = { min: first - margin, max: last + margin }
    const look = optionsOf(data, isByRun, plot => this.isZoomed(plot))
    const options: uPlot.Options = {
      ...look,
      ...this.size(),
      // uPlot asks for the range of the data itself at the start and on a double click.
      scales: {
        ...look.scales,
        x: {
          time: !isByRun,
          range: (_, min, max) => (min <= first && max >= last ? [this.whole.min, this.whole.max] : [min, max])
        }
      },
      cursor: { x: false, y: false, points: { show: false }, drag: { x: true, dist: 8 } },
      hooks: {
        ...look.hooks,
        draw: [...(look.hooks?.draw ?? []), () => this.afterDrawing()],
        setCursor: [({ cursor: { idx } }) => this.isHeld || typeof idx !== 'number' || this.choose(idx)]
      }
    }
    this.plot = new uPlot(options, [this.times, data.points.map(([, value]) => value)], this.box)
    this.plot.over.append(this.marker)
    this.listen()
  }

  private size(): { width: number; height: number } {
    return { width: this.box.clientWidth, height: this.box.clientHeight }
  }

  private view(plot = this.plot): { min: number; max: number } {
    return { min: plot.scales.x?.min ?? this.whole.min, max: plot.scales.x?.max ?? this.whole.max }
  }

  private isZoomed(plot: uPlot): boolean {
    const { min, max } = this.view(plot)
    return min > this.whole.min || max < this.whole.max
  }

  private choose(index: number): void {
    this.chosen = clamp(index, 0, this.times.length - 1)
    const [place, value, color] = this.data.points[this.chosen] as PointData
    const at = this.times[this.chosen] ?? 0
    const occasion = this.occasions[place] as Occasion
    const [when, text] = [`${occasion.date} ${occasion.time ?? ''}`.trim(), shown(value, this.data)]
    const readout = html`${badge(text, color)} <b>${when}</b>
      <bdi class="hint">${occasion.label}</bdi> ${commitOf(occasion)}
      ${occasion.url && link('View the run', occasion.url)}`.text
    // Writing it again would have a screen reader repeat it.
    if (this.box.ariaValueText !== `${text}, ${when}` || this.box.ariaValueNow !== String(this.chosen + 1))
      element('#readout').innerHTML = readout
    element('#why').innerHTML = whyOf(this.chosen, this.data).text
    Object.assign(this.box, { ariaValueNow: String(this.chosen + 1), ariaValueText: `${text}, ${when}` })
    const { min, max } = this.view()
    this.marker.hidden = at < min || at > max
    this.marker.className = `marker ${color} ${this.isHeld ? 'held' : ''}`
    this.marker.style.translate = `${this.plot.valToPos(at, 'x')}px ${this.plot.valToPos(value, 'y')}px`
  }

  private afterDrawing(): void {
    const { min, max } = this.view()
    const inView = this.times.filter(time => time >= min && time <= max).length
    const all = plural(this.times.length, 'point')
    element('#extent').textContent = inView < this.times.length ? `${inView.toLocaleString('en-US')} of ${all}` : all
    this.choose(this.chosen)
  }

  /** Shows a span `factor` times as long, round the chosen point. */
  private zoom(factor: number): void {
    const { min, max } = this.view()
    const span = clamp((max - min) * factor, 1, this.whole.max - this.whole.min)
    const start = clamp((this.times[this.chosen] ?? 0) - span / 2, this.whole.min, this.whole.max - span)
    this.plot.setScale('x', span < this.whole.max - this.whole.min ? { min: start, max: start + span } : this.whole)
  }

  private goTo(index: number): void {
    this.choose(index)
    if (this.marker.hidden) this.zoom(1)
  }

  private listen(): void {
    const { signal } = this.ended
    const keys = new Map<string, () => void>([
      ['ArrowLeft', () => this.goTo(this.chosen - 1)],
      ['ArrowRight', () => this.goTo(this.chosen + 1)],
      ['PageDown', () => this.goTo(this.chosen - 10)],
      ['PageUp', () => this.goTo(this.chosen + 10)],
      ['Home', () => this.goTo(0)],
      ['End', () => this.goTo(Infinity)],
      ['+', () => this.zoom(0.5)],
      ['-', () => this.zoom(2)],
      ['0', () => this.zoom(Infinity)]
    ])
    this.box.addEventListener(
      'keydown',
      event => {
        const act = event.altKey || event.ctrlKey || event.metaKey ? undefined : keys.get(event.key)
        if (act) event.preventDefault()
        act?.()
      },
      { signal }
    )
    for (const [id, factor] of Object.entries({ in: 0.5, out: 2, all: Infinity }))
      element(`#zoom-${id}`).addEventListener('click', () => this.zoom(factor), { signal })
    this.plot.over.addEventListener('click', ({ clientX }) => {
      const index = this.plot.posToIdx(clientX - this.plot.over.getBoundingClientRect().left)
      this.isHeld = !(this.isHeld && index === this.chosen)
      this.choose(index)
    })
    const resizing = new ResizeObserver(() => this.plot.setSize(this.size()))
    resizing.observe(this.box)
    signal.addEventListener('abort', () => resizing.disconnect())
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.plot.redraw(false, true), {
      signal
    })
  }

  remove(): void {
    this.ended.abort()
    this.plot.destroy()
  }
}

export function drawChart(data: MeasureData, occasions: readonly Occasion[]): void {
  let chart = new Chart(data, occasions, false)
  const button = element('#by-run')
  button.addEventListener('click', () => {
    const isByRun = button.ariaPressed !== 'true'
    button.ariaPressed = String(isByRun)
    chart.remove()
    chart = new Chart(data, occasions, isByRun)
  })
}
