import path from 'node:path'
import { load, type CheerioAPI } from 'cheerio/slim'
import { decode, encodingOf } from '../../host/files/decode.js'
import { readInside } from '../../host/files/inside.js'
import { MIB } from '../../core/limits.js'
import type { Page } from '../../pages/tree/page.js'
import { misread } from '../format.js'

const HEAD_LENGTH = 24 * 1024
const TAIL_LENGTH = 4096
const END_WITHIN = 64 * 1024
const BULK = /<(script|style)(?=[\s>])|;base64,/i

/** The start of the markup without scripts, styles and inlined files, which can fill the first megabyte. */
function headOf(raw: string): string {
  const bulk = new RegExp(BULK, 'gi')
  let [head, from] = ['', 0]
  while (head.length < HEAD_LENGTH && from < raw.length) {
    const window = raw.slice(from, from + HEAD_LENGTH)
    bulk.lastIndex = 0
    const found = bulk.exec(window)
    head += window.slice(0, found?.index)
    // Playwright appends all its data to the finished page.
    if (!found || head.includes('</html>')) break
    const name = found[1]
    const opened = from + bulk.lastIndex
    const end = name ? raw.indexOf(`</${name}`, opened) : indexOf(raw, /["')]/, opened)
    if (end < 0) break
    from = name ? end + name.length + 3 : end
  }
  return head
}

function indexOf(text: string, pattern: RegExp, from: number): number {
  const search = new RegExp(pattern, `${pattern.flags}g`)
  search.lastIndex = from
  return search.exec(text)?.index ?? -1
}

/** A file that may be a report. Formats cut out the part that holds the totals, so that only that part is parsed. */
export class Report {
  /** The first markup, for recognising the tool. */
  readonly head: string
  /** The footer, for the same. */
  readonly tail: string
  /** In UTF-8, with no byte order mark. Every offset into a report counts these. */
  readonly bytes: Buffer
  private whole: string | undefined

  constructor(
    readonly name: string,
    /** The file as it is on disk. */
    readonly binary: Buffer,
    private readonly directory = '.'
  ) {
    const encoding = encodingOf(binary.subarray(0, MIB))
    const utf8 = encoding === 'utf-8' ? binary : Buffer.from(decode(binary, encoding))
    this.bytes = utf8.subarray(utf8.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0)
    const start = this.rawPiece(0, HEAD_LENGTH)
    this.head = BULK.test(start) ? headOf(this.raw) : start
    this.tail = this.rawEnd(TAIL_LENGTH)
  }

  /** One character for each byte: quick to make and to search, and right for ASCII. Reading XML never needs it whole. */
  get raw(): string {
    return (this.whole ??= this.bytes.toString('latin1'))
  }

  rawPiece(start: number, end?: number): string {
    return this.bytes.toString('latin1', start, end)
  }

  private rawEnd(length: number): string {
    return this.rawPiece(Math.max(0, this.bytes.length - length))
  }

  /**
   * A file beside this one or below, by a relative path, or undefined if there is none. Paths come from the report,
   * so none leads out of its folder, or out of the one `up` levels above it.
   */
  sibling(relative: string, { up = 0 } = {}): Report | undefined {
    const folder = path.posix.dirname(this.name)
    const name = path.posix.join(folder, relative.replaceAll('\\', '/'))
    const bytes = readInside(path.resolve(this.directory, folder, '../'.repeat(up)), path.resolve(this.directory, name))
    return bytes && new Report(name, bytes, this.directory)
  }

  get closesHtml(): boolean {
    return /<\/html\s*>|<\/body\s*>\s*$/i.test(this.rawEnd(END_WITHIN))
  }

  /** For tools whose surer marks come late in the page. */
  isCutOffWith(title: string): boolean {
    return this.head.includes(`<title>${title}</title>`) && !this.closesHtml
  }

  text(start?: number, end?: number): string {
    // UTF-8 is the default, and naming it costs a lookup in each of very many calls.
    return this.bytes.toString(undefined, start, end)
  }

  /** Where `pattern` first matches, or -1. */
  find(pattern: RegExp, from = 0): number {
    return indexOf(this.raw, pattern, from)
  }

  /** The markup from a place, or the first match of a pattern, up to the next match of `until`. */
  markup(from: RegExp | number, until: RegExp): string {
    const start = typeof from === 'number' ? from : this.find(from)
    const end = start < 0 ? -1 : this.find(until, start + 1)
    if (end < 0) throw misread('its totals are not where this tool puts them')
    return this.text(start, end)
  }

  /** The same, to be queried with selectors. */
  query(from: RegExp | number, until: RegExp): Promise<CheerioAPI> {
    return queryMarkup(this.markup(from, until))
  }

  /** The same, to be read by row, column and label. */
  excerpt(from: RegExp | number, until: RegExp): Promise<Page> {
    return parseExcerpt(this.markup(from, until))
  }

  /** The table that holds the first match of `pattern`, and has no table inside it. */
  tableWith(pattern: RegExp): Promise<Page> {
    const inside = this.find(pattern)
    return this.excerpt(inside < 0 ? -1 : this.raw.lastIndexOf('<table', inside), /<\/table/)
  }
}

/** The HTML parser is loaded only here, as a data file needs none. */
export async function parseExcerpt(markup: string): Promise<Page> {
  const { Page } = await import('../../pages/tree/page.js')
  return Page.of('excerpt.html', Buffer.from(`\ufeff<!doctype html>${markup}`))
}

/** Cheerio over the tree that a browser would build. */
export async function queryMarkup(markup: string): Promise<CheerioAPI> {
  return load((await parseExcerpt(markup)).root)
}
