import { LIMITS } from '../../core/limits.js'
import { tooDeep } from '../../pages/tree/html.js'
import { Problem } from '../../core/problem.js'
import { cutOff } from '../format.js'
import type { Report } from './report.js'
import { count } from './scrape.js'

const MARKUP =
  /<(?:(!--|!\[CDATA\[)|(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,999})?\/?)>)/g
const PROLOG = /^(?:\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^<>[]*(?:\[[^\]]*\])?\s*>)/

/** An XML start tag. Values keep their entities: formats read only numbers and keywords. */
export class Tag {
  constructor(
    readonly name: string,
    readonly parent: Tag | undefined,
    private readonly attributes: string
  ) {}

  get(wanted: string): string | undefined {
    if (!this.attributes.includes(wanted)) return undefined
    for (const [, name, double, single] of this.attributes.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)) {
      if (name === wanted) return double ?? single
    }
    return undefined
  }

  count(name: string, otherwise?: number): number {
    const text = this.get(name)
    return !text && otherwise !== undefined ? otherwise : count(text, `\`${name}\` of \`${this.name}\``)
  }
}

/** The name of the root element, and all that follows it in the first few thousand characters. */
export function rootOf({ head }: Report): { name?: string; rest: string } {
  let rest = head
  for (let part = PROLOG.exec(rest); part; part = PROLOG.exec(rest)) rest = rest.slice(part[0].length)
  return { name: /^<(?:[\w.-]+:)?([\w.-]+)/.exec(rest)?.[1], rest }
}

/** Each start tag in turn. Result files can be huge and are only counted, so no tree is built. */
export function* tagsIn({ raw }: Report): Generator<Tag> {
  const markup = new RegExp(MARKUP)
  let [open, depth, isClosed]: [Tag | undefined, number, boolean] = [undefined, 0, false]
  for (let match = markup.exec(raw); match; match = markup.exec(raw)) {
    const [, verbatim, closing, name = '', attributes = ''] = match
    if (verbatim) {
      markup.lastIndex = raw.indexOf(verbatim === '!--' ? '-->' : ']]>', markup.lastIndex)
      if (markup.lastIndex < 0) throw cutOff()
      continue
    }
    if (closing) {
      if (open?.name !== name) throw new Problem('it is not well-formed XML: an end tag does not match its start tag.')
      open = open.parent
      depth--
    } else {
      const tag: Tag = new Tag(name, open, attributes)
      yield tag
      if (!attributes.endsWith('/')) [open, depth] = [tag, depth + 1]
      if (depth > LIMITS.nesting) throw tooDeep()
    }
    isClosed = depth === 0
  }
  if (!isClosed) throw cutOff()
}

/** The tags with these names. The whole file is checked. */
export function tagsNamed(report: Report, ...names: string[]): Tag[] {
  const found: Tag[] = []
  for (const tag of tagsIn(report)) if (names.includes(tag.name)) found.push(tag)
  return found
}
