import { isAscii } from 'node:buffer'
import path from 'node:path'
import { isTag, type Document, type Element, type ParentNode } from 'domhandler'
import { cached } from '../../core/collections.js'
import { decode, decodeInChunks, encodingOf, isGuess } from '../../host/files/decode.js'
import { readPageBytes } from '../../host/files/read.js'
import { MIB } from '../../core/limits.js'
import { decimalMarkOf, type Sample } from '../../core/numbers/decimal-mark.js'
import type { DecimalMark } from '../../core/numbers/digits.js'
import { ElementIndex } from './element-index.js'
import { NeedsWholePage } from './gap.js'
import { isQuirks, parseHtml, type Tree } from './html.js'
import { parseLargeHtml } from './large-html.js'
import { checkRoom } from './memory.js'
import { parsePlainText, tableFrom, tablesInText, withoutColours } from './plain-text.js'
import { Pruner, type Needs } from './prune.js'
import { samplesInCells, samplesInJson, samplesInMarkup, samplesInText } from './samples.js'
import { compileSelector } from './selector.js'
import { elementsIn } from './text.js'

export type PageKind = 'html' | 'xml' | 'json' | 'text'

export interface Streaming {
  readonly needs: Needs
  readonly chunkBytes: number
}

const END_TAG = /<\/(?:html|body)\s*>/i
const PEEK_BYTES = 4096
const LARGE_BYTES = MIB
const FEW_ELEMENTS = 20_000
const CHUNK_BYTES = 32 * 1024

