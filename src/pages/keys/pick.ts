import {
  count,
  defaultIfEmpty,
  EmptyError,
  first,
  firstValueFrom,
  from,
  identity,
  map,
  SequenceError,
  single,
  skip,
  take,
  takeLast,
  toArray,
  filter,
  type Observable,
  type OperatorFunction
} from 'rxjs'
import type { PickRule, Reading } from '../types.js'
import type { Combine } from '../../core/model.js'
import type { Quantity } from '../../core/numbers/parse.js'
import type { Match } from './match.js'

export class NoMatch extends Error {}
export class SeveralMatches extends Error {}

export interface Arithmetic {
  parse(match: Match): Quantity
  combine(how: Combine, quantities: readonly Quantity[]): Quantity
}

/** Narrows matches to the candidates for the answer. Only those are parsed, and none gives an empty stream. */
function candidates(pick: PickRule, arithmetic: Arithmetic): OperatorFunction<Match, () => Quantity> {
  const lazily = map((match: Match) => () => arithmetic.parse(match))
  const asQuantity = map((value: number) => () => ({ value, unit: null }))
  return (matches: Observable<Match>) => {
    if (pick === 'single' || pick === 'first') return matches.pipe(lazily)
    if (pick === 'last') return matches.pipe(takeLast(1), lazily)
    if (pick === 'count') return matches.pipe(count(), asQuantity)
    if (typeof pick === 'number') return matches.pipe(skip(pick - 1), take(1), lazily)
    return matches.pipe(
      map(match => arithmetic.parse(match)),
      toArray(),
      filter(quantities => quantities.length > 0),
      map(quantities => () => arithmetic.combine(pick, quantities))
    )
  }
}

/** The one quantity that a reading asks for, or undefined when an optional reading finds nothing. */
export async function pickFrom(
  matches: Iterable<Match>,
  reading: Reading,
  arithmetic: Arithmetic
): Promise<Quantity | undefined> {
  const { pick = 'single', default: fallback, optional } = reading
  const whenEmpty = fallback ? defaultIfEmpty(() => fallback) : optional ? defaultIfEmpty(() => undefined) : identity
  try {
    const answer = from(matches).pipe(
      candidates(pick, arithmetic),
      whenEmpty as OperatorFunction<() => Quantity, () => Quantity | undefined>,
      pick === 'single' ? single() : first()
    )
    return (await firstValueFrom(answer))()
  } catch (error) {
    throw error instanceof EmptyError ? new NoMatch() : error instanceof SequenceError ? new SeveralMatches() : error
  }
}
