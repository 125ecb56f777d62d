import { isAscii, isUtf8 } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'
import { Problem } from '../../core/problem.js'

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<\?xml[^<>]*?encoding\s*=\s*["']([\w.:-]+)|<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/gi
const DECLARED_WITHIN = 64 * 1024
const ENOUGH_EVIDENCE = 10_000

function markedEncoding([first, second, third, fourth]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((third === 0 && fourth === 0 && first === 0xff) || (first === 0 && second === 0 && third === 0xfe)) {
    throw new Problem('the file is in UTF-32, which browsers do not read either. Save it as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Buffer): string | undefined {
  for (const [, inXml, inMeta] of bytes.toString('latin1', 0, DECLARED_WITHIN).matchAll(DECLARATION)) {
    const label = inXml ?? inMeta
    if (!label) continue
    try {
      const { encoding } = new TextDecoder(label)
      // A declaration that could be read as ASCII is not in UTF-16, whatever it claims.
      return encoding.startsWith('utf-16') ? undefined : encoding === 'gbk' ? 'gb18030' : encoding
    } catch {
      // Browsers too pass over a label that they do not know.
    }
  }
  return undefined
}

/** How many characters beyond ASCII are valid UTF-8, and how many are not. Legacy text next to never forms valid ones. */
function countUtf8(bytes: Buffer): { valid: number; stray: number } {
  const counts = { valid: 0, stray: 0 }
  for (let start = 0; start < bytes.length && counts.valid + counts.stray < ENOUGH_EVIDENCE; start += DECLARED_WITHIN) {
    const block = bytes.subarray(start, start + DECLARED_WITHIN)
    if (isAscii(block)) continue
    for (const [character] of block.toString('utf8').matchAll(/[^\0-\x7f]/gu))
      counts[character === '\ufffd' ? 'stray' : 'valid']++
  }
  return counts
}

/** The byte-order mark, then the declared charset, then UTF-8 if valid, else windows-1252. */
export function encodingOf(bytes: Buffer): string {
  const marked = markedEncoding(bytes)
  if (marked) return marked
  if (isAscii(bytes)) return 'utf-8'
  const declared = declaredEncoding(bytes)
  if (declared && declared !== 'utf-8') return declared
  if (isUtf8(bytes)) return 'utf-8'
  // A stray byte does not change the encoding, but a page with no valid sequence was saved in another than it claims.
  const { valid, stray } = countUtf8(bytes)
  return valid >= (declared ? 1 : stray) ? 'utf-8' : 'windows-1252'
}

/** Whether `encodingOf` fell back on this encoding for want of evidence. */
export function isGuess(bytes: Buffer, encoding: string): boolean {
  return encoding === 'windows-1252' && declaredEncoding(bytes) !== encoding
}

export function* decodeInChunks(bytes: Buffer, encoding: string, size: number): Generator<string> {
  if (encoding === 'utf-8') return yield* utf8InChunks(bytes, size)
  const decoder = new TextDecoder(encoding)
  for (let start = 0; start < bytes.length; start += size) {
    yield decoder.decode(bytes.subarray(start, start + size), { stream: true })
  }
  yield decoder.decode()
}

/** Several times faster than a streaming TextDecoder. */
function* utf8InChunks(bytes: Buffer, size: number): Generator<string, void> {
  const decoder = new StringDecoder('utf8')
  for (let start = bytes.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0; start < bytes.length; start += size) {
    yield decoder.write(bytes.subarray(start, start + size))
  }
  yield decoder.end()
}

export function decode(bytes: Buffer, encoding = encodingOf(bytes)): string {
  if (encoding === 'utf-8') return bytes.toString('utf8').replace(/^\ufeff/, '')
  // Streaming avoids a short cut in some Node versions that reads windows-1252 as Latin-1.
  return [...decodeInChunks(bytes, encoding, bytes.length)].join('')
}
