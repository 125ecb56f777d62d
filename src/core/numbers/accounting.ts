import { Problem, quote } from '../problem.js'
import { plainCharacters } from './digits.js'

const AMOUNT = String.raw`\p{Sc}? {0,20}\d[\d.,' ]{0,40}?(?: ?[%\p{Sc}])?`
const WITH_MINUS = new RegExp(String.raw`^(?:- {1,20}(${AMOUNT})|(${AMOUNT})(?<![.,]) ?-)$`, 'u')
const BRACKETED = new RegExp(String.raw`^\p{Sc}? {0,20}\(${AMOUNT}\)(?: ?\p{Sc})?$`, 'u')
const UNSIGNED = new RegExp(`^${AMOUNT}$`, 'u')

/** "(3)" means -3 in a column that also has plain figures, and none with a minus sign. */
function isLedger(column: readonly string[]): boolean {
  const texts = column.map(text => plainCharacters(text).trim())
  return texts.some(text => UNSIGNED.test(text)) && !texts.some(text => /^\p{Sc}?-\p{Sc}?\d/u.test(text))
}

/** A table's cell, with the minus in front where a ledger prints `- 3`, `3-` or `(3)`. */
export function withLeadingMinus(cell: string, column: () => readonly string[] = () => []): string {
  const plain = plainCharacters(cell).trim()
  const [, spaced, trailing] = WITH_MINUS.exec(plain) ?? []
  const isBracketed = BRACKETED.test(plain)
  if (isBracketed && !/\p{Sc}|^\([0.,]+ ?%?\)$/u.test(plain) && !isLedger(column())) {
    throw new Problem(
      'the figure is in brackets, which may mean that it is negative. Take its digits with `match`.',
      `The text is ${quote(cell)}.`
    )
  }
  const amount = isBracketed ? plain : (spaced ?? trailing)
  return amount === undefined ? cell : `-${amount.replace(/[()\p{Sc}]/gu, '').trim()}`
}
