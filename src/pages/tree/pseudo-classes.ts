import { SelectorType } from 'css-what'
import { isTag, isText, type AnyNode, type Element, type ParentNode } from 'domhandler'
import nthCheck from 'nth-check'
import { cached } from '../../core/collections.js'
import { placeOf } from './position.js'
import type { ElementTest } from './selector.js'

export const NTH = /^nth-(last-)?(child|of-type)$/
export const SHORTHAND = /^(first|last|only)-(child|of-type)$/

/** `:nth-child(2 of .row)` */
function filteredPositionTest(fromEnd: boolean, accepts: (index: number) => boolean, filter: ElementTest): ElementTest {
  const places = new WeakMap<AnyNode, number>()
  return element => {
    if (!filter(element)) return false
    if (!places.has(element)) {
      const peers = (element.parent?.children ?? []).filter(node => isTag(node) && filter(node))
      peers.forEach((peer, index) => places.set(peer, fromEnd ? peers.length - 1 - index : index))
    }
    return accepts(places.get(element) ?? 0)
  }
}

/** Whether any earlier or any later sibling passes, with one search among the siblings for all of them. */
export function siblingTest(later: boolean, passes: ElementTest): ElementTest {
  const outermost = new WeakMap<ParentNode, Element | undefined>()
  const isMatch = (node: AnyNode): node is Element => isTag(node) && passes(node)
  return element => {
    const { parent } = element
    const other = parent && cached(outermost, parent, () => parent.children[later ? 'findLast' : 'find'](isMatch))
    return !!other && placeOf(other, later, false) < placeOf(element, later, false)
  }
}

/** One step of `:has()`: whether an element that this combinator leads to passes. */
export function leadsToTest(combinator: SelectorType, passes: ElementTest): ElementTest {
  if (combinator === SelectorType.Sibling) return siblingTest(true, passes)
  if (combinator === SelectorType.Child) return element => element.children.some(node => isTag(node) && passes(node))
  if (combinator === SelectorType.Adjacent) {
    return element => {
      let next = element.next
      while (next && !isTag(next)) next = next.next
      return !!next && passes(next)
    }
  }
  const known = new WeakMap<Element, boolean>()
  const holds: ElementTest = element =>
    element.children.some(isTag) &&
    cached(known, element, () => element.children.some(node => isTag(node) && (passes(node) || holds(node))))
  return holds
}

function languageTest(range: string): ElementTest {
  const wanted = `${range.trim().toLowerCase()}-`
  return element => {
    let at: AnyNode | null = element
    while (at && isTag(at) && at.attribs.lang === undefined) at = at.parent
    return !!at && isTag(at) && `${at.attribs.lang?.toLowerCase()}-`.startsWith(wanted)
  }
}

/** A test for the pseudo-classes that css-select lacks, has slow, or has not as browsers do. */
export function pseudoTest(
  name: string,
  argument: string,
  growing: boolean,
  compile: (selector: string) => ElementTest
): ElementTest | undefined {
  if (name === 'empty') return element => !element.children.some(node => isTag(node) || isText(node))
  if (name === 'lang') return languageTest(argument)
  const [, end, kind] = SHORTHAND.exec(name) ?? []
  if (end) {
    const isAtEnd = (element: Element, fromEnd: boolean): boolean => placeOf(element, fromEnd, kind === 'of-type') === 0
    return element => (end === 'last' || isAtEnd(element, false)) && (end === 'first' || isAtEnd(element, true))
  }
  const [isNth, last, scope] = NTH.exec(name) ?? []
  if (!isNth) return undefined
  const [formula = '', filter] = argument.split(/\s+of\s+(.*)/s)
  if (filter) return filteredPositionTest(!!last, nthCheck(formula), compile(filter))
  // While siblings are still arriving, any of the last n may turn out to be the nth from the end.
  const accepts = growing && last ? (index: number): boolean => index < Number(formula) : nthCheck(formula)
  return element => accepts(placeOf(element, !!last, scope === 'of-type'))
}
