import { Problem, quote } from '../problem.js'
import { plainCharacters } from './digits.js'

const AMOUNT = String.raw`\p{Sc}? {0,20}\d[\d.,' ]{0,40}?(?: ?[%\p{Sc}])?`
const WITH_MINUS = new RegExp(String.raw`^(?:- {1,20}(${AMOUNT})|(${AMOUNT})(?<![.,]) ?-)$`, 'u')
const BRACKETED = new RegExp(String.raw`^\p{Sc}? {0,20}\(${AMOUNT}\)(?: ?\p{Sc})?$`, 'u')

/** A table's cell, with the minus in front where a ledger prints `- 3`, `3-` or `($3)`. */
export function withLeadingMinus(cell: string): string {
  const plain = plainCharacters(cell).trim()
  const [, spaced, trailing] = WITH_MINUS.exec(plain) ?? []
  const isBracketed = BRACKETED.test(plain)
  if (isBracketed && !/\p{Sc}|^\([0.,]+ ?%?\)$/u.test(plain)) {
    throw new Problem(
      'the figure is in brackets, which may mean that it is negative. Take its digits with `match`.',
      `The text is ${quote(cell)}.`
    )
  }
  const amount = isBracketed ? plain : (spaced ?? trailing)
  return amount === undefined ? cell : `-${amount.replace(/[()\p{Sc}]/gu, '').trim()}`
}
