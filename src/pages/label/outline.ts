import { hasChildren, isTag, isText, type AnyNode, type Element, type ParentNode, type Text } from 'domhandler'
import { plainCharacters } from '../../core/numbers/digits.js'
import { checkMemory } from '../tree/memory.js'
import { Gap, NeedsWholePage } from '../tree/gap.js'
import { isHidden, isInline, isPreformatted, isSetApart, keepsSpaces, squeezed, textOf } from '../tree/text.js'

export interface Line {
  text: string
}

/** The part of a text node that stands on one line. */
export interface Fragment {
  readonly node: Text
  readonly text: string
  readonly line: Line
  /** Where it starts in its line, and in the squeezed text of the whole outline. */
  readonly inLine: number
  readonly inKeys: number
}

/** One place where a label's characters stand. It starts in fragment `first` and ends in `last`. */
export interface Occurrence {
  readonly first: number
  readonly last: number
  /** Offsets in the lines of those fragments. */
  readonly start: number
  readonly end: number
}

const FRAGMENTS_BETWEEN_CHECKS = 100_000
const STARTS_IN_WORD = /[\p{Cased}\d][-_]?[\p{Cased}\d]$/u
const ENDS_IN_WORD = /^[\p{Cased}\d][-_]?[\p{Cased}\d]/u

/** What a reader passes over: struck-out text, and words such as "check" that an icon font turns into pictures. */
export function isUnread(element: Element): boolean {
  if (isHidden(element) || (isInline(element) && /^(?:del|s|strike)$/.test(element.name))) return true
  return /\bmaterial-(?:icons|symbols)/.test(element.attribs.class ?? '')
}

/** A scope's visible text as lines, searchable whatever its case and spacing. */
export class Outline {
  readonly fragments: Fragment[] = []
  private readonly keys: string
  private readonly keyParts: string[] = []
  private keyLength = 0
  private line: Line = { text: '' }
  private lastCharacter = ''
  private closedElement = false
  private opensBeside = false
  private mapped?: { fragment: Fragment; offsets: number[] }

  constructor(readonly scope: ParentNode) {
    this.addChildren(scope, keepsSpaces(scope))
    this.keys = this.keyParts.splice(0).join('')
  }

  /** Every place where this squeezed text stands, also inside a word. */
  *find(key: string): Generator<Occurrence> {
    for (let at = key ? this.keys.indexOf(key) : -1; at >= 0; at = this.keys.indexOf(key, at + key.length)) {
      const [first, start] = this.locate(at)
      const [last, beforeEnd] = this.locate(at + key.length - 1)
      yield { first, last, start, end: beforeEnd + 1 }
    }
  }

  /** "critical" is not in "non-critical" or "criticality". Chinese and the like put no spaces between words. */
  isWholeWords({ first, last, start, end }: Occurrence): boolean {
    const [opening, closing] = [this.fragment(first), this.fragment(last)]
    const before = start > opening.inLine ? opening.line.text.slice(Math.max(0, start - 2), start + 1) : ''
    const after = end < closing.inLine + closing.text.length ? closing.line.text.slice(end - 1, end + 2) : ''
    return !STARTS_IN_WORD.test(before) && !ENDS_IN_WORD.test(after) && opening.line === closing.line
  }

  fragment(index: number): Fragment {
    return this.fragments[index] as Fragment
  }

  private locate(inKeys: number): [fragment: number, inLine: number] {
    let [low, high] = [0, this.fragments.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (this.fragment(middle).inKeys <= inKeys) low = middle
      else high = middle - 1
    }
    const fragment = this.fragment(low)
    if (this.mapped?.fragment !== fragment) this.mapped = { fragment, offsets: keyOffsets(fragment.text) }
    return [low, fragment.inLine + (this.mapped.offsets[inKeys - fragment.inKeys] ?? fragment.text.length - 1)]
  }

  private addChildren(parent: ParentNode, verbatim: boolean): void {
    for (const node of parent.children) this.add(node, verbatim)
  }

  private add(node: AnyNode, verbatim: boolean): void {
    if (node instanceof Gap) throw new NeedsWholePage()
    if (isText(node)) {
      const lines = verbatim ? node.data.split(/\r\n?|\n/) : [node.data.replace(/[ \t\r\n\f]+/g, ' ')]
      lines.forEach((text, index) => {
        if (index > 0) this.endLine()
        this.addText(node, !verbatim && this.lastCharacter === ' ' ? text.replace(/^ /, '') : text)
      })
    } else if (!isTag(node)) {
      if (hasChildren(node)) this.addChildren(node, verbatim)
    } else if (!isUnread(node) && !this.isFootnoteMark(node)) {
      this.opensBeside ||= this.closedElement
      // Raised or lowered digits must not run into the number before them.
      if (isSetApart(node) && /^\d\d/.test(this.lastCharacter + textOf(node))) this.write('^')
      if (!isInline(node)) this.endLine()
      this.addChildren(node, verbatim || isPreformatted(node))
      if (!isInline(node)) this.endLine()
      this.closedElement = true
    }
  }

  private isFootnoteMark(element: Element): boolean {
    return element.name === 'sup' && /\p{L}/u.test(this.lastCharacter)
  }

  private addText(node: Text, raw: string): void {
    const text = /[^\0-\x7f]/.test(raw) ? plainCharacters(raw).normalize() : raw
    const key = squeezed(text)
    if (key) {
      // Style sheets set apart what the markup runs together: <b>passed</b>2 and <i>passed</i><i>failed</i>.
      const startsAnew = this.opensBeside ? /^(?:\p{L}|-?\d)/u : /^-?\d/
      if (/\p{L}/u.test(this.lastCharacter) && startsAnew.test(text)) this.write('\t')
      const fragment = { node, text, line: this.line, inLine: this.line.text.length, inKeys: this.keyLength }
      if (this.fragments.push(fragment) % FRAGMENTS_BETWEEN_CHECKS === 0) checkMemory()
      this.keyParts.push(key)
      this.keyLength += key.length
    }
    this.write(text)
    this.closedElement = this.opensBeside = false
  }

  private write(text: string): void {
    this.line.text += text
    this.lastCharacter = text.at(-1) ?? this.lastCharacter
  }

  private endLine(): void {
    if (this.line.text) this.line = { text: '' }
    this.lastCharacter = ''
  }
}

/** For each character of a text's squeezed form, its offset in the text. */
function keyOffsets(text: string): number[] {
  const offsets: number[] = []
  for (let at = 0; at < text.length; at++) {
    for (let count = squeezed(text.charAt(at)).length; count > 0; count--) offsets.push(at)
  }
  return offsets
}
