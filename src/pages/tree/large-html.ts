import { Text, type Element, type ParentNode } from 'domhandler'
import { html, Parser, type Token } from 'parse5'
import type { Htmlparser2TreeAdapterMap as Nodes } from 'parse5-htmlparser2-tree-adapter'
import { LIMITS } from '../../core/limits.js'
import { needsEndTag, type Tree } from './html.js'
import type { Pruner } from './prune.js'
import { FastTokenizer } from './tokenizer.js'
import { appendChild, treeAdapter, type TreeWatcher } from './tree-adapter.js'

const { TR, TD, TH } = html.TAG_ID
const INLINE = new Set(['a', 'b', 'code', 'em', 'i', 'span', 'strong'].map(html.getTagID))
/** Insertion modes, which parse5 does not export. */
const [IN_ROW, IN_CELL] = [13, 14]

/** Overrides parse5's internals, which is why package.json pins its version. */
class LargePageParser extends Parser<Nodes> {
  override tokenizer = new FastTokenizer(this)

  constructor(private readonly watcher: TreeWatcher) {
    super({ treeAdapter: treeAdapter(watcher) })
  }

  get open(): Element[] {
    return this.openElements.items.slice(0, this.openElements.stackTop + 1) as Element[]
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

  /** The stock method takes the children off the front one by one, in quadratic time. */
  override _adoptNodes(donor: ParentNode, recipient: ParentNode): void {
    this.watcher.beforeChanging?.(donor)
    for (const node of donor.children.splice(0)) appendChild(recipient, node)
  }
}

/** Builds the same tree as `parseHtml`, several times faster. A pruner drops what it can after each chunk. */
export function parseLargeHtml(chunks: Iterable<string>, pruner?: Pruner): Tree {
  const watcher: TreeWatcher = { characters: 0, beforeChanging: node => pruner?.beforeChanging(node) }
  const parser = new LargePageParser(watcher)
  for (const chunk of chunks) {
    watcher.characters += chunk.length
    parser.tokenizer.write(chunk, false)
    // A late script or meta element still goes into the head.
    pruner?.sweep(parser.document, parser.headElement ? [parser.headElement, ...parser.open] : parser.open)
  }
  const unclosed = parser.tokenizer.isInsideMarkup || parser.open.some(needsEndTag)
  parser.tokenizer.write('', true)
  return { root: parser.document, elements: watcher.elements, isUnclosed: () => unclosed }
}
