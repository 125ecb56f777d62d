import { distance } from 'fastest-levenshtein'

/** " Did you mean …?" when one of the known words is a near spelling, else nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  let best: string | undefined
  let nearest = Math.max(2, Math.floor(word.length / 3)) + 1
  for (const candidate of known) {
    const apart = distance(word.toLowerCase(), candidate.toLowerCase())
    if (apart < nearest && apart < word.length) [best, nearest] = [candidate, apart]
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`
}
