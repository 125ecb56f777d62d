import { LIMITS, TOO_DEEP } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { cutOff } from '../format.js'
import type { Report } from './report.js'
import { isAt, Tag, tokenize } from './xml-tag.js'

export type { Tag }

const LESS_THAN = 0x3c
const PIECE_LENGTH = 64 * 1024
const MOST_NAMES_KNOWN = 64
const PROLOG = /^(?:\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^<>[]*(?:\[[^\]]*\])?\s*>)/

interface Visitor {
  /** At a start tag: the attributes and the parent are known. */
  open?(tag: Tag): void
  /** At an end tag: so is the text. */
  close?(tag: Tag): void
}

/** The name of the root element, and all that follows it in the first few thousand characters. */
export function rootOf({ head }: Report): { name?: string; rest: string } {
  let rest = head
  for (let part = PROLOG.exec(rest); part; part = PROLOG.exec(rest)) rest = rest.slice(part[0].length)
  return { name: /^<(?:[\w.-]+:)?([\w.-]+)/.exec(rest)?.[1], rest }
}

function* piecesOf(report: Report): Generator<string> {
  for (let at = 0; at < report.bytes.length; at += PIECE_LENGTH) yield report.rawPiece(at, at + PIECE_LENGTH)
}

/** Gives an element's name without its prefix. A report has few names, so each is made once. */
function namer(report: Report): (start: number, end: number) => string {
  const known: { whole: string; local: string }[] = []
  return (start, end) => {
    for (const { whole, local } of known) if (isAt(report, start, end, whole)) return local
    const whole = report.rawPiece(start, end)
    const local = whole.slice(whole.indexOf(':') + 1)
    if (known.length < MOST_NAMES_KNOWN) known.push({ whole, local })
    return local
  }
}

/** Visits every element and builds no tree, as reports can be huge. Refuses XML that is cut off or ill-formed. */
export function walkXml(report: Report, visitor: Visitor): void {
  let current: Tag | undefined
  let [depth, hasRoot] = [0, false]

  const localName = namer(report)
  const open = (tagEnd: number): Tag => {
    const tag = current as Tag
    tag.contentStart = tag.contentEnd = tagEnd + 1
    visitor.open?.(tag)
    return tag
  }
  const close = (tag: Tag): void => {
    visitor.close?.(tag)
    current = tag.parent
    depth--
  }

  tokenize(piecesOf(report), {
    onopentagname(start, end) {
      if (depth++ > LIMITS.nesting) throw new Problem(TOO_DEEP)
      current = new Tag(report, localName(start, end), current)
      hasRoot = true
    },
    onattribname: (start, end) => current?.attributeOffsets.push(start, end, 0, 0),
    onattribdata(start, end) {
      const offsets = (current as Tag).attributeOffsets
      // A value that lies across two pieces comes in two calls.
      offsets[offsets.length - 2] ||= start
      offsets[offsets.length - 1] = end
    },
    onopentagend: open,
    onselfclosingtag: tagEnd => close(open(tagEnd)),
    onclosetag(start, end) {
      if (current?.name !== localName(start, end)) {
        throw new Problem('it is not well-formed XML: an end tag does not match its start tag.')
      }
      current.contentEnd = report.bytes.lastIndexOf(LESS_THAN, start)
      close(current)
    }
  })
  if (current || !hasRoot) throw cutOff()
}

/**
 * Calls the handler of an element's name at its end tag, with `children` filled at any depth.
 * An element that has a handler is not among its parent's children, so memory stays small.
 */
export function eachElement(report: Report, handlers: Readonly<Record<string, (tag: Tag) => void>>): void {
  const byName = new Map(Object.entries(handlers))
  let openHandled = 0
  walkXml(report, {
    open(tag) {
      if (byName.has(tag.name)) openHandled++
    },
    close(tag) {
      const handle = byName.get(tag.name)
      if (handle) {
        openHandled--
        handle(tag)
      } else if (openHandled > 0) tag.parent?.adopt(tag)
    }
  })
}
