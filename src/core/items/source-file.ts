import { addFigures } from '../families.js'
import type { ItemKind } from './part.js'

export interface SourceFile {
  readonly path: string
  readonly covered: number
  readonly total: number
}

export interface FileDetail {
  /** The measure that it counts towards. */
  readonly measure: string
  /** From the repository's root, or as the report has it. */
  readonly path: string
  /** Its path in the head commit, for links. Null where it is not known. */
  readonly headPath: string | null
  /** `unlisted`: changed, and in no report. `unmeasured`: left its report, and is still in the repository. */
  readonly state: 'measured' | 'carried' | 'unlisted' | 'unmeasured' | 'deleted'
  readonly covered: number | null
  readonly total: number | null
  readonly baseline: { readonly covered: number; readonly total: number } | null
  /** Such as `6,21-22`, in the measured checkout. */
  readonly uncovered: string | null
  readonly uncoveredChanged: string | null
  /** `uncoveredChanged` at the head commit's line numbers. */
  readonly uncoveredAtHead: readonly (readonly [first: number, last: number])[]
}

export const SOURCE_FILES: ItemKind<SourceFile> = {
  total: parts => ({ figures: addFigures(parts.flatMap(part => part.figures)), notes: [] }),
  stored: () => [],
  packed: () => [],
  parse: () => undefined,
  mapText: item => item
}
