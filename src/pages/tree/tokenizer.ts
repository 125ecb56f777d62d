import { Tokenizer, TokenizerMode, Token, type TokenHandler } from 'parse5'
import { LIMITS } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { TOO_MANY_ATTRIBUTES } from './tree-adapter.js'

const [AMPERSAND, SLASH, LESS_THAN, GREATER_THAN] = [0x26, 0x2f, 0x3c, 0x3e]
const ATTRIBUTE = /[ \n\t]+([a-z][a-z\d_:.-]*)(?:="([^"&\0]*)"|='([^'&\0]*)'|=([^\s"'&\0>]+))?(?=[ \n\t/>])/y
const TAG_END = /[ \n\t]*\/?>/y
const RUNS = {
  rawText: /[^<\0]+/y,
  escapedScript: /[^<\0-]+/y,
  escapableText: /[^<&\0]+/y,
  doubleQuoted: /[^"&\0]+/y,
  singleQuoted: /[^'&\0]+/y,
  unquoted: /[^\s>&\0]+/y,
  bogusComment: /[^>\0]+/y
}

const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0c
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

function endOfText(html: string, start: number): number {
  for (let at = start; at < html.length; at++) {
    const code = html.charCodeAt(at)
    if (code === LESS_THAN || code === AMPERSAND || code === 0) return at
  }
  return html.length
}

/** Short tag names by their packed letters, so that millions of cells share one string. */
const shortNames = new Map<number, string>()

function tagName(html: string, start: number, end: number): string {
  if (end - start > 4) return html.slice(start, end).toLowerCase()
  let packed = 0
  for (let at = start; at < end; at++) packed = (packed << 7) | html.charCodeAt(at)
  let name = shortNames.get(packed)
  if (name === undefined) shortNames.set(packed, (name = html.slice(start, end).toLowerCase()))
  return name
}

/**
 * parse5's tokenizer takes a character at a time. This one takes plain tags and runs of text in one step, and leaves
 * all else to it: entities, odd tags, and whatever the end of a chunk cuts through.
 */
export class FastTokenizer extends Tokenizer {
  private entityState?: Tokenizer['state']
  private endedInReturn = false
  /** While a plain tag is being handled, the index from which reading goes on. */
  private afterTag = 0

  constructor(handler: TokenHandler) {
    super({}, handler)
    // The buffer must not shift under a fast step, so it is trimmed between chunks only.
    this.preprocessor.bufferWaterline = Infinity
  }

  /** The input so far stops inside a tag, a comment or a script. */
  get isInsideMarkup(): boolean {
    return this.state !== TokenizerMode.DATA && this.state !== this.entityState
  }

  override write(chunk: string, isLast: boolean): void {
    if (this.state !== this.entityState) {
      this.preprocessor.bufferWaterline = 0
      this.preprocessor.dropParsedChunk()
      this.preprocessor.bufferWaterline = Infinity
    }
    const fresh = this.endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk
    if (chunk) this.endedInReturn = chunk.endsWith('\r')
    super.write(fresh.includes('\r') ? fresh.replace(/\r\n?/g, '\n') : fresh, isLast)
  }

  protected override _startCharacterReference(): void {
    super._startCharacterReference()
    this.entityState = this.state
  }

  /** parse5 compares each attribute with all before it, so a tag with too many is refused before its end. */
  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length >= LIMITS.attributes) throw new Problem(TOO_MANY_ATTRIBUTES)
    super._leaveAttrName()
  }

  protected override _stateData(code: number): void {
    const { html, pos: start } = this.preprocessor
    let at = start
    while (code === html.charCodeAt(start) && at < html.length && this.state === TokenizerMode.DATA) {
      const end = html.charCodeAt(at) === LESS_THAN ? this.takeTag(html, at) : this.takeText(html, at)
      if (end === at) break
      at = end
    }
    if (at === start) super._stateData(code)
    else this.preprocessor.pos = at - 1
  }

  /** The tree builder treats leading white space apart, but not the spaces between words. */
  private takeText(html: string, start: number): number {
    let end = start
    while (end < html.length && isSpace(html.charCodeAt(end))) end++
    const type = end > start ? Token.TokenType.WHITESPACE_CHARACTER : Token.TokenType.CHARACTER
    if (end === start) end = endOfText(html, start)
    if (end > start) this._appendCharToCurrentCharacterToken(type, html.slice(start, end))
    return end
  }

  /** Returns the index after the tag, or `start` when it is not a plain one. */
  private takeTag(html: string, start: number): number {
    const closes = start + 1 < html.length && html.charCodeAt(start + 1) === SLASH
    const nameStart = start + (closes ? 2 : 1)
    let at = nameStart
    for (; at < html.length; at++) {
      const code = html.charCodeAt(at)
      if (!isLetter(code) && !(at > nameStart && isDigit(code))) break
    }
    if (at === nameStart || at === html.length) return start
    if (closes) this._createEndTagToken()
    else this._createStartTagToken()
    const token = this.currentToken as Token.TagToken
    token.tagName = tagName(html, nameStart, at)
    while (html.charCodeAt(at) !== GREATER_THAN) {
      ATTRIBUTE.lastIndex = TAG_END.lastIndex = at
      const attribute = ATTRIBUTE.exec(html)
      if (attribute) {
        const value = attribute[2] ?? attribute[3] ?? attribute[4] ?? ''
        this.currentAttr = { name: attribute[1] ?? '', value }
        this._leaveAttrName()
        at = ATTRIBUTE.lastIndex
      } else if (TAG_END.test(html)) {
        token.selfClosing = html.charCodeAt(TAG_END.lastIndex - 2) === SLASH
        at = TAG_END.lastIndex - 1
      } else return start
    }
    this.afterTag = at + 1
    this.emitCurrentTagToken()
    const end = this.afterTag
    this.afterTag = 0
    return end
  }

  /** Takes the text and the end tag after the start tag being handled, if its element holds nothing else. */
  takeLeaf(name: string): string | undefined {
    const { html } = this.preprocessor
    const start = this.afterTag
    if (start === 0) return undefined
    const end = endOfText(html, start)
    const last = end + name.length + 2
    if (last >= html.length || html.charCodeAt(last) !== GREATER_THAN) return undefined
    if (html.charCodeAt(end) !== LESS_THAN || html.charCodeAt(end + 1) !== SLASH) return undefined
    if (!html.startsWith(name, end + 2)) return undefined
    this.afterTag = last + 1
    return html.slice(start, end)
  }

  /** Consumes the characters from the present one on that the state would only copy. */
  private takeRun(code: number, run: RegExp): string {
    const { html, pos } = this.preprocessor
    run.lastIndex = pos
    if (code !== html.charCodeAt(pos) || !run.test(html)) return ''
    this.preprocessor.pos = run.lastIndex - 1
    return html.slice(pos, run.lastIndex)
  }

  private copiesText(code: number, run: RegExp): boolean {
    // A line break that opens a textarea is dropped, which the tree builder does only to a token of white space.
    const text = isSpace(code) ? '' : this.takeRun(code, run)
    if (text) this._emitChars(text)
    return text !== ''
  }

  private copiesValue(code: number, run: RegExp): boolean {
    const text = this.takeRun(code, run)
    this.currentAttr.value += text
    return text !== ''
  }

  private copiesComment(code: number, run: RegExp): boolean {
    const [text, comment] = [this.takeRun(code, run), this.currentToken as Token.CommentToken]
    comment.data += text
    return text !== ''
  }

  protected override _stateRcdata(code: number): void {
    if (!this.copiesText(code, RUNS.escapableText)) super._stateRcdata(code)
  }

  protected override _stateRawtext(code: number): void {
    if (!this.copiesText(code, RUNS.rawText)) super._stateRawtext(code)
  }

  protected override _stateScriptData(code: number): void {
    if (!this.copiesText(code, RUNS.rawText)) super._stateScriptData(code)
  }

  protected override _stateScriptDataEscaped(code: number): void {
    if (!this.copiesText(code, RUNS.escapedScript)) super._stateScriptDataEscaped(code)
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    if (!this.copiesValue(code, RUNS.doubleQuoted)) super._stateAttributeValueDoubleQuoted(code)
  }

  protected override _stateAttributeValueSingleQuoted(code: number): void {
    if (!this.copiesValue(code, RUNS.singleQuoted)) super._stateAttributeValueSingleQuoted(code)
  }

  protected override _stateAttributeValueUnquoted(code: number): void {
    if (!this.copiesValue(code, RUNS.unquoted)) super._stateAttributeValueUnquoted(code)
  }

  protected override _stateComment(code: number): void {
    if (!this.copiesComment(code, RUNS.escapedScript)) super._stateComment(code)
  }

  protected override _stateBogusComment(code: number): void {
    if (!this.copiesComment(code, RUNS.bogusComment)) super._stateBogusComment(code)
  }
}
