import type { Color } from '../core/model.js'
import { markdownText, markdownUrl } from './escape.js'
import { oneLine } from '../core/text.js'

export type BadgeStyle = 'shields' | 'emoji'

export const DOTS: Readonly<Record<Color, string>> = { red: '🔴', orange: '🟠', green: '🟢', blue: '🔵', grey: '⚪' }

/** Dark enough for white text. */
export const FILLS: Readonly<Record<Color, string>> = {
  red: 'cf222e',
  orange: 'bc4c00',
  green: '1a7f37',
  blue: '0969da',
  grey: '6e7781'
}

export function shieldsUrl(text: string, color: Color): string {
  // Shields pairs dashes from the left, so a leading one would be taken for the end of a label.
  const message = oneLine(text, 60).replace(/^-/, '−').replace(/[-_]/g, '$&$&')
  return markdownUrl(`https://img.shields.io/badge/${encodeURIComponent(message)}-${FILLS[color]}`)
}

export function badge(text: string, color: Color, style: BadgeStyle): string {
  const escaped = markdownText(text, 60)
  return style === 'shields' ? `![${escaped}](${shieldsUrl(text, color)})` : `**${escaped}**`
}
