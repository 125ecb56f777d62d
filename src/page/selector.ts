import { compile } from 'css-select'
import { AttributeAction, isTraversal, parse, SelectorType, type Selector as Token } from 'css-what'
import { isTag, isText, type AnyNode, type Element } from 'domhandler'
import nthCheck from 'nth-check'
import { messageOf, Problem } from '../problem.js'
import { positionOf } from './position.js'

export type Test = (element: Element) => boolean

export interface Dialect {
  readonly xml: boolean
  /** Without a doctype, browsers match ids and classes in any letter case. */
  readonly quirks: boolean
}

const NTH = /^nth-(last-)?(child|of-type)$/
const SHORTHAND = /^(first|last|only)-(child|of-type)$/
const LISTS = new Set(['is', 'where', 'matches', 'not'])

function positionTest(fromEnd: boolean, ofType: boolean, accepts: (index: number) => boolean): Test {
  return element => {
    const { index, typeIndex, siblings } = positionOf(element)
    const count = ofType ? (siblings.byName.get(element.name) ?? 0) : siblings.count
    const place = ofType ? typeIndex : index
    return accepts(fromEnd ? count - 1 - place : place)
  }
}

/** `:nth-child(2 of .row)` */
function filteredPositionTest(fromEnd: boolean, accepts: (index: number) => boolean, filter: Test): Test {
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

/** Our own test for the pseudo-classes that css-select has slow, or not as browsers do. */
function ownTest(name: string, argument: string, dialect: Dialect, growing: boolean): Test | undefined {
  if (name === 'empty') return element => !element.children.some(node => isTag(node) || isText(node))
  const [, end, kind] = SHORTHAND.exec(name) ?? []
  if (end) {
    const [first, last] = [false, true].map(fromEnd => positionTest(fromEnd, kind === 'of-type', index => index === 0))
    return end === 'first' ? first : end === 'last' ? last : element => !!first?.(element) && !!last?.(element)
  }
  const [isNth, last, scope] = NTH.exec(name) ?? []
  if (!isNth) return undefined
  const [formula = '', filter] = argument.split(/\s+of\s+(.*)/s)
  if (filter) return filteredPositionTest(!!last, nthCheck(formula), compileSelector(filter, dialect))
  // While siblings are still arriving, any of the last n may turn out to be the nth from the end.
  const accepts = growing && last ? (index: number): boolean => index < Number(formula) : nthCheck(formula)
  return positionTest(!!last, scope === 'of-type', accepts)
}

/**
 * What `querySelectorAll` would match. With `growing`, the test is for a page that is still being parsed:
 * it also passes elements that may come to match.
 */
export function compileSelector(selector: string, dialect: Dialect, growing = false): Test {
  const pseudos: Record<string, Test> = {}
  const own = (test: Test): Token => {
    const name = `own-${Object.keys(pseudos).length}`
    pseudos[name] = test
    return { type: SelectorType.Pseudo, name, data: null }
  }
  const adapt = (token: Token): Token => {
    if (token.type === SelectorType.Tag && dialect.xml && token.namespace === null) {
      return own(({ name }) => name === token.name || name.endsWith(`:${token.name}`))
    }
    // SVG keeps the capitals of names such as foreignObject and viewBox.
    if (token.type === SelectorType.Tag && !dialect.xml && /[A-Z]/.test(token.name)) {
      return own(({ name }) => name === token.name || name === token.name.toLowerCase())
    }
    if (token.type !== SelectorType.Pseudo) return token
    if (Array.isArray(token.data)) return { ...token, data: token.data.map(tokens => tokens.map(adapt)) }
    const test = ownTest(token.name, token.data ?? '', dialect, growing)
    return test ? own(test) : token
  }
  try {
    const list = parse(selector)
    const dangles = (tokens: Token[]): boolean => [tokens[0], tokens.at(-1)].some(end => !end || isTraversal(end))
    if (list.length === 0 || list.some(dangles)) throw new Error('it is incomplete')
    const options = { xmlMode: dialect.xml, quirksMode: dialect.quirks, pseudos, cacheResults: !growing }
    return compile<AnyNode, Element>(
      list.map(tokens => tokens.map(adapt)),
      options
    )
  } catch (error) {
    throw new Problem(`"${selector}" is not a CSS selector: ${messageOf(error).trim()}.`)
  }
}

function looksOnlyUp(token: Token, negated: boolean): boolean {
  if (isTraversal(token)) return token.type === SelectorType.Child || token.type === SelectorType.Descendant
  if (token.type !== SelectorType.Pseudo) return true
  const { name, data } = token
  if (Array.isArray(data))
    return LISTS.has(name) && data.flat().every(inner => looksOnlyUp(inner, negated || name === 'not'))
  if (/^(?:root|first-child|first-of-type)$/.test(name)) return true
  if (/^nth-(?:child|of-type)$/.test(name)) return !data?.includes('of')
  return !negated && (SHORTHAND.test(name) || (NTH.test(name) && /^\s*\d+\s*$/.test(data ?? '')))
}

/** Whether an element's ancestors and position decide the match, so that the rest of the page may be dropped. */
export function isStreamable(selector: string): boolean {
  return parse(selector).every(tokens => tokens.every(token => looksOnlyUp(token, false)))
}

/** An id that every match has, on itself or on an ancestor. */
export function anchoringId(selector: string): string | undefined {
  const [tokens = [], other] = parse(selector)
  if (other) return undefined
  for (const token of tokens.toReversed()) {
    if (isTraversal(token) && !looksOnlyUp(token, false)) return undefined
    const isEquality = token.type === SelectorType.Attribute && token.action === AttributeAction.Equals
    if (isEquality && token.name === 'id') return token.value
  }
  return undefined
}
