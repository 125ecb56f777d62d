import { Element, type AnyNode, type Document } from 'domhandler'
import { Parser, type TreeAdapter } from 'parse5'
import { adapter, type Htmlparser2TreeAdapterMap as Nodes } from 'parse5-htmlparser2-tree-adapter'
import { LIMITS } from '../limits.js'
import { Problem } from '../problem.js'
import type { Pruner } from './prune.js'

export interface Tree {
  readonly root: Document
  readonly quirks: boolean
  /** The file ends inside an element that needs an end tag. */
  readonly unclosed: boolean
}

const END_TAG_OPTIONAL = /^(?:html|head|body|p|li|dt|dd|option|optgroup|font|center|a|b|i)$/

export function tooDeep(): Problem {
  return new Problem(`its elements are nested deeper than the limit of ${LIMITS.nesting} levels.`)
}

function treeAdapter(pruner: Pruner | undefined, onPush: () => void): TreeAdapter<Nodes> {
  const disturbing = (node: AnyNode | null): void => pruner?.beforeChanging(node)
  return {
    ...adapter,
    // The stock adapter makes three dictionaries for each element, which doubles the time for a large page.
    createElement(name, namespace, attributes) {
      const element = new Element(name, {}, [])
      for (const { name, value, prefix } of attributes) element.attribs[prefix ? `${prefix}:${name}` : name] = value
      element.namespace = namespace
      return element
    },
    adoptAttributes(element, attributes) {
      for (const { name, value } of attributes) {
        if (Object.hasOwn(element.attribs, name)) continue
        disturbing(element)
        element.attribs[name] = value
      }
    },
    detachNode(node) {
      disturbing(node.parent)
      adapter.detachNode(node)
    },
    insertBefore(parent, node, reference) {
      disturbing(reference)
      adapter.insertBefore(parent, node, reference)
    },
    onItemPush: onPush
  }
}

/** Builds a browser's tree, without running anything. A pruner drops what it can after each chunk. */
export function parseHtml(chunks: Iterable<string>, pruner?: Pruner): Tree {
  const parser: Parser<Nodes> = new Parser({
    treeAdapter: treeAdapter(pruner, () => {
      if (parser.openElements.stackTop >= LIMITS.nesting + 2) throw tooDeep()
    })
  })
  const open = (): Element[] => parser.openElements.items.slice(0, parser.openElements.stackTop + 1) as Element[]
  const isQuirks = (): boolean => parser.document['x-mode'] === 'quirks'
  for (const chunk of chunks) {
    parser.tokenizer.write(chunk, false)
    // A late script or meta element still goes into the head.
    pruner?.sweep(parser.document, parser.headElement ? [parser.headElement, ...open()] : open(), isQuirks())
  }
  const unclosed = open().some(element => !END_TAG_OPTIONAL.test(element.name))
  parser.tokenizer.write('', true)
  return { root: parser.document, quirks: isQuirks(), unclosed }
}
