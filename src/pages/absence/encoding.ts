import { decode } from '../../host/files/decode.js'
import type { Page } from '../tree/page.js'
import type { Doubt, Reading } from '../types.js'
import { soughtWords } from './sought.js'

const FIX = 'Save the file as UTF-8.'

function isOutsideWindows1252(word: string): boolean {
  const characters = decode(Buffer.from(Array.from({ length: 256 }, (_, code) => code)), 'windows-1252')
  return [...word].some(character => !characters.includes(character))
}

/** "Größe" read in the wrong encoding keeps its ASCII letters, as in "GrÃ¶ÃŸe" or "Gr”áe". */
function isGarbledIn(source: string, word: string): boolean {
  if (word.replace(/[^a-z]/gi, '').length < 3) return false
  const anySpelling = new RegExp(word.replace(/[^\0-\x7f]/gu, String.raw`[^\0-\x7f]{1,3}`), 'i')
  return anySpelling.test(source) && !source.normalize().toLowerCase().includes(word.toLowerCase())
}

/** A word beyond ASCII cannot be found in a file that was decoded wrongly. */
export function doubtOfEncoding(page: Page, reading: Reading): Doubt | undefined {
  const { label, row, column, match } = reading
  const short = [label, row, column, match?.source].join(' ').match(/\p{L}+/gu) ?? []
  const words = [...soughtWords(reading), ...short]
    .map(word => word.normalize())
    .filter(word => /[^\0-\x7f]/.test(word))
  if (words.length > 0 && page.isEncodingGuessed && words.some(isOutsideWindows1252)) {
    const cause = 'the file is not UTF-8 and names no encoding. It was read as windows-1252, which lacks these letters.'
    return { cause: `${cause} ${FIX}`, isSure: true }
  }
  if (!words.some(word => isGarbledIn(page.source, word))) return undefined
  return { cause: `the text is there with other accented letters, so the encoding was misread. ${FIX}`, isSure: true }
}
