import type { Reading } from '../types.js'
import type { Costed } from './cost.js'

/** A reading as a config spells it. */
export type Keys = Omit<Reading, 'match'> & { readonly match?: string }

/** A reading that may lead to a spot, or to several places of which the spot is one. */
export interface Candidate extends Costed {
  readonly keys: Keys
}

/** Both together. A second `select` looks inside the first. */
function joined(outer: Candidate, inner: Candidate): Candidate {
  const select = [outer.keys.select, inner.keys.select].filter(Boolean).join(' ') || undefined
  return { keys: { ...outer.keys, ...inner.keys, select }, cost: outer.cost + inner.cost }
}

export function costlier(candidates: readonly Candidate[], extra: number): Candidate[] {
  return candidates.map(({ keys, cost }) => ({ keys, cost: cost + extra }))
}

export function everyPair(outers: readonly Candidate[], inners: readonly Candidate[]): Candidate[] {
  return outers.flatMap(outer => inners.map(inner => joined(outer, inner)))
}
