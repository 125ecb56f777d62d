import type { Sample } from '../../core/numbers/decimal-mark.js'

const UNSEEN = /<!--|<(script|style|template)\b|<table\b|\d[.,]\d/gi
const SPACES = /&(?:nbsp|thinsp|#160|#xa0|#8239|#x202f|#8201|#x2009);/gi
const CONTEXT = 200
const ROW_WITHIN = 4000
const [ROW, CELL] = [/<tr\b/i, /<t[dh]\b[^<>]*>/i]

const plain = (markup: string): string =>
  markup
    .replace(SPACES, ' ')
    .replace(/&euro;/g, '€')
    .replace(/&[#\w]+;/g, ' ')

const withoutTags = (markup: string): string => plain(markup.replace(/<[^<>]*>/g, ' '))

/** The text in the first row of the table at `table`, above the cell that holds `place`. */
function headerAbove(source: string, table: number, place: number): string {
  const rows = source.slice(Math.max(table, place - ROW_WITHIN), place).split(ROW)
  if (table < 0 || rows.length < 2 || /<\/t(?:r|able)\b/i.test(rows.at(-1) ?? '')) return ''
  const column = (rows.at(-1) ?? '').split(CELL).length - 1
  const [, header = ''] = source.slice(table, table + ROW_WITHIN).split(ROW, 2)
  return column > 0 ? withoutTags(header.split(CELL)[column] ?? '') : ''
}

/**
 * The texts of a page that hold digits round a point or comma. They are taken from the source, not the tree,
 * so that they are the same when only part of a large page was kept.
 */
export function* samplesInMarkup(source: string): Generator<Sample> {
  const next = new RegExp(UNSEEN)
  let table = -1
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const [found, name] = match
    if (/^<table/i.test(found)) {
      table = match.index
      continue
    }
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
    const before = (): string => withoutTags(source.slice(Math.max(0, start - CONTEXT), start))
    const text = source.slice(start, next.lastIndex)
    yield {
      text: text.includes('&') ? plain(text) : text,
      before,
      header: headerAbove.bind(null, source, table, start)
    }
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

export function* samplesInCells(rows: readonly string[][]): Generator<Sample> {
  for (const row of rows) {
    for (const [column, text] of row.entries()) {
      if (/\d[.,]\d/.test(text))
        yield { text, before: () => row[column - 1] ?? '', header: () => rows[0]?.[column] ?? '' }
    }
  }
}

function* stringsIn(json: string): Generator<string> {
  for (const quoted of matchesOf(json, /"[^"]*"/g)) yield quoted.slice(1, -1)
}

/** Only strings count: the comma of `[1,5]` is no decimal mark. */
export function samplesInJson(source: string): Iterable<Sample> {
  return samplesAmong(stringsIn(source.replace(/\\[\\"]/g, '')))
}
