import { isTag, type AnyNode, type Element, type ParentNode } from 'domhandler'
import { Gap } from './gap.js'

export interface Position {
  /** From 0, among all sibling elements and among those of the same name. */
  readonly index: number
  readonly typeIndex: number
  readonly siblings: { count: number; readonly byName: Map<string, number> }
}

// A field, not a WeakMap: large tables have millions of elements.
type Numbered = Element & { position?: Position }

const FEW_SIBLINGS = 40

/** Numbers all siblings at once, so that `:nth-child` over a long table takes linear time. */
export function positionOf(element: Numbered): Position {
  if (element.position) return element.position
  const siblings = { count: 0, byName: new Map<string, number>() }
  const tally = (count: number, name: string): void => {
    siblings.count += count
    siblings.byName.set(name, (siblings.byName.get(name) ?? 0) + count)
  }
  for (const node of element.parent?.children ?? [element]) {
    if (node instanceof Gap && node.size > 0) node.counts.forEach(tally)
    if (!isTag(node)) continue
    const sibling: Numbered = node
    sibling.position = { index: siblings.count, typeIndex: siblings.byName.get(node.name) ?? 0, siblings }
    tally(1, node.name)
  }
  return positionOf(element)
}

function countSiblings(element: Element, fromEnd: boolean, ofType: boolean): number {
  let count = 0
  for (let node: AnyNode | null = element; (node = fromEnd ? node.next : node.prev);) {
    if (isTag(node)) count += !ofType || node.name === element.name ? 1 : 0
    else if (node instanceof Gap) count += ofType ? node.count(element.name) : node.size
  }
  return count
}

/** An element's place among its siblings, from 0. */
export function placeOf(element: Element, fromEnd: boolean, ofType: boolean): number {
  const { parent } = element
  if (!parent || parent.children.length <= FEW_SIBLINGS) return countSiblings(element, fromEnd, ofType)
  const { index, typeIndex, siblings } = positionOf(element)
  const place = ofType ? typeIndex : index
  return fromEnd ? (ofType ? (siblings.byName.get(element.name) ?? 0) : siblings.count) - 1 - place : place
}

export function forgetPositions(parent: ParentNode): void {
  for (const node of parent.children as Numbered[]) if (node.position) node.position = undefined
}
