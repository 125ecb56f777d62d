import { Element, isText, Text, type AnyNode, type ChildNode, type Document, type ParentNode } from 'domhandler'
import type { Token, TreeAdapter } from 'parse5'
import { adapter, type Htmlparser2TreeAdapterMap as Nodes } from 'parse5-htmlparser2-tree-adapter'
import { LIMITS, TOO_DEEP } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { checkMemory } from './memory.js'

export interface TreeWatcher {
  /** How many the parser has been given so far. */
  characters: number
  /** How many it has made so far. */
  elements?: number
  /** Is kept filled with the elements that await their end tag. */
  readonly open?: Set<Element>
  /** Something in or round `node` is about to move or gain attributes. */
  readonly beforeChanging?: (node: AnyNode | null) => void
}

const ELEMENTS_BETWEEN_CHECKS = 50_000
export const TOO_MANY_ATTRIBUTES = `one of its tags has more than the limit of ${LIMITS.attributes} attributes.`

/** Inherits nothing, so that no page has an attribute called `constructor`. Never written to. */
const NO_ATTRIBUTES = Object.create(null) as Record<string, string>

function attributesOf(list: readonly Token.Attribute[]): Record<string, string> {
  if (list.length > LIMITS.attributes) throw new Problem(TOO_MANY_ATTRIBUTES)
  const attributes = Object.create(NO_ATTRIBUTES) as Record<string, string>
  for (const { name, value, prefix } of list) attributes[prefix ? `${prefix}:${name}` : name] = value
  return attributes
}

export function appendChild(parent: ParentNode, node: ChildNode): void {
  node.parent = parent
  // Pushing to an empty array reserves room for seventeen, and most elements have one child.
  if (parent.children.length === 0) return void (parent.children = [node])
  const last = parent.children[parent.children.length - 1] as ChildNode
  last.next = node
  node.prev = last
  parent.children.push(node)
}

/** The parser only inserts before an open table, which is at or near the end. */
function insertBefore(parent: ParentNode, node: ChildNode, reference: ChildNode): void {
  parent.children.splice(parent.children.lastIndexOf(reference), 0, node)
  Object.assign(node, { parent, prev: reference.prev, next: reference })
  if (reference.prev) reference.prev.next = node
  reference.prev = node
}

function checkGrowth(elements: number, characters: number): void {
  checkMemory()
  // Every paragraph gets a copy of each formatting tag that was left open before it.
  if (elements > characters) throw new Problem('its unclosed tags multiply into more elements than it has bytes.')
}

/** Builds domhandler's nodes like the stock adapter, in a fraction of its time and memory, and within the limits. */
export function treeAdapter(watcher: TreeWatcher): TreeAdapter<Nodes> {
  // As in a browser, a template's content is not among its children.
  const templates = new WeakMap<Element, Document>()
  // `html` and `body` do not count as levels.
  let depth = -2
  return {
    ...adapter,
    appendChild,
    createElement(name, namespace, attributes) {
      watcher.elements = (watcher.elements ?? 0) + 1
      if (watcher.elements % ELEMENTS_BETWEEN_CHECKS === 0) checkGrowth(watcher.elements, watcher.characters)
      const element = new Element(name, attributesOf(attributes), [])
      element.namespace = namespace
      return element
    },
    insertText(parent, text) {
      const last = parent.children.at(-1)
      if (last && isText(last)) last.data += text
      else appendChild(parent, new Text(text))
    },
    insertTextBefore(parent, text, reference) {
      if (reference.prev && isText(reference.prev)) reference.prev.data += text
      else insertBefore(parent, new Text(text), reference)
    },
    insertBefore(parent, node, reference) {
      watcher.beforeChanging?.(reference)
      insertBefore(parent, node, reference)
    },
    adoptAttributes(element, attributes) {
      for (const { name, value } of attributes) {
        if (name in element.attribs) continue
        watcher.beforeChanging?.(element)
        element.attribs[name] = value
      }
    },
    detachNode(node) {
      const { parent, prev, next } = node
      watcher.beforeChanging?.(parent)
      parent?.children.splice(prev ? parent.children.lastIndexOf(node) : 0, 1)
      if (prev) prev.next = next
      if (next) next.prev = prev
      node.parent = node.prev = node.next = null
    },
    setTemplateContent: (template, content) => void templates.set(template, content),
    getTemplateContent: template => templates.get(template) as Document,
    onItemPush(element) {
      watcher.open?.add(element)
      if (++depth > LIMITS.nesting) throw new Problem(TOO_DEEP)
    },
    onItemPop(element) {
      watcher.open?.delete(element)
      depth--
    }
  }
}
