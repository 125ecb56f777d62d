import { figuresIn } from '../../core/numbers/parse.js'
import type { Piece } from './pairing.js'

export interface Span extends Piece {
  readonly start: number
  readonly end: number
}

export type Clause = Span[]

const CLAUSE_END = /[,;|│·•()[\]，、；（）]|[.!] | [-—/] |\b(?:and|with|but)\b/g
const HEDGE = /^\W*(?:about|approx|approximately|ca|USD|EUR|GBP|CHF|JPY|\p{Lu}{1,2}(?=\$))\W*$/u
/** What makes two numbers one figure: a fraction, a range, a change, a date. Which of them is meant is for `match` to say. */
const TIE = /^(?: ?(?:\/|of|out of|to|[→➔➜]|[-=]>) ?|[-:×x^]|)$/

/** Cuts a part of a line into clauses, and those into figures and words. */
export function clausesOf(line: string, from: number, to: number): Clause[] {
  const clauses: Clause[] = [[]]
  const addWords = (start: number, end: number): void => {
    const words = line.slice(start, end)
    if (!/\p{L}/u.test(words) || HEDGE.test(words)) return
    clauses.at(-1)?.push({ kind: 'words', introduces: /[:=]\W*$/.test(words), style: '', start, end })
  }
  const addText = (start: number, end: number): void => {
    let position = start
    const text = line.slice(start, end)
    for (const { 0: mark, index } of HEDGE.test(text) ? [] : text.matchAll(CLAUSE_END)) {
      addWords(position, start + index)
      clauses.push([])
      position = start + index + mark.length
    }
    addWords(position, end)
  }
  let position = from
  for (const figure of figuresIn(line.slice(from, to))) {
    const isTied = clauses.at(-1)?.at(-1)?.kind === 'figure' && TIE.test(line.slice(position, from + figure.start))
    const start = (isTied ? clauses.at(-1)?.pop()?.start : undefined) ?? from + figure.start
    if (!isTied) addText(position, start)
    position = from + figure.end
    clauses.at(-1)?.push({ kind: 'figure', introduces: false, style: '', start, end: position })
  }
  addText(position, to)
  return clauses
}

export const figureAt = (clause: Clause, index: number): Span | undefined =>
  clause.at(index)?.kind === 'figure' ? clause.at(index) : undefined
