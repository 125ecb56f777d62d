import type { Family } from '../families.js'
import { FINDINGS, type Finding, type FindingDetail } from './finding.js'
import { MUTANTS, type Mutant, type MutantDetail } from './mutant.js'
import type { ItemKind, Part } from './part.js'
import { ROWS, type RowDetail, type RowItem } from './row.js'
import { SOURCE_FILES, type FileDetail, type SourceFile } from './source-file.js'
import { TESTS, type TestDetail, type TestItem } from './test.js'

export interface ItemTypes {
  readonly tests: TestItem
  readonly files: SourceFile
  readonly findings: Finding
  readonly mutants: Mutant
  readonly rows: RowItem
}
export type KindName = keyof ItemTypes

export const KINDS: { readonly [Name in KindName]: ItemKind<ItemTypes[Name]> } = {
  tests: TESTS,
  files: SOURCE_FILES,
  findings: FINDINGS,
  mutants: MUTANTS,
  rows: ROWS
}
export const KIND_NAMES = Object.keys(KINDS) as KindName[]

/** The reports behind one set of measures, such as `api/tests.total` and `api/tests.failed`. */
export interface ItemGroup<Name extends KindName = KindName> {
  readonly kind: Name
  /** Null for rows. */
  readonly family: Family | null
  /** What its measures' ids start with: empty, or such as `api/`. For rows, the measure's whole id. */
  readonly prefix: string
  readonly parts: readonly Part<ItemTypes[Name]>[]
}

/** What the comparison has to tell of single items. */
export interface Details {
  readonly tests: readonly TestDetail[]
  readonly files: readonly FileDetail[]
  readonly findings: readonly FindingDetail[]
  readonly mutants: readonly MutantDetail[]
  readonly rows: readonly RowDetail[]
}

export const NO_DETAILS: Details = { tests: [], files: [], findings: [], mutants: [], rows: [] }

export function groupsOf<Name extends KindName>(groups: readonly ItemGroup[], kind: Name): ItemGroup<Name>[] {
  return groups.filter(group => group.kind === kind) as ItemGroup<Name>[]
}

/** The same for a group in any run or shard. */
export const keyOfGroup = ({ kind, family, prefix }: ItemGroup): string => JSON.stringify([kind, family, prefix])

export function mapItemText<Name extends KindName>(
  group: ItemGroup<Name>,
  change: (text: string) => string
): ItemGroup<Name> {
  const kind = KINDS[group.kind]
  const parts = group.parts.map(part => ({
    ...part,
    items: part.items?.map(item => kind.mapText(item, change)) ?? null
  }))
  return { ...group, parts }
}
