import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import type { Report } from './report.js'
import { count } from './scrape.js'

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
const ENTITY = /&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|(lt|gt|amp|quot|apos));/g
const LAST_CODE_POINT = 0x10ffff
const NO_CHILDREN: readonly Tag[] = []

function decodeEntity(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return ENTITIES[name] ?? entity
  const code = hex ? parseInt(hex, 16) : Number(decimal)
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity
}

export const decodeEntities = (text: string): string => text.replace(ENTITY, decodeEntity)

function decodedText(report: Report, start: number, end: number): string {
  const text = report.text(start, end)
  return text.includes('&') ? decodeEntities(text) : text
}

/** Whether the bytes from `start` to `end` are the characters of `name`. */
export function isAt({ bytes }: Report, start: number, end: number, name: string): boolean {
  if (end - start !== name.length) return false
  for (let at = 0; at < name.length; at++) if (bytes[start + at] !== name.charCodeAt(at)) return false
  return true
}

const ignore = (): void => undefined

/** Runs htmlparser2's tokenizer, which gives only offsets. Nothing is decoded until a format asks for it. */
export function tokenize(pieces: Iterable<string>, wanted: Partial<TokenizerCallbacks>): void {
  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onattribdata: ignore,
      onattribentity: ignore,
      onattribend: ignore,
      onattribname: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onopentagname: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
      ...wanted
    }
  )
  for (const piece of pieces) tokenizer.write(piece)
  tokenizer.end()
}

/** An XML element. Its name has no namespace prefix. */
export class Tag {
  /** Four offsets for each attribute: the start and end of its name, then of its value. */
  readonly attributeOffsets: number[] = []
  contentStart = 0
  contentEnd = 0
  private kept: Tag[] | undefined

  constructor(
    private readonly report: Report,
    readonly name: string,
    readonly parent: Tag | undefined
  ) {}

  /** Filled by `eachElement` only. */
  get children(): readonly Tag[] {
    return this.kept ?? NO_CHILDREN
  }

  adopt(child: Tag): void {
    if (this.kept) this.kept.push(child)
    else this.kept = [child]
  }

  /** The first element at this path of names below it. */
  child(name: string, ...below: string[]): Tag | undefined {
    const found = this.kept?.find(child => child.name === name)
    const [next, ...rest] = below
    return next === undefined ? found : found?.child(next, ...rest)
  }

  /** The value of an attribute. */
  get(name: string): string | undefined {
    const offsets = this.attributeOffsets
    for (let at = 0; at < offsets.length; at += 4) {
      if (isAt(this.report, offsets[at] as number, offsets[at + 1] as number, name)) {
        return decodedText(this.report, offsets[at + 2] as number, offsets[at + 3] as number)
      }
    }
    return undefined
  }

  count(name: string, otherwise?: number): number {
    const text = this.get(name)
    return !text && otherwise !== undefined ? otherwise : count(text, `\`${name}\` of \`${this.name}\``)
  }

  /** All text and CDATA inside it, at any depth. Empty until its end tag has been read. */
  text(): string {
    const { report, contentStart: from, contentEnd } = this
    const content = report.rawPiece(from, contentEnd)
    if (!content.includes('<')) return decodedText(report, from, contentEnd)
    let text = ''
    tokenize([content], {
      ontext: (start, end) => (text += decodedText(report, from + start, from + end)),
      oncdata: (start, end, closing) => (text += report.text(from + start, from + end - closing))
    })
    return text
  }
}
