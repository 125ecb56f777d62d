import { colorByBounds } from '../../../gate/judge/bounds.js'
import { display } from '../../../core/numbers/display.js'
import { html, link, type Markup } from '../markup.js'
import type { MeasureData, Occasion } from '../payload.js'

/** With enough digits not to contradict its bounds. */
export function shown(value: number | null, { style, rules }: MeasureData): string {
  if (value === null) return 'no value'
  return display(value, style, rounded => colorByBounds(rounded, rules) === colorByBounds(value, rules))
}

export function commitOf({ commit, commitUrl }: Occasion): Markup | undefined {
  return commit ? link(html`<code>${commit}</code>`, commitUrl) : undefined
}
