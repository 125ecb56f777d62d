import { plainCharacters } from '../numbers/digits.js'
import { figuresIn } from '../numbers/parse.js'
import { sideOfFigure, type Piece } from './label-pairing.js'
import type { Match } from './match.js'

interface Span extends Piece {
  readonly start: number
  readonly end: number
}

/** A match whose side is open has `unsure` set. */
export interface LabelMatch extends Match {
  readonly unsure?: boolean
}

const CLAUSE_END = /[,;|·•()[\]，、；（）]|[.!] | [-—/] |\b(?:and|with|but)\b/
const LINKING_WORD = /^ (?:in|of|on|at|for|from|out|across|were|was|found|detected|reported|total)\b/i
const INTRODUCES = /[:=]\s*$/
const FRACTION = /^ ?(?:\/|of|out of) ?$/
const REACH = 400

/** Finds a label as whole words, whatever its case and spacing. */
export function labelPattern(label: string): RegExp {
  const characters = [
    ...plainCharacters(label)
      .normalize()
      .replace(/\s+|:\s*$/g, '')
  ]
  const body = characters.map(character => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')).join(' *')
  const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}_]`
  return new RegExp(`(?<!${letter})${body}(?!${letter}${/\d$/.test(body) ? '|\\d' : ''})`, 'giu')
}

/** Cuts a part of a line into figures and words. A null marks the end of a clause. */
function spansOf(line: string, from: number, to: number): (Span | null)[] {
  const spans: (Span | null)[] = []
  const addWords = (start: number, end: number): void => {
    line
      .slice(start, end)
      .split(CLAUSE_END)
      .forEach((words, index) => {
        if (index > 0) spans.push(null)
        const introduces = INTRODUCES.test(words)
        if (/\p{L}/u.test(words)) spans.push({ kind: 'words', introduces, style: '', start, end })
      })
  }
  let position = from
  for (const figure of figuresIn(line.slice(from, to))) {
    const [start, end] = [from + figure.start, from + figure.end]
    const last = spans.at(-1)
    // "17 of 20" stays together: which of the two is meant is for `match` to say.
    if (last?.kind === 'figure' && FRACTION.test(line.slice(position, start)))
      spans[spans.length - 1] = { ...last, end }
    else {
      addWords(position, start)
      spans.push({ kind: 'figure', introduces: false, style: '', start, end })
    }
    position = end
  }
  addWords(position, to)
  return spans
}

function matchAt(line: string, start: number, end: number): LabelMatch | undefined {
  const [joint = ''] =
    /^\s*(?:\.{2,}|[:=→]|-(?= )|\((?=[^()]*\d[^()]*\))|is\b|was\b)?\s*/.exec(line.slice(end, end + REACH)) ?? []
  const introduces = joint.trim() !== ''
  const left = spansOf(line, Math.max(0, start - REACH), start)
  const right = spansOf(line, end + joint.length, end + REACH)
  const before = left.slice(left.lastIndexOf(null) + 1) as Span[]
  const after = right.slice(0, right.includes(null) ? right.indexOf(null) : undefined) as Span[]
  const wordsBefore = before.at(-1)?.kind === 'words' && !before.at(-1)?.introduces
  // "Expected failures: 2" is not the label "Failures". A wide gap, or "3 errors Failures: 2", starts a new one.
  if (wordsBefore && !/(?: {2}|\t)$/.test(line.slice(0, start))) return undefined
  const context = line.slice(end + joint.length)
  if (after[0]?.kind === 'words' && !(introduces && /[:=]/.test(joint))) {
    if (!LINKING_WORD.test(line.slice(end)) || before.at(-1)?.kind !== 'figure') return undefined
    const figure = before.at(-1)
    return { text: line.slice(figure?.start, figure?.end) }
  }
  const label: Span = { kind: 'words', introduces, style: '', start, end }
  const side = sideOfFigure([...before, label, ...after], before.length)
  const figure = side === 'before' || (side === 'both' && !after[0]) ? before.at(-1) : after[0]
  if (!side || !figure)
    return /[:=]/.test(joint) && context ? { text: context.split(CLAUSE_END)[0] ?? '', context } : undefined
  // "Found 3 failures" and "Took 5 s today" have a figure on one side only.
  const unsure = side === 'both' && before.at(-1)?.kind === 'figure' && after[0]?.kind === 'figure'
  const text = line.slice(figure.start, figure.end)
  return { text, context: figure.start >= end ? context : text, unsure }
}

/** The figures that share a line with the label: "Failures: 3", "10 passed, 3 failed". */
export function* figuresOnLine(line: string, pattern: RegExp): Generator<LabelMatch> {
  for (const { 0: found, index } of line.matchAll(pattern)) {
    const match = matchAt(line, index, index + found.length)
    if (match) yield match
  }
}
