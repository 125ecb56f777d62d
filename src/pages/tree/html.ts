import type { Document, Element } from 'domhandler'
import { parse } from 'parse5'
import { treeAdapter } from './tree-adapter.js'

export interface Tree {
  readonly root: Document
  /** How many a large page has, also where some were dropped. */
  readonly elements?: number
  /** Whether the file ends inside a tag, or inside an element that needs an end tag. */
  readonly isUnclosed?: () => boolean
}

const END_TAG_OPTIONAL = /^(?:html|head|body|p|li|dt|dd|option|optgroup|font|center|a|b|i)$/

export const needsEndTag = ({ name }: Element): boolean => !END_TAG_OPTIONAL.test(name)

/** A page without a doctype. */
export const isQuirks = (root: Document): boolean => root['x-mode'] === 'quirks'

/** A parse of its own, since parse5 is much slower when it reports errors, and few pages are asked. */
function endsUnclosed(text: string): boolean {
  const [open, errors] = [new Set<Element>(), new Set<string>()]
  const adapter = treeAdapter({ characters: text.length, open })
  parse(text, { treeAdapter: adapter, onParseError: ({ code }) => errors.add(code) })
  return [...errors].some(code => code.startsWith('eof-')) || [...open].some(needsEndTag)
}

/** Builds a browser's tree, without running anything. */
export function parseHtml(text: string): Tree {
  const root = parse(text, { treeAdapter: treeAdapter({ characters: text.length }) })
  return { root, isUnclosed: () => endsUnclosed(text) }
}
