import { KINDS, NO_DETAILS, type ItemGroup, type ItemTypes, type KindName } from '../core/items/kinds.js'
import type { ItemKind } from '../core/items/part.js'
import type { Result } from '../core/suite.js'

/** Where a result is shown. The command line knows none of this. */
export interface View {
  /** The run decides a merge: it is a pull request's or a merge queue's. */
  readonly isMerge?: boolean
  /** Named in the headline, where the repository may have several. */
  readonly suite?: string
  /** The label that would waive a tolerance. */
  readonly acceptLabel?: string
  /** The commit that was measured. */
  readonly commit?: string
  readonly repositoryUrl?: string
  readonly runUrl?: string
  readonly reportUrl?: string
  readonly historyUrl?: string
}

/** Lines of a file in the measured commit, if the view knows where that is. */
export function sourceUrl(
  { repositoryUrl, commit }: View,
  path: string,
  first?: number | null,
  last = first
): string | null {
  if (!repositoryUrl || !commit || path.split('/').includes('..')) return null
  const file = path.replace(/[%#?]/g, encodeURIComponent)
  return `${repositoryUrl}/blob/${commit}/${file}${first ? `#L${first}${last === first ? '' : `-L${last}`}` : ''}`
}

/** What the history keeps of tests and findings is enough for shards to be merged, and has no messages. */
function withoutMessages<Name extends KindName>(group: ItemGroup<Name>): ItemGroup<Name> {
  if (group.kind !== 'tests' && group.kind !== 'findings') return group
  const kind: ItemKind<ItemTypes[Name]> = KINDS[group.kind]
  const parts = group.parts.map(part => ({
    ...part,
    items: part.items?.flatMap(item => kind.parse(kind.stored(item)) ?? []) ?? null
  }))
  return { ...group, parts }
}

/** For `details: none`: the result without anything that is quoted from a report. */
export function withoutDetails(result: Result): Result {
  return {
    ...result,
    suites: result.suites.map(suite => ({ ...suite, details: NO_DETAILS, items: suite.items.map(withoutMessages) }))
  }
}
