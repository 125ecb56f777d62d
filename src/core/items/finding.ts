import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

export interface Finding {
  readonly rule: string
  readonly message: string
  readonly severity: string | null
  readonly file: string | null
  readonly line: number | null
  readonly fingerprint?: string
}

export interface FindingDetail {
  readonly family: 'lint' | 'findings'
  readonly rule: string
  readonly message: string | null
  readonly severity: string | null
  /** Null where it was not compared. */
  readonly change: 'new' | 'known' | 'fixed' | null
  /** From the repository's root, or as the report has it. */
  readonly file: string | null
  readonly line: number | null
  /** The same place in the head commit, for links and annotations. Null where it is not known. */
  readonly place: { readonly path: string; readonly line: number | null } | null
}

export const FINDINGS: ItemKind<Finding> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: () => [],
  packed: () => [],
  parse: () => undefined,
  mapText: item => item
}
