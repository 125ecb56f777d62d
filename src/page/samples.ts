import type { Sample } from '../numbers/decimal-mark.js'

const UNSEEN = /<!--|<(script|style|template)\b|\d[.,]\d/gi
const SPACES = /&(?:nbsp|thinsp|#160|#xa0|#8239|#x202f|#8201|#x2009);/gi
const CONTEXT = 200

const plain = (markup: string): string =>
  markup
    .replace(SPACES, ' ')
    .replace(/&euro;/g, '€')
    .replace(/&[#\w]+;/g, ' ')

/**
 * The texts of a page that hold digits round a point or comma. They are taken from the source, not the tree,
 * so that they are the same when only part of a large page was kept.
 */
export function* samplesInMarkup(source: string): Generator<Sample> {
  const next = new RegExp(UNSEEN)
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const [found, name] = match
    if (found.startsWith('<')) {
      const end = new RegExp(name ? `</${name}` : '-->', 'gi')
      end.lastIndex = next.lastIndex
      next.lastIndex = end.exec(source)?.index ?? source.length
      continue
    }
    const start = source.lastIndexOf('>', match.index) + 1
    const tag = source.indexOf('<', start)
    const inTag = tag >= 0 && tag < match.index
    const end = inTag ? source.indexOf('>', match.index) : tag
    next.lastIndex = end < 0 ? source.length : end
    if (inTag) continue
    const before = (): string => plain(source.slice(Math.max(0, start - CONTEXT), start).replace(/<[^<>]*>/g, ' '))
    const text = source.slice(start, next.lastIndex)
    yield { text: text.includes('&') ? plain(text) : text, before }
  }
}

function* samplesAmong(texts: Iterable<string>): Generator<Sample> {
  let last = ''
  for (const text of texts) {
    const before = last
    if (/\d[.,]\d/.test(text)) yield { text, before: () => before }
    last = text
  }
}

function* matchesOf(source: string, pattern: RegExp): Generator<string> {
  for (const [text] of source.matchAll(pattern)) yield text
}

export function samplesInText(source: string): Iterable<Sample> {
  return samplesAmong(matchesOf(source, /(?:[^\s|;"]|[^\S\r\n\t](?! )){1,2000}/g))
}

export function samplesInCells(rows: readonly string[][]): Iterable<Sample> {
  return samplesAmong(rows.flat())
}

/** Only strings count: the commas between JSON's own numbers are no marks. */
export function samplesInJson(source: string): Iterable<Sample> {
  const pieces = source.replace(/\\[\\"]/g, '').split('"')
  return samplesAmong(pieces.filter((_, index) => index % 2 === 1))
}
