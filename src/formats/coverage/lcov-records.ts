import { misread } from '../format.js'
import type { Ratio } from '../kit/scrape.js'
import { countHits, countLines, linesFrom, mergeMarks, NOTHING, type Mark } from './files/marks.js'
import type { ReportedFile } from './reported-file.js'

/** The keys that sum a record up, without their last letter: `LF` is lines found, and `LH` lines hit. */
type SumKey = 'L' | 'BR' | 'FN'

const UNIT = {
  BR: /^BRDA:(?<place>.*),(?<hits>[^,\s]+)/gm,
  // `FN:` only declares a function. It counts as not run until another line gives its hits.
  FN: /^FN(?::\d+(?:,\d+)?|(?:DA:|A:\d+,)(?<hits>[^,\s]+)),(?<place>.*)/gm
}
const HITS = /[^,\s]*/y
const [ZERO, NINE, COMMA, SPACE, NEWLINE, D, A, COLON] = [48, 57, 44, 32, 10, 68, 65, 58]
/** Holds one record at a time. A buffer for each would cost half as much again as reading it. */
const reused = Buffer.allocUnsafe(64 * 1024)

/** The hits are nearly always plain digits, but `-1`, `NaN` and `1e+06` occur too. */
function isHitAt(record: string, bytes: Buffer, at: number): boolean {
  const first = bytes[at] ?? 0
  if (first > ZERO && first <= NINE) return true
  if (first === ZERO && (bytes[at + 1] ?? 0) <= SPACE) return false
  HITS.lastIndex = at
  return Number(HITS.exec(record)?.[0]) > 0
}

/** Visits each `DA:line,hits`. There can be millions, so it walks bytes, and makes no string or match for them. */
function eachLine(record: string, visit: (line: number, isHit: boolean) => void): void {
  const bytes =
    record.length > reused.length ? Buffer.from(record, 'latin1') : reused.subarray(0, reused.write(record, 'latin1'))
  const end = bytes.length
  for (let at = 0; at + 4 < end; at++) {
    if (bytes[at] !== NEWLINE || bytes[at + 1] !== D || bytes[at + 2] !== A || bytes[at + 3] !== COLON) continue
    let line = 0
    let code = bytes[(at += 4)] ?? 0
    for (; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0) line = line * 10 + code - ZERO
    if (code === COMMA) visit(line, isHitAt(record, bytes, at + 1))
    else at--
  }
}

function lineMarks(records: readonly string[]): Mark[] {
  const marks: Mark[] = []
  for (const record of records) eachLine(record, (line, isHit) => marks.push([line, isHit]))
  return marks
}

/** Lines that come in ascending order hold no repeat, and are counted without being kept. */
function countListedLines(records: readonly string[]): Ratio {
  const seen = { covered: 0, total: 0, last: 0, isAscending: true }
  for (const record of records) {
    eachLine(record, (line, isHit) => {
      if (line <= seen.last) seen.isAscending = false
      if (isHit) seen.covered++
      seen.total++
      seen.last = line
    })
  }
  return seen.isAscending ? { covered: seen.covered, total: seen.total } : countLines(linesFrom(lineMarks(records)))
}

function unitHits(records: readonly string[], key: keyof typeof UNIT): boolean[] {
  const matches = records.flatMap(record => [...record.matchAll(UNIT[key])])
  return [...mergeMarks(matches.map(({ groups }) => [groups?.place, Number(groups?.hits) > 0])).values()]
}

/** All that follows a key at the start of a line. Searching for the key alone is quick, as its letters are rare. */
export function textAfter(record: string, key: string): string | undefined {
  let at = record.indexOf(key)
  while (at > 0 && record[at - 1] !== '\n') at = record.indexOf(key, at + 1)
  return at < 0 ? undefined : record.slice(at + key.length)
}

function statedSum(record: string, key: SumKey): Ratio | undefined {
  const total = parseInt(textAfter(record, `${key}F:`) ?? '', 10)
  const covered = parseInt(textAfter(record, `${key}H:`) ?? '', 10)
  return covered >= 0 ? { covered, total } : undefined
}

/**
 * A single record's own sum stands, as llvm-cov counts more than it lists. Otherwise, or where the sum is not to be
 * believed, what is listed is counted.
 */
function countKind(records: readonly string[], key: SumKey, countListed: () => Ratio, listedMisses = 0): Ratio {
  const sums = records.flatMap(record => statedSum(record, key) ?? [])
  const [first] = sums
  if (records.length === 1 && first && first.total - first.covered >= listedMisses) return first
  const listed = countListed()
  if (listed.total > 0) return listed
  if (sums.some(({ covered, total }) => covered > total)) {
    throw misread(`its figures do not add up: ${key}H is above ${key}F, with no details to count`)
  }
  if (sums.some(({ total }) => total > 0)) throw misread('it sums up one file twice, with no details to merge')
  return NOTHING
}

/** A place that was hit in any of a file's records is covered. */
export function fileFromRecords(path: string, records: readonly string[]): ReportedFile {
  const listed = countListedLines(records)
  const lines = countKind(records, 'L', () => listed, listed.total - listed.covered)
  const countUnits = (key: keyof typeof UNIT): Ratio =>
    records.some(record => record.includes(key))
      ? countKind(records, key, () => countHits(unitHits(records, key)))
      : NOTHING
  return {
    path,
    lines,
    counts: { branches: countUnits('BR'), functions: countUnits('FN') },
    readLines: listed.total > 0 || lines.total === 0 ? () => linesFrom(lineMarks(records)) : undefined,
    readUnits: () => ({ branches: unitHits(records, 'BR'), functions: unitHits(records, 'FN') })
  }
}
