import { keyOf } from '../tree/text.js'
import type { Placed } from './candidates.js'
import { RANK } from './pairing.js'

function singularOf(label: string): string {
  return label.replace(/ies\b/gi, 'y').replace(/(?<=ch|sh|ss|x)es\b|(?<=\w[^s\W])s\b/gi, '')
}

function pluralOf(label: string): string {
  const word = label.replace(/[\s:]+$/, '')
  return /[^aeiou]y$/i.test(word) ? `${word.slice(0, -1)}ies` : /(?:ch|sh|s|x)$/i.test(word) ? `${word}es` : `${word}s`
}

function otherForms(label: string, exact: readonly Placed[], find: (label: string) => Placed[]): Placed[] {
  const singular = singularOf(label)
  if (singular !== label)
    return find(singular).filter(({ text, counts }) => counts === 'any' || (counts && text === '1'))
  const isSingular = exact.every(({ text, counts, rank }) => (counts && text === '1') || rank === RANK.noFigure)
  return isSingular ? find(pluralOf(label)).filter(({ counts }) => counts) : []
}

/** A page that says "2 errors" says "1 error" another day, and the same label must find both. In page order. */
export function inEitherNumber(label: string, find: (label: string) => Placed[]): Placed[] {
  const exact = find(label)
  const all = [...exact, ...otherForms(label, exact, find)].sort(
    ({ occurrence: a }, { occurrence: b }) => a.first - b.first || a.start - b.start
  )
  // "Errors: 3 errors" names one figure twice.
  const stem = singularOf(label).replace(/y$/i, '')
  const repeats = ({ counts, text }: Placed, earlier: Placed | undefined): boolean =>
    !!counts && !!earlier && !earlier.counts && keyOf(earlier.text).startsWith(keyOf(text + stem))
  return all.filter((candidate, index) => !repeats(candidate, all[index - 1]))
}
