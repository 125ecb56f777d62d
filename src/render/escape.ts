import { oneLine } from '../core/text.js'

const ZERO_WIDTH = '\u200b'
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** GitHub makes mentions, links and emoji of plain text, whatever is escaped. A zero-width space stops that. */
function defused(text: string): string {
  return text.replace(/@(?=\S)|#(?=\S)|:(?=\/\/|[\w+-]+:(?!\d))|\bgh(?=-\d)|www(?=\.)/gi, `$&${ZERO_WIDTH}`)
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, character => ENTITIES[character] ?? character)
}

const withoutMath = (text: string): string => text.replaceAll('$', '<span>$</span>')

/** Text for inside an HTML block of a Markdown page, such as a fold's summary. */
export function htmlText(text: string, longest?: number): string {
  return withoutMath(escapeHtml(defused(oneLine(text, longest))))
}

/** Text for a paragraph, a heading or a table cell. */
export function markdownText(text: string, longest?: number): string {
  const escaped = defused(oneLine(text, longest))
    .replace(/[\\`*[\]<>|~#&]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|!$|^[-+=:]/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
  return withoutMath(escaped)
}

/** Percent-encodes all that could end a Markdown link or a table cell. */
export function markdownUrl(url: string): string {
  return url
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[^\w\-.~:/?#@!+,;=%&]|&(?=#?\w+;)/gu, character =>
      [...new TextEncoder().encode(character)]
        .map(byte => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`)
        .join('')
    )
}

/** A line that a runner cannot take for a workflow command: `::` counts at the start of a line, `##[` anywhere. */
export function logLine(text: string, longest = 4000): string {
  return oneLine(text, longest).replaceAll('##[', '## [').replace(/^::/, ': :')
}

/** A sentence of ours, in which backticks mark code. Whatever else it quotes stays text. */
export function markdownProse(text: string, longest?: number): string {
  const pieces = oneLine(text, longest).split(/(?<![`\\])`([^`]+)`(?!`)/)
  const keepingSpaces = (piece: string): string => piece.replace(/\S(?:.*\S)?/, core => markdownText(core, core.length))
  return pieces.map((piece, at) => (at % 2 === 1 ? `\`${piece}\`` : keepingSpaces(piece))).join('')
}

const MESSAGE_LINES = 12

/** The first lines of a message from a report, with their indentation, and harmless in a log. */
export function messageLines(message: string): string[] {
  const lines = message.split(/\r\n?|\n/, MESSAGE_LINES)
  return lines.map(line => ' '.repeat(Math.min(20, line.length - line.trimStart().length)) + logLine(line, 300))
}
