import { compile } from 'css-select'
import { AttributeAction, isTraversal, parse, SelectorType, type Selector as Token } from 'css-what'
import { isTag, type AnyNode, type Element } from 'domhandler'
import { groupBy } from '../../core/collections.js'
import { messageOf, Problem } from '../../core/problem.js'
import { leadsToTest, NTH, pseudoTest, SHORTHAND, siblingTest } from './pseudo-classes.js'

export type ElementTest = (element: Element) => boolean

export interface Dialect {
  readonly xml: boolean
  /** Without a doctype, browsers match ids and classes in any letter case. */
  readonly quirks: boolean
}

const LISTS = new Set(['is', 'where', 'matches', 'not'])
const FEW_SELECTORS = 4

/** A selector inside `:has()`, matched from left to right. css-select would let `:has(a b)` match the `a` itself. */
function compileRelative(tokens: Token[], dialect: Dialect): ElementTest {
  const combinator = tokens[0] && isTraversal(tokens[0]) ? tokens[0].type : undefined
  const rest = tokens.slice(combinator ? 1 : 0)
  const end = rest.findIndex(isTraversal)
  const matches = compileTokens([end < 0 ? rest : rest.slice(0, end)], dialect, false)
  const goesOn = end < 0 ? undefined : compileRelative(rest.slice(end), dialect)
  return leadsToTest(combinator ?? SelectorType.Descendant, element => matches(element) && (goesOn?.(element) ?? true))
}

/** Has css-select do the matching, with our own tests for what it does slowly or not as browsers do. */
function compileTokens(list: Token[][], dialect: Dialect, growing: boolean): ElementTest {
  const pseudos: Record<string, ElementTest> = {}
  const own = (test: ElementTest): Token => {
    const name = `own-${Object.keys(pseudos).length}`
    pseudos[name] = test
    return { type: SelectorType.Pseudo, name, data: null }
  }
  const adapt = (token: Token): Token => {
    if (token.type === SelectorType.Tag && dialect.xml && token.namespace === null) {
      return own(({ name }) => name === token.name || name.endsWith(`:${token.name}`))
    }
    // SVG keeps the capitals of names such as foreignObject and viewBox.
    if ((token.type === SelectorType.Tag || token.type === SelectorType.Attribute) && !dialect.xml) {
      if (!/[A-Z]/.test(token.name)) return token
      const [asTyped, lowered] = [true, false].map(xmlMode => compile<AnyNode, Element>([[{ ...token }]], { xmlMode }))
      return own(element => !!asTyped?.(element) || !!lowered?.(element))
    }
    if (token.type !== SelectorType.Pseudo) return token
    if (Array.isArray(token.data)) {
      if (token.name === 'has') {
        const tests = token.data.map(tokens => compileRelative(tokens, dialect))
        return own(element => tests.some(test => test(element)))
      }
      const isAny = LISTS.has(token.name) && compileTokens(token.data, dialect, growing)
      return isAny ? own(token.name === 'not' ? element => !isAny(element) : isAny) : token
    }
    const test = pseudoTest(token.name, token.data ?? '', growing, inner => compileSelector(inner, dialect))
    return test ? own(test) : token
  }
  const adaptAll = (tokens: Token[]): Token[] => {
    if ([tokens[0], tokens.at(-1)].some(end => !end || isTraversal(end))) throw new Error('it is incomplete')
    const tilde = tokens.findLastIndex(token => token.type === SelectorType.Sibling)
    const follows =
      tilde < 0 ? [] : [own(siblingTest(false, compileTokens([tokens.slice(0, tilde)], dialect, growing)))]
    return [...follows, ...tokens.slice(tilde + 1).map(adapt)]
  }
  if (list.length === 0) throw new Error('it is empty')
  const options = { xmlMode: dialect.xml, quirksMode: dialect.quirks, pseudos, cacheResults: !growing }
  return compile<AnyNode, Element>(list.map(adaptAll), options)
}

/**
 * What `querySelectorAll` would match. With `growing`, the test is for a page that is still being parsed:
 * it also passes elements that may come to match.
 */
export function compileSelector(selector: string, dialect: Dialect, growing = false): ElementTest {
  try {
    return compileTokens(parse(selector), dialect, growing)
  } catch (error) {
    throw new Problem(`"${selector}" is not a CSS selector: ${messageOf(error).trim().replace(/\.$/, '')}.`)
  }
}

/** One test for many selectors on a growing page. Those under an id are tried only there. */
export function mayMatchAny(selectors: readonly string[], quirks: boolean): ElementTest {
  const anyOf = (some: readonly string[]): ElementTest =>
    some.length > 0 ? compileSelector(some.join(','), { xml: false, quirks }, true) : (): boolean => false
  if (selectors.length <= FEW_SELECTORS) return anyOf(selectors)
  const groups = groupBy(selectors, selector => anchoringId(selector)?.toLowerCase())
  const tests = new Map([...groups].map(([id, some]) => [id, anyOf(some)]))
  const anywhere = tests.get(undefined)
  return element => {
    for (let at: AnyNode | null = element; at && isTag(at); at = at.parent) {
      if (at.attribs.id !== undefined && tests.get(at.attribs.id.toLowerCase())?.(element)) return true
    }
    return !!anywhere?.(element)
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

/** A class that every match has. */
export function subjectClass(selector: string): string | undefined {
  const [tokens = [], other] = parse(selector)
  for (const token of other ? [] : tokens.slice(tokens.findLastIndex(isTraversal) + 1)) {
    const isWord = token.type === SelectorType.Attribute && token.action === AttributeAction.Element
    if (isWord && token.name === 'class') return token.value
  }
  return undefined
}
