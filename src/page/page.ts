import path from 'node:path'
import { isTag, type Document, type Element, type ParentNode } from 'domhandler'
import { append, cached } from '../collections.js'
import { decode, decodeInChunks, encodingOf } from '../files/decode.js'
import { readBytes } from '../files/read.js'
import { LIMITS, MIB } from '../limits.js'
import { decimalMarkOf } from '../numbers/decimal-mark.js'
import type { DecimalMark } from '../numbers/digits.js'
import { Problem } from '../problem.js'
import { NeedsWholePage } from './gap.js'
import { parseHtml, type Tree } from './html.js'
import { parsePlainText, tablesInText } from './plain-text.js'
import { Pruner, type Needs } from './prune.js'
import { samplesInMarkup, samplesInText } from './samples.js'
import { anchoringId, compileSelector } from './selector.js'
import { elementsIn } from './text.js'

export type PageKind = 'html' | 'xml' | 'json' | 'text'

export interface Streaming {
  readonly needs: Needs
  readonly chunkBytes: number
}

const PEEK_BYTES = 4096
const STREAM_FROM_BYTES = MIB
const CHUNK_BYTES = 32 * 1024

function kindOf(name: string, start: string): PageKind {
  const extension = path.extname(name).toLowerCase()
  const opening = start.trimStart()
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

  private constructor(
    readonly name: string,
    readonly bytes: Buffer,
    private readonly streaming?: Streaming
  ) {
    this.encoding = encodingOf(bytes)
    this.start = decode(bytes.subarray(0, PEEK_BYTES), this.encoding)
    this.kind = kindOf(name, this.start)
  }

  static async of(name: string, bytes: Buffer, streaming?: Streaming): Promise<Page> {
    const page = new Page(name, bytes, streaming)
    if (page.kind === 'xml') page.parseXml = (await import('./xml.js')).parseXml
    return page
  }

  /** With `needs`, only that much of a large page is kept: asking for more throws `NeedsWholePage`. */
  static async open(name: string, directory: string, needs?: Needs): Promise<Page> {
    const bytes = await readBytes(path.resolve(directory, name), LIMITS.pageBytes)
    if (bytes.length === 0) throw new Problem('the file is empty. Check the step that writes it.')
    return Page.of(
      name,
      bytes,
      needs && bytes.length >= STREAM_FROM_BYTES ? { needs, chunkBytes: CHUNK_BYTES } : undefined
    )
  }

  /** Runs `read`, and again on the whole page if a streamed one turns out not to hold enough. */
  async read<Answer>(read: (page: Page) => Promise<Answer>): Promise<Answer> {
    try {
      return await read(this)
    } catch (error) {
      if (!(error instanceof NeedsWholePage)) throw error
      return read(await Page.of(this.name, this.bytes))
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
    return this.remember('source', () => decode(this.bytes, this.encoding))
  }

  get root(): Document {
    return this.tree.root
  }

  private get tree(): Tree {
    return this.remember('tree', () => {
      if (this.kind !== 'html') return (this.parseXml ?? parsePlainText)(this.source)
      const chunks = decodeInChunks(this.bytes, this.encoding, this.streaming?.chunkBytes ?? CHUNK_BYTES)
      return parseHtml(chunks, this.streaming && new Pruner(this.streaming.needs))
    })
  }

  /** An HTML page that opens `html` or `body` and never closes it. */
  get lacksEnd(): boolean {
    if (this.kind !== 'html' || !/<(?:html|body)[\s>]/i.test(this.start)) return false
    if (this.encoding.startsWith('utf-16')) return !/<\/(?:html|body)\s*>/i.test(this.source)
    return !['</html', '</body', '</HTML', '</BODY', '</Html'].some(tag => this.bytes.lastIndexOf(tag) >= 0)
  }

  /** An HTML page that stops inside an element, such as a table, that needs an end tag. */
  get stopsInsideElement(): boolean {
    return this.kind === 'html' && this.tree.unclosed
  }

  get decimalMark(): DecimalMark {
    return this.remember('decimal mark', () => {
      const samples = this.kind === 'html' || this.kind === 'xml' ? samplesInMarkup : samplesInText
      const attributes = (): Record<string, string> => this.root.children.find(isTag)?.attribs ?? {}
      return decimalMarkOf(samples(this.source), () => attributes().lang ?? attributes()['xml:lang'])
    })
  }

  get tables(): Element[] {
    const inText = (): Element[] => tablesInText(this.source, /\.[ct]sv$/i.test(this.name))
    return this.remember('tables', () => (this.kind === 'text' ? inText() : this.select('table')))
  }

  /** As `querySelectorAll`. */
  select(selector: string, within: ParentNode = this.root): Element[] {
    const dialect = { xml: this.kind === 'xml', quirks: this.tree.quirks }
    const test = this.remember(`selector ${selector}`, () => compileSelector(selector, dialect))
    const id = within === this.root ? anchoringId(selector) : undefined
    const anchors = id === undefined ? undefined : (this.elementsById.get(id.toLowerCase()) ?? [])
    if (anchors?.length === 0) return []
    const anchor = anchors?.length === 1 ? anchors[0] : undefined
    const found = anchor && test(anchor) ? [anchor] : []
    for (const element of elementsIn(anchor ?? within)) if (test(element)) found.push(element)
    return found
  }

  private get elementsById(): Map<string, Element[]> {
    return this.remember('ids', () => {
      const index = new Map<string, Element[]>()
      for (const element of elementsIn(this.root)) {
        if (element.attribs.id !== undefined) append(index, element.attribs.id.toLowerCase(), element)
      }
      return index
    })
  }
}
