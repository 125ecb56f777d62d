import { clausesOf, figureAt, type Clause, type Span } from './clauses.js'
import { RANK, Sequence, type LabelCandidate } from './pairing.js'

/** A label's place in a line, and the clauses round it. The label's own clause is cut in two. */
interface LabelPlace {
  readonly line: string
  readonly start: number
  readonly end: number
  /** What joins the label to the text after it. */
  readonly joint: string
  readonly before: Clause
  readonly after: Clause
  readonly nextClause: Clause
}

const JOINT =
  /^(?:\(e?s\))?["'”*]*\s*(\.{2,}:?|[:=→—]+>?|-+>|-(?= )|(?<!\s)-(?=\d)|[|│]|\((?=[^\p{L}()]*\d[^\p{L}()]*\p{L}{0,3}\)(?! ?[:=]))|(?:is|was|are|of|at)\b)?\s*/u
const LINKING_WORD =
  /^ (?:in|of|on|at|for|from|out|across|were|was|found|detected|reported|generated|analy[sz]ed|checked|scanned|executed|ran|took|total|remain\w*)\b/i
/** The subject in "3 tests failed". */
const SUBJECT = /^\s*(?:test )?(?:[a-z]+[^s\s]s|test|spec|check|case|suite)(?: were| was| have| has)?\s+$/i
/** The figures in "Top 10 errors" and "Step 2 failed" count nothing. */
const NUMBERED = /(?:\b(?:top|first|last|next|step|stage|job|build|attempt|shard|case|test|line|page) |#)$/i
const NEXT_LABEL = /[,;|]\s*\p{L}|\p{L}[\p{L} ]{0,60}[:=]/u
const REACH = 400

/** The figure, with what follows up to the next label for `match` to look in. */
function candidate({ line, end }: LabelPlace, figure: Span, rank: number = RANK.own): LabelCandidate {
  const from = Math.max(end, figure.end)
  const rest = line.slice(from, from + REACH)
  const context = line.slice(figure.start, from + (NEXT_LABEL.exec(rest)?.index ?? rest.length))
  // An unknown word may be the figure's unit.
  const word = figure.start >= end ? /^ ?\p{Ll}+(?![\p{L} ]{0,60}[:=])/u.exec(rest)?.[0] : ''
  const counts = figure.start >= end ? undefined : /^\(e?s\)/.test(rest) ? 'any' : 'word'
  // The currency is kept, so that $2m is read as millions and not as minutes.
  const currency = /\p{Sc} ?$/u.exec(line.slice(Math.max(0, figure.start - 2), figure.start))?.[0] ?? ''
  return { text: currency + line.slice(figure.start, figure.end) + (word ?? ''), context, rank, counts }
}

/** "Expected failures: 2" does not have the label "Failures". A wide gap, or "3 tests Failures: 2", starts a new one. */
function continuesWords({ line, start, joint, before }: LabelPlace): boolean {
  const words = before.at(-1)
  if (words?.kind !== 'words' || words.introduces) return false
  const text = line.slice(words.start, start)
  const startsAnew = joint !== '' && !!figureAt(before, -2) && /^ ?\p{Ll}+ \p{Lu}$/u.test(text + line[start])
  return !startsAnew && !/(?: {2}|\t)\P{L}*$/u.test(text)
}

function countBefore({ line, before }: LabelPlace): Span | undefined {
  const figure = figureAt(before, -1)
  const words = figure ? line.slice(Math.max(0, figure.start - 10), figure.start) : ''
  // In "1 test 3 failures" the word belongs to the figure before it.
  return NUMBERED.test(words) && !figureAt(before, -3) ? undefined : figure
}

/** "Failures: 3" */
function afterColon(place: LabelPlace): LabelCandidate | undefined {
  const { line, end, before, after, nextClause } = place
  const [figure, count] = [figureAt(after, 0), before.at(-2)?.introduces ? undefined : figureAt(before, -1)]
  // In "12 tests: 10 passed, 2 failed" the figures after the colon have labels of their own.
  const isList = figure && after.length === 2 && figureAt(nextClause, 0) && nextClause.length === 2
  if (figure && !isList) return candidate(place, figure)
  if (count && /^\p{Ll}/u.test(line.slice(place.start))) return candidate(place, count)
  const context = line.slice(end, end + REACH).replace(JOINT, '')
  if (figure) return { text: context, rank: RANK.loose }
  return context ? { text: context, isWords: true, rank: RANK.noFigure } : undefined
}

/** "10 passed 3 failed", "Passed 10 Failed 3", "Passed (10)" */
function besideLabel(place: LabelPlace): LabelCandidate | undefined {
  const { line, start, end, joint, before, after } = place
  const [left, right] = [countBefore(place), figureAt(after, 0)]
  if (after[0]?.kind === 'words' && !joint && !/^(?: {2}|\t)/.test(line.slice(end, end + 2))) {
    return left && LINKING_WORD.test(line.slice(end, end + 20)) ? candidate(place, left) : undefined
  }
  if (joint) {
    const figure = left && !(right && before.at(-2)?.introduces && /^\p{Lu}/u.test(line.slice(start))) ? left : right
    return figure && candidate(place, figure)
  }
  // "Coverage >= 90%" is a legend, and "Errors 2024: 5" has a longer label.
  const isOther =
    right && (/[<>≤≥]/.test(line.slice(end, right.start)) || /^ ?[:=]/.test(line.slice(right.end, right.end + 2)))
  if (!right || isOther) return left && candidate(place, left)
  const label: Span = { kind: 'words', introduces: false, style: '', start, end }
  const side = new Sequence([...before, label, ...after]).sideOf(before.length)
  if (left && side !== 'after') return { ...candidate(place, left), unsure: side === 'open' }
  return candidate(place, right)
}

/** "no offenses" and "No errors were found", but not "no errors allowed". */
export function isDenied(line: string, start: number, end: number): boolean {
  const [before, after] = [line.slice(Math.max(0, start - 8), start), line.slice(end, end + 20)]
  const endsClause = /^\s*(?:$|[^\s\p{L}\d:=_-]|- )|^ (?:and|or)\b/u.test(after) || LINKING_WORD.test(after)
  return /(?<![\p{L}\d-])(?:no|zero)\s+$/iu.test(before) && endsClause
}

/** The figure that shares a line with the label from `start` to `end`. */
export function figureOnLine(line: string, start: number, end: number): LabelCandidate | undefined {
  const edges = [line.slice(Math.max(0, start - 2), start + 1), line.slice(end - 1, end + 2)] as const
  if (/\d[.,]?\d$/.test(edges[0]) || /^(?:[A-Za-z]\d|\d[.,]?\d)/.test(edges[1])) return undefined
  const [joining = '', joint = ''] = JOINT.exec(line.slice(end, end + REACH)) ?? []
  const before = clausesOf(line, Math.max(0, start - REACH), start).at(-1) ?? []
  const [after = [], nextClause = []] = clausesOf(line, end + joining.length, end + joining.length + REACH)
  const place = { line, start, end, joint, before, after, nextClause }
  if (!continuesWords(place)) return /[:=→]/.test(joint) ? afterColon(place) : besideLabel(place)
  const count = figureAt(before, -2)
  const isVerb = /ed$/i.test(line.slice(start, end)) && SUBJECT.test(line.slice(before.at(-1)?.start, start))
  const endsClause = after.length === 0 || LINKING_WORD.test(line.slice(end, end + 20))
  return count && isVerb && endsClause ? candidate(place, count, RANK.loose) : undefined
}
