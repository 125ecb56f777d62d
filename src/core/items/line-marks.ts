/**
 * Which of a file's executable lines are covered, in one letter for each, so that millions fit in a result file.
 * The letter is the distance from the line before (a is 1, z is 26), and is a capital if the line is covered.
 * A number before it adds that many times 26. Lines 1, 2 and 30, of which 2 is not covered, are `Aa1B`.
 */
export type LineMarks = string

/** Sorted line numbers. */
export interface LineLists {
  readonly covered: readonly number[]
  readonly uncovered: readonly number[]
}

const LETTERS = 26
const [CAPITAL_A, SMALL_A, ZERO] = [65, 97, 48]

export const isLineMarks = (text: unknown): text is LineMarks =>
  typeof text === 'string' && !/[^a-zA-Z\d]|\d{8}|\d$/.test(text)

export function encodeMarks({ covered, uncovered }: LineLists): LineMarks {
  const letters: string[] = []
  for (let [hit, missed, last] = [0, 0, 0]; hit < covered.length || missed < uncovered.length;) {
    const isCovered = (covered[hit] ?? Infinity) <= (uncovered[missed] ?? Infinity)
    const line = (isCovered ? covered[hit++] : uncovered[missed++]) ?? 0
    // A line that is in both lists is covered. Line 0, which some tools give to generated code, is no line.
    if (line <= last) continue
    const skipped = line - last - 1
    if (skipped >= LETTERS) letters.push(String(Math.floor(skipped / LETTERS)))
    letters.push(String.fromCharCode((isCovered ? CAPITAL_A : SMALL_A) + (skipped % LETTERS)))
    last = line
  }
  return letters.join('')
}

export function decodeMarks(marks: LineMarks): LineLists {
  const [covered, uncovered]: [number[], number[]] = [[], []]
  for (let [at, line, rounds] = [0, 0, 0]; at < marks.length; at++) {
    const code = marks.charCodeAt(at)
    if (code < CAPITAL_A) {
      rounds = rounds * 10 + code - ZERO
      continue
    }
    const isCovered = code < SMALL_A
    line += rounds * LETTERS + code - (isCovered ? CAPITAL_A : SMALL_A) + 1
    rounds = 0
    ;(isCovered ? covered : uncovered).push(line)
  }
  return { covered, uncovered }
}

/** Marks for things that are told apart by their order, such as branches. */
export const marksInOrder = (hits: readonly boolean[]): LineMarks => hits.map(isHit => (isHit ? 'A' : 'a')).join('')

/** A short hash (FNV-1a) of which lines are listed, covered or not. */
export function shapeOf(marks: LineMarks): number {
  const listed = marks.toLowerCase()
  let hash = 0x811c9dc5
  for (let at = 0; at < listed.length; at++) hash = Math.imul(hash ^ listed.charCodeAt(at), 0x01000193)
  return hash >>> 0
}

export function countMarks(marks: LineMarks): { covered: number; total: number } {
  let [covered, total] = [0, 0]
  for (let at = 0; at < marks.length; at++) {
    const code = marks.charCodeAt(at)
    if (code >= CAPITAL_A) total++
    if (code >= CAPITAL_A && code < SMALL_A) covered++
  }
  return { covered, total }
}

/** Every line that any of them lists, covered if it is covered in any. */
export function uniteMarks(all: readonly LineMarks[]): LineMarks {
  const distinct = [...new Set(all)]
  if (distinct.length === 1) return distinct[0] ?? ''
  const lists = distinct.map(decodeMarks)
  const sorted = (side: keyof LineLists): number[] =>
    Array.from(Float64Array.from(lists.flatMap(list => list[side])).sort())
  return encodeMarks({ covered: sorted('covered'), uncovered: sorted('uncovered') })
}

export type LineRange = readonly [first: number, last: number]

/** Sorted lines as runs of consecutive ones. */
export function rangesOf(lines: readonly number[]): LineRange[] {
  const ranges: [number, number][] = []
  for (const line of lines) {
    const last = ranges.at(-1)
    if (last?.[1] === line - 1) last[1] = line
    else ranges.push([line, line])
  }
  return ranges
}

/** Such as `6,21-22`. */
export function formatRanges(lines: readonly number[]): string {
  return rangesOf(lines)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`))
    .join(',')
}
