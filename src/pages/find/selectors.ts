import { isTag, type AnyNode, type Element } from 'domhandler'
import { cached } from '../../core/collections.js'
import type { Page } from '../tree/page.js'
import { positionOf } from '../tree/position.js'
import { compileSelector, type ElementTest } from '../tree/selector.js'
import { elementsIn } from '../tree/text.js'
import type { Selector } from './containing.js'
import { cheapestFirst, COST } from './cost.js'
import { isListItem, stepsFor, tagOf } from './steps.js'

/** An element and those round it, from the inside out. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = []
  for (let at: AnyNode | null = element; at && isTag(at); at = at.parent) lineage.push(at)
  return lineage
}

function matchesWithin(node: AnyNode, test: ElementTest): boolean {
  if (!isTag(node)) return false
  if (test(node)) return true
  for (const inner of elementsIn(node)) if (test(inner)) return true
  return false
}

/** How many of the ancestors, from the inside out, hold no other match. One more when the whole page holds none. */
function reachOf(lineage: readonly Element[], test: ElementTest): number {
  if (lineage[0]?.children.some(child => matchesWithin(child, test))) return 0
  for (const [index, inner] of lineage.entries()) {
    if (index > 0 && test(inner)) return index
    if (inner.parent?.children.some(other => other !== inner && matchesWithin(other, test))) return index
  }
  return lineage.length
}

function byPosition(element: Element): Selector {
  const { typeIndex, siblings } = positionOf(element)
  const tag = tagOf(element)
  const isLast = typeIndex === (siblings.byName.get(element.name) ?? 0) - 1
  if (!isListItem(element)) return { css: `${tag}:nth-of-type(${typeIndex + 1})`, cost: COST.field + 2 }
  if (isLast || typeIndex === 0) return { css: `${tag}:${isLast ? 'last' : 'first'}-of-type`, cost: COST.end + 2 }
  return { css: `${tag}:nth-of-type(${typeIndex + 1})`, cost: COST.position }
}

function search(page: Page, element: Element, isCount: boolean): Selector {
  const lineage = lineageOf(element)
  const ancestors = lineage.slice(1).map(ancestor => selectorOf(page, ancestor, isCount))
  const [parent] = ancestors
  const under = (outer: Selector, joint: string, step: Selector): Selector => ({
    css: outer.css + joint + step.css,
    // A bare tag is cheap once its ancestor is named: `#total b`.
    cost: outer.cost + (step.cost === COST.tag && step.css === tagOf(element) ? 2 : step.cost)
  })
  let best = parent ? under(parent, ' > ', byPosition(element)) : { css: ':root', cost: COST.tag }
  for (const step of stepsFor(element, isCount)) {
    if (step.cost >= best.cost + COST.tag) break
    if (step.cost >= best.cost && step.css !== tagOf(element)) continue
    const test = compileSelector(step.css, { xml: page.kind === 'xml', quirks: page.kind === 'html' })
    if (!test(element)) continue
    const reach = reachOf(lineage, test)
    const isOnlyChild = !element.parent?.children.some(other => other !== element && isTag(other) && test(other))
    const options = [
      ...(reach === lineage.length ? [step] : []),
      ...ancestors.slice(0, reach).map(outer => under(outer, ' ', step)),
      ...(parent && isOnlyChild ? [under(parent, ' > ', step)] : [])
    ]
    best = cheapestFirst([best, ...options])[0] ?? best
  }
  return best
}

/** The selector for this element alone that is likeliest to hold on the next page. */
export function selectorOf(page: Page, element: Element, isCount: boolean): Selector {
  const known = page.remember(`find: selectors ${isCount}`, () => new Map<Element, Selector>())
  return cached(known, element, () => search(page, element, isCount))
}
