import { Text, type Document, type Element, type ParentNode } from 'domhandler'
import { html, Parser, type Token } from 'parse5'
import type { Htmlparser2TreeAdapterMap as Nodes } from 'parse5-htmlparser2-tree-adapter'
import { LIMITS } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { checkMemory } from './memory.js'
import type { Pruner } from './prune.js'
import { FastTokenizer } from './tokenizer.js'
import { appendChild, treeAdapter, type TreeWatcher } from './tree-adapter.js'

export interface Tree {
  readonly root: Document
  readonly quirks: boolean
  /** The file ends inside a tag, or inside an element that needs an end tag. */
  readonly unclosed: boolean
}

const END_TAG_OPTIONAL = /^(?:html|head|body|p|li|dt|dd|option|optgroup|font|center|a|b|i)$/
const { TR, TD, TH, TBODY, THEAD, TFOOT } = html.TAG_ID
const INLINE = new Set(['a', 'b', 'code', 'em', 'i', 'span', 'strong'].map(html.getTagID))
/** Insertion modes, which parse5 does not export. */
const [IN_ROW, IN_CELL] = [13, 14]
const ELEMENTS_BETWEEN_CHECKS = 50_000

export function tooDeep(): Problem {
  return new Problem(`its elements are nested deeper than the limit of ${LIMITS.nesting} levels.`)
}

class PageParser extends Parser<Nodes> {
  override tokenizer = new FastTokenizer(this)

  constructor(private readonly watcher: TreeWatcher) {
    super({ treeAdapter: treeAdapter(watcher) })
  }

  get open(): Element[] {
    return this.openElements.items.slice(0, this.openElements.stackTop + 1) as Element[]
  }

  get isQuirks(): boolean {
    return this.document['x-mode'] === 'quirks'
  }

  /** Most cells hold only a text, or a link or the like round one. Those need not go through the stack of open tags. */
  override _startTagOutsideForeignContent(token: Token.TagToken): void {
    const text = this.takesLeaf(token.tagID) ? this.tokenizer.takeLeaf(token.tagName) : undefined
    if (text === undefined) return super._startTagOutsideForeignContent(token)
    const element = this.treeAdapter.createElement(token.tagName, html.NS.HTML, token.attrs)
    if (text) appendChild(element, new Text(text))
    appendChild(this.openElements.current as Element, element)
  }

  private takesLeaf(tagID: html.TAG_ID): boolean {
    const { currentTagId, stackTop } = this.openElements
    const mode: number = this.insertionMode
    if (this.currentNotInHTML || stackTop > LIMITS.nesting) return false
    if (mode === IN_ROW) return currentTagId === TR && (tagID === TD || tagID === TH)
    if (mode !== IN_CELL || currentTagId !== TD || !INLINE.has(tagID)) return false
    // A formatting tag that was left open in this cell would be opened again first.
    return !('element' in (this.activeFormattingElements.entries[0] ?? {}))
  }

  /** Browsers pass over the end tag of a table section that is not open, where the stock parser ends the row. */
  override _endTagOutsideForeignContent(token: Token.TagToken): void {
    const { tagID } = token
    const endsSection = tagID === TBODY || tagID === THEAD || tagID === TFOOT
    const { openElements: open } = this
    if (endsSection && !open.hasInTableScope(tagID) && open.hasInTableScope(TR)) return
    super._endTagOutsideForeignContent(token)
  }

  /** The stock method takes the children off the front one by one, in quadratic time. */
  override _adoptNodes(donor: ParentNode, recipient: ParentNode): void {
    this.watcher.beforeChanging(donor)
    for (const node of donor.children.splice(0)) appendChild(recipient, node)
  }
}

/** Builds a browser's tree, without running anything. A pruner drops what it can after each chunk. */
export function parseHtml(chunks: Iterable<string>, pruner?: Pruner): Tree {
  let [characters, elements] = [0, 0]
  const parser: PageParser = new PageParser({
    onOpen() {
      // `html` and `body` are not counted.
      if (parser.openElements.stackTop - 1 > LIMITS.nesting) throw tooDeep()
    },
    beforeChanging: node => pruner?.beforeChanging(node),
    onElement() {
      if (++elements % ELEMENTS_BETWEEN_CHECKS > 0) return
      checkMemory()
      // Every paragraph gets a copy of each formatting tag that was left open before it.
      if (elements > characters) throw new Problem('its unclosed tags multiply into more elements than it has bytes.')
    }
  })
  for (const chunk of chunks) {
    characters += chunk.length
    parser.tokenizer.write(chunk, false)
    // A late script or meta element still goes into the head.
    const growing = parser.headElement ? [parser.headElement, ...parser.open] : parser.open
    pruner?.sweep(parser.document, growing, parser.isQuirks)
  }
  const unclosed = parser.tokenizer.isInsideMarkup || parser.open.some(({ name }) => !END_TAG_OPTIONAL.test(name))
  parser.tokenizer.write('', true)
  return { root: parser.document, quirks: parser.isQuirks, unclosed }
}
