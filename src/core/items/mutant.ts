import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

export interface Mutant {
  readonly description: string
  readonly file: string | null
  readonly line: number | null
}

/** A mutant that survived in a changed line. */
export interface MutantDetail {
  readonly description: string
  /** From the repository's root, or as the report has it. */
  readonly file: string | null
  readonly line: number | null
  /** The same place in the head commit, for links and annotations. Null where it is not known. */
  readonly place: { readonly path: string; readonly line: number | null } | null
}

export const MUTANTS: ItemKind<Mutant> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: () => [],
  packed: () => [],
  parse: () => undefined,
  mapText: item => item
}
