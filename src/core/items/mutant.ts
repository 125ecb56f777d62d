import * as v from 'valibot'
import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

/** A mutant that no test detected, in a file of the repository. The score comes from the reports' totals alone. */
export interface Mutant {
  /** What was changed. Empty once it has been stored. */
  readonly description: string
  readonly file: string
  readonly line: number | null
}

/** A mutant that survived in a changed line. */
export interface MutantDetail {
  readonly description: string
  /** From the repository's root. */
  readonly file: string
  readonly line: number
  /** The same place in the head commit, for links and annotations. Null where it is not known. */
  readonly place: { readonly path: string; readonly line: number | null } | null
}

const LINE = v.nullable(v.pipe(v.number(), v.safeInteger(), v.minValue(1)))
const FIELDS = v.tuple([v.string(), v.optional(LINE, null), v.optional(v.string(), '')])

export const MUTANTS: ItemKind<Mutant> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: ({ file }) => [file],
  packed: ({ file, line, description }) => [file, line, description],
  parse(fields) {
    const parsed = v.safeParse(FIELDS, fields)
    if (!parsed.success) return undefined
    const [file, line, description] = parsed.output
    return { description, file, line }
  },
  mapText: (mutant, change) => ({ ...mutant, description: change(mutant.description) })
}
