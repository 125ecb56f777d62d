import { isAscii, isUtf8 } from 'node:buffer'

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<\?xml[^<>]*?encoding\s*=\s*["']([\w.:-]+)|<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/gi
const DECLARED_WITHIN = 64 * 1024

function markedEncoding([first, second, third, fourth]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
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

/** True for UTF-8 with a few stray bytes. Legacy text next to never forms valid sequences. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0
  let valid = 0
  for (const [character] of bytes.toString('utf8', 0, 16 * 1024 * 1024).matchAll(/[^\0-\x7f]/g)) {
    if (character === '\ufffd') balance--
    else [balance, valid] = [balance + 1, valid + 1]
  }
  return valid > 0 && balance >= 0
}

/** The byte-order mark, then the declared charset, then UTF-8 if valid, else windows-1252. */
export function encodingOf(bytes: Buffer): string {
  const marked = markedEncoding(bytes)
  if (marked) return marked
  if (isAscii(bytes)) return 'utf-8'
  return declaredEncoding(bytes) ?? (isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252')
}

export function* decodeInChunks(bytes: Buffer, encoding: string, size: number): Generator<string> {
  const decoder = new TextDecoder(encoding)
  for (let start = 0; start < bytes.length; start += size) {
    yield decoder.decode(bytes.subarray(start, start + size), { stream: true })
  }
  yield decoder.decode()
}

export function decode(bytes: Buffer, encoding = encodingOf(bytes)): string {
  if (encoding === 'utf-8') return bytes.toString('utf8').replace(/^\ufeff/, '')
  // Streaming avoids a short cut in some Node versions that reads windows-1252 as Latin-1.
  return [...decodeInChunks(bytes, encoding, bytes.length)].join('')
}
