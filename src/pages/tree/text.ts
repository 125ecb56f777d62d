import { isCDATA, isTag, isText, type AnyNode, type ChildNode, type Element, type ParentNode } from 'domhandler'
import { plainCharacters } from '../../core/numbers/digits.js'
import { Gap, NeedsWholePage } from './gap.js'

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '))

const NEVER_SHOWN = names('script style template noscript head title iframe noembed noframes datalist')
const INLINE = names(
  'a abbr b bdi bdo big cite code data dfn em font i img ins kbd label mark nobr output q samp small span strong time tspan tt u var wbr'
)
// A footnote mark or a struck-out figure must not become digits of its neighbour.
const SET_APART = names('sup sub del s strike')
const KEEPS_SPACES = names('pre textarea listing plaintext xmp')

/** XML elements and plain text have no namespace here, and none of HTML's rules. */
function isHtml(element: Element): boolean {
  return element.namespace !== undefined
}

/** Hidden by its own attributes, as a tab that is not open. Style sheets are not read. */
export function isFoldedAway({ attribs: { hidden, style } }: Element): boolean {
  return hidden !== undefined || (!!style && /display\s*:\s*none|visibility\s*:\s*hidden/i.test(style))
}

export const isNeverShown = ({ name }: Element): boolean => NEVER_SHOWN.has(name)

export function isHidden(element: Element): boolean {
  return isHtml(element) && (isNeverShown(element) || isFoldedAway(element))
}

export function isInline(element: Element): boolean {
  if (!isHtml(element) || !(INLINE.has(element.name) || SET_APART.has(element.name))) return false
  const { style } = element.attribs
  return !style || !/display\s*:\s*(?:block|flex|grid|table|list-item)/i.test(style)
}

export function isSetApart(element: Element): boolean {
  return SET_APART.has(element.name)
}

export function isPreformatted(element: Element): boolean {
  return (
    !isHtml(element) || KEEPS_SPACES.has(element.name) || /white-space\s*:\s*pre/i.test(element.attribs.style ?? '')
  )
}

export function keepsSpaces(node: AnyNode | null): boolean {
  for (; node; node = node.parent) if (isTag(node) && isPreformatted(node)) return true
  return false
}

function gather(parent: ParentNode, verbatim: boolean, skips?: (element: Element) => boolean): string {
  let text = ''
  for (const node of parent.children) {
    if (isText(node)) text += verbatim ? node.data : node.data.replace(/[ \t\n\r\f]+/g, ' ')
    else if (node instanceof Gap) throw new NeedsWholePage()
    else if (isCDATA(node)) text += gather(node, verbatim)
    else if (isTag(node) && !isHidden(node) && !skips?.(node)) {
      const inner = gather(node, verbatim || isPreformatted(node), skips)
      if (!isInline(node)) text += `\n${inner}\n`
      else text += SET_APART.has(node.name) && /^\s*\d/.test(inner) ? `\t${inner}\t` : inner
    }
  }
  return text
}

/** The text that a reader sees in a node, with a line break wherever the page has one. */
export function textOf(node: AnyNode, skips?: (element: Element) => boolean): string {
  const verbatim = keepsSpaces(node) || (isTag(node) && (node.name === 'script' || node.name === 'style'))
  const text = isText(node) ? node.data : 'children' in node ? gather(node, verbatim, skips) : ''
  if (!/\s/.test(text)) return text
  const lines = verbatim ? text.split(/\r\n?|\n/) : (isText(node) ? text.replace(/[\r\n]/g, ' ') : text).split('\n')
  return lines
    .map(line => (verbatim ? line : line.replace(/ {2,}/g, ' ')).trim())
    .filter(Boolean)
    .join('\n')
}

/** Headers, rows and labels match by this: whatever their case, spacing, accents' encoding or trailing colon. */
export function keyOf(text: string): string {
  const key = squeezed(text)
  return key.endsWith(':') ? key.slice(0, -1) : key
}

/** A text without spaces, in lower case, and with one spelling for each character. */
export function squeezed(text: string): string {
  if (!/[^!-@[-~]/.test(text)) return text
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase().replace(/\s+/g, '')
  return plainCharacters(text.normalize('NFKC'))
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[\s\ufe0f]+/g, '')
}

/** A key without the icons and sort arrows that decorate headers and names. */
export function withoutSymbols(key: string): string {
  if (!/[^\0-\x7f]/.test(key)) return key
  return keyOf(key.replace(/[\p{So}\u2190-\u21ff•\ue000-\uf8ff]/gu, '')) || key
}

/** The elements below `root` in document order, for a caller that may stop early. */
export function* elementsIn(root: ParentNode): Generator<Element> {
  const pending = root.children.toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isTag(node)) continue
    yield node
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as ChildNode)
  }
}

export function isInside(node: AnyNode, ancestors: ReadonlySet<AnyNode>): boolean {
  for (let at: AnyNode | null = node; at; at = at.parent) if (ancestors.has(at)) return true
  return false
}
