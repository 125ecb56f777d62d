import type { Color } from '../../core/model.js'
import { escapeHtml } from '../escape.js'
import { isSafeLink } from '../../core/link.js'

// Shared by the site's writer and its script in the browser.

/** Markup that is safe as it stands. Everything else that goes into `html` is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | null | undefined | readonly Part[]

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text
  if (typeof part === 'string' || typeof part === 'number') return escapeHtml(String(part))
  return part ? part.map(textOf).join('') : ''
}

export function html(literals: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return new Markup(literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + textOf(parts[index])).join(''))
}

export function link(content: Part, url: string | null | undefined): Markup {
  return url && isSafeLink(url) ? html`<a href="${url}" rel="noreferrer">${content}</a>` : html`${content}`
}

export function icon(path: string): Markup {
  return html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d="${path}" /></svg>`
}

export const CHEVRON = icon('M4 6l4 4 4-4')

/** Colour is never the only signal. */
const MARKS: Readonly<Record<Color, Markup | null>> = {
  red: icon('M4.5 4.5l7 7M11.5 4.5l-7 7'),
  orange: icon('M8 3.5v5.5M8 12.4v.1'),
  green: icon('M3.5 8.5l3 3 6-7'),
  blue: null,
  grey: null
}

export function badge(text: string, color: Color): Markup {
  return html`<span class="badge ${color}"
    >${MARKS[color]}<bdi>${text}</bdi><span class="unseen"> (${color})</span></span
  >`
}
