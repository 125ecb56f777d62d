const LONGEST_TEXT = 64 * 1024
const LONGEST_LINE = 500
// XML cannot hold the escape character, so writers drop it, replace it or spell it out.
const COLOUR =
  // eslint-disable-next-line no-control-regex
  /(?:\x1b|#x1B|&#27;|\\u001b|\\e|\ufffd|␛)\[[\d;]{0,20}[a-zA-Z]|\[(?:[039]?\d|22)(?:;\d{1,3}){0,4}m(?!s?\])/g
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/g

/** Ends at a space where there is one: half of a secret would not be recognised and blanked later. */
function shortened(line: string): string {
  if (line.length <= LONGEST_LINE) return line
  return `${line.slice(0, Math.max(0, line.lastIndexOf(' ', LONGEST_LINE)))} …`
}

export function withoutColours(text: string): string {
  return text.replace(COLOUR, '').replace(CONTROL, '')
}

/** The lines of a failure's text. Of a huge one, its start and its end, where Python has the cause. */
export function linesOf(text: string | undefined): string[] {
  if (!text) return []
  const split = (piece: string): string[] => withoutColours(piece).split(/\r\n?|\n/)
  const lines =
    text.length <= LONGEST_TEXT
      ? split(text)
      : [...split(text.slice(0, LONGEST_TEXT / 2)), ...split(text.slice(-LONGEST_TEXT / 2)).slice(1)]
  return lines.map(line => shortened(line.trimEnd()))
}
