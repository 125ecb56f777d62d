import { isTag, type AnyNode } from 'domhandler'
import { isInline } from '../tree/text.js'
import type { Fragment, Occurrence, Outline } from './outline.js'
import { hasContent } from './siblings.js'

/** "⚠ Errors:" is still the label "Errors". */
const DECORATION = /^[\s:*•·\p{So}\u2190-\u21ff\ue000-\uf8ff]*$/u
const OWN_PLACE = /^(?:td|th|dt)$/
const NEAR = 50

function holds(ancestor: AnyNode, fragment: Fragment | undefined): boolean {
  for (let node: AnyNode | null | undefined = fragment?.node; node; node = node.parent)
    if (node === ancestor) return true
  return false
}

function neighbour(outline: Outline, from: number, step: 1 | -1): Fragment | undefined {
  let index = from + step
  while (Math.abs(index - from) < NEAR && !hasContent(outline.fragments[index]?.text ?? 'end')) index += step
  return outline.fragments[index]
}

export function isDecoration(text: string): boolean {
  return DECORATION.test(text.replaceAll('\ufe0f', ''))
}

/** The outermost node that holds the label and no other text. Its siblings may hold the figure. */
export function holderOf(outline: Outline, occurrence: Occurrence): AnyNode | undefined {
  const [first, last] = [outline.fragment(occurrence.first), outline.fragment(occurrence.last)]
  const [from, to] = [occurrence.start - first.inLine, occurrence.end - last.inLine]
  if (from > NEAR || last.text.length - to > NEAR || !isDecoration(first.text.slice(0, from) + last.text.slice(to)))
    return undefined
  const others = [neighbour(outline, occurrence.first, -1), neighbour(outline, occurrence.last, 1)]
  const holdsMore = (node: AnyNode): boolean => others.some(other => holds(node, other))
  let node: AnyNode = first.node
  while (node.parent && !holds(node, last)) node = node.parent
  if (holdsMore(node)) return undefined
  while (
    node !== outline.scope &&
    node.parent &&
    !holdsMore(node.parent) &&
    !(isTag(node) && OWN_PLACE.test(node.name))
  ) {
    node = node.parent
  }
  return node === outline.scope ? undefined : node
}

/** The part of the line in the smallest inline element that has both the label and a digit, such as a badge. */
export function badgeOf(outline: Outline, { first, last }: Occurrence): [start: number, end: number] | undefined {
  const { line } = outline.fragment(first)
  for (let node = outline.fragment(first).node.parent; node && isTag(node) && isInline(node); node = node.parent) {
    const element = node
    const isPart = (index: number): boolean =>
      outline.fragments[index]?.line === line && holds(element, outline.fragments[index])
    let [from, to] = [first, first]
    while (first - from < NEAR && isPart(from - 1)) from--
    while (to - last < NEAR && isPart(to + 1)) to++
    const [start, end] = [outline.fragment(from).inLine, outline.fragment(to).inLine + outline.fragment(to).text.length]
    // A digit or mark just outside would be part of the number.
    const isCut =
      /^[.,]\d/.test(line.text.slice(end, end + 2)) || /\d[.,]$/.test(line.text.slice(Math.max(0, start - 2), start))
    const isAmongText = [node.prev, node.next].some(side => side && 'data' in side && hasContent(side.data))
    if (to >= last && /\d/.test(line.text.slice(start, end))) return isCut || isAmongText ? undefined : [start, end]
  }
  return undefined
}