function kindOf(name: string, start: string): PageKind {
  const extension = path.extname(name).toLowerCase()
  const opening = start.trimStart()
  if (/^\.[ct]sv$/.test(extension)) return 'text'
  if (/^\.(?:xml|trx|svg)$/.test(extension) && opening.startsWith('<')) return 'xml'
  if (/<(?:!doctype\s+html|html|head|body)[\s>]/i.test(start) && opening.startsWith('<')) return 'html'
  if (opening.startsWith('<?xml')) return 'xml'
  if (/^\.(?:x?html?)$/.test(extension) || opening.startsWith('<')) return 'html'
  return extension === '.json' || /^(?:\{\s*["}]|\[\s*[[{"])/.test(opening) ? 'json' : 'text'
}

/** A user's file. Nothing is decoded or parsed until it is asked for, and nothing twice. */
export class Page {
  readonly kind: PageKind
  /** The first few thousand characters. */
  readonly start: string
  private readonly encoding: string
  private readonly memo = new Map<unknown, unknown>()
  private parseXml?: (text: string) => Tree
  private parseCsv?: (text: string) => string[][]

  private constructor(
    readonly name: string,
    readonly bytes: Buffer,
    private readonly streaming?: Streaming,
    /** What `name` starts from. A page that is not on disk has none. */
    readonly directory?: string
  ) {
    this.encoding = encodingOf(bytes)
    this.start = decode(bytes.subarray(0, PEEK_BYTES), this.encoding)
    this.kind = kindOf(name, this.start)
  }

  static async of(name: string, bytes: Buffer, streaming?: Streaming, directory?: string): Promise<Page> {
    const page = new Page(name, bytes, streaming, directory)
    if (page.kind === 'xml') page.parseXml = (await import('./xml.js')).parseXml
    if (page.kind === 'text' && /\.[ct]sv$/i.test(name)) page.parseCsv = (await import('./csv.js')).parseCsv
    return page
  }

  /** With `needs`, only that much of a large page is kept: asking for more throws `NeedsWholePage`. */
  static async open(name: string, directory: string, needs?: Needs): Promise<Page> {
    const bytes = await readPageBytes(name, directory)
    const streaming = needs && bytes.length >= LARGE_BYTES ? { needs, chunkBytes: CHUNK_BYTES } : undefined
    return Page.of(name, bytes, streaming, directory)
  }

  /** Runs `read`, and again on the whole page if a streamed one turns out not to hold enough. */
  async read<Answer>(read: (page: Page) => Promise<Answer>): Promise<Answer> {
    try {
      return await read(this)
    } catch (error) {
      if (!(error instanceof NeedsWholePage)) throw error
      return read(await Page.of(this.name, this.bytes, undefined, this.directory))
    }
  }

  /** Keeps what was worked out from this page, or the error that it gave, for the next reading. */
  remember<Value>(key: unknown, make: () => Value): Value {
    const outcome = cached(this.memo, key, () => {
      try {
        return { value: make() }
      } catch (error) {
        return { error }
      }
    }) as { value: Value } | { error: unknown }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }

  get source(): string {
    return this.remember('source', () => {
      if (this.bytes.length >= LARGE_BYTES) checkRoom(this.bytes.length * (isAscii(this.bytes) ? 1 : 2))
      const text = decode(this.bytes, this.encoding)
      return this.kind === 'text' ? withoutColours(text) : text
    })
  }

  get root(): Document {
    return this.tree.root
  }

  private get tree(): Tree {
    return this.remember('tree', () => {
      if (this.kind !== 'html') return (this.parseXml ?? parsePlainText)(this.source)
      if (!this.streaming && this.bytes.length < LARGE_BYTES) return parseHtml(this.source)
      const chunks = decodeInChunks(this.bytes, this.encoding, this.streaming?.chunkBytes ?? CHUNK_BYTES)
      return parseLargeHtml(chunks, this.streaming && new Pruner(this.streaming.needs))
    })
  }

  /** An HTML page that opens `html` or `body` and never closes it. */
  get lacksEnd(): boolean {
    if (this.kind !== 'html' || !/<(?:html|body)[\s>]/i.test(this.start)) return false
    if (this.encoding.startsWith('utf-16')) return !END_TAG.test(this.source)
    if (END_TAG.test(this.bytes.toString('latin1', Math.max(0, this.bytes.length - PEEK_BYTES)))) return false
    return !['</html', '</body', '</HTML', '</BODY'].some(tag => this.bytes.lastIndexOf(tag) >= 0)
  }

  /** An HTML page that stops inside an element, such as a table, that needs an end tag. */
  get stopsInsideElement(): boolean {
    return this.kind === 'html' && this.remember('unclosed', () => !!this.tree.isUnclosed?.())
  }

  /**
   * For saying what a page has instead. A streamed page has dropped most of itself, so it is parsed again:
   * whole if it is large only by its scripts or images, else its start.
   */
  get overview(): Page {
    if (!this.streaming || this.kind !== 'html') return this
    return this.remember('overview', () => {
      const isWhole = (this.tree.elements ?? 0) < FEW_ELEMENTS
      return new Page(this.name, isWhole ? this.bytes : this.bytes.subarray(0, LARGE_BYTES), undefined, this.directory)
    })
  }

  get isEncodingGuessed(): boolean {
    return isGuess(this.bytes, this.encoding)
  }

  get decimalMark(): DecimalMark {
    return this.remember('decimal mark', () => {
      const attributes = (): Record<string, string> => this.root.children.find(isTag)?.attribs ?? {}
      return decimalMarkOf(this.samples(), () => attributes().lang ?? attributes()['xml:lang'])
    })
  }

  private samples(): Iterable<Sample> {
    if (this.csvRows) return samplesInCells(this.csvRows)
    if (this.kind === 'json') return samplesInJson(this.source)
    return (this.kind === 'text' ? samplesInText : samplesInMarkup)(this.source)
  }

  get isCsv(): boolean {
    return this.parseCsv !== undefined
  }

  private get csvRows(): string[][] | undefined {
    return this.remember('csv', () => this.parseCsv?.(this.source))
  }

  get tables(): Element[] {
    return this.remember('tables', () => {
      if (this.kind !== 'text') return this.select('table')
      return this.csvRows ? [tableFrom(this.csvRows)] : tablesInText(this.source)
    })
  }

  /** As `querySelectorAll`. */
  select(selector: string, within: ParentNode = this.root): Element[] {
    const dialect = { xml: this.kind === 'xml', quirks: isQuirks(this.root) }
    const test = this.remember(`selector ${selector}`, () => compileSelector(selector, dialect))
    if (within !== this.root) return [...elementsIn(within)].filter(test)
    return this.remember('elements', () => new ElementIndex(this.root))
      .candidatesFor(selector)
      .filter(test)
  }
}
