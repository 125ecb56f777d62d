import { isTag, type Element } from 'domhandler'
import { positionOf } from '../tree/position.js'
import { cellsOf } from '../tree/table.js'
import { textOf } from '../tree/text.js'
import type { Sighting } from './sightings.js'
import { OUTCOME, STAMP } from './wording.js'

const REACH = 80
/** Up to the digits, without a space: an address, a path, an id such as CVE-2021-, or a file's name before its line. */
const IN_NAME =
  /(?::\/\/|www\.)\S*$|\p{L}[\p{L}\d]*(?:[-_./\\@][\p{L}\d.]*)*[-_/\\@#]$|\p{L}\.$|\w\.[a-z]{1,5}[:(](?:\d+[:,])?$/u
/** After the digits: "32-bit", "2_test.js", "3qh-w9z", "2FA". */
const NAME_GOES_ON = /^(?:[-_]\p{L}|\.\p{Ll}|\p{L}+[-_.][\p{L}\d]|(?:D|FA)\b)/u
/** "Version 3" and "Java 17" count nothing. */
const NUMBERS_A_THING =
  /\b(?:version|ver\.|v|python|java|jdk|node(?:\.js)?|php|ruby|windows|ubuntu|wcag|http|tls|cvss|iso|rfc) $/i

/** The date, version, hash or serial number that a figure is a part of. */
export function stampAround({ text, figure }: Sighting): string | undefined {
  const from = Math.max(0, figure.start - REACH)
  const [start, end] = [figure.start - from, figure.end - from]
  const stamps = [...text.slice(from, figure.end + REACH).matchAll(STAMP)]
  return stamps.find(
    ({ 0: stamp, index }) => index <= start && end <= index + stamp.length && end - start < stamp.length
  )?.[0]
}

/** "Shard 2" in the first cell, with "Shard 1" or "Shard 3" in the row beside it. */
function numbersItsRow(cell: Element, text: string): boolean {
  const [, word] = /^\s*(\p{L}+) \d+\s*$/u.exec(text.slice(0, REACH)) ?? []
  const row = word && !OUTCOME.test(word) && /^t[dh]$/.test(cell.name) && positionOf(cell).index === 0 && cell.parent
  const near = row ? [row.prev, row.prev?.prev, row.next, row.next?.next] : []
  return near.some(
    other =>
      other &&
      isTag(other) &&
      cellsOf(other)
        .slice(0, 1)
        .some(first => textOf(first).startsWith(`${word} `))
  )
}

/** Whether the digits belong to a name, a path, a version or a date, and are no amount. */
export function isPartOfName(sighting: Sighting): boolean {
  const { text, figure, home, standsAlone } = sighting
  const stamp = stampAround(sighting)
  // "Tests run 5" looks like the serial number of "run 5", so a word and a space are not enough.
  if (stamp && !/^[a-z]+ \d+$/i.test(stamp.replace(/^(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/i, '.')))
    return true
  if (standsAlone) return false
  const [before, after] = [
    text.slice(Math.max(0, figure.start - REACH), figure.start),
    text.slice(figure.end, figure.end + REACH)
  ]
  if (IN_NAME.test(before) || NUMBERS_A_THING.test(before) || (figure.unit === null && NAME_GOES_ON.test(after)))
    return true
  return home.kind === 'text' && numbersItsRow(home.element, text)
}
