import { groupsOf, KINDS, NO_DETAILS, type ItemGroup, type ItemTypes, type KindName } from '../../core/items/kinds.js'
import type { ItemKind } from '../../core/items/part.js'
import type { Result } from '../../core/suite.js'

function mapItems<Name extends KindName>(
  group: ItemGroup<Name>,
  change: (item: ItemTypes[Name]) => ItemTypes[Name] | ItemTypes[Name][]
): ItemGroup<Name> {
  return { ...group, parts: group.parts.map(part => ({ ...part, items: part.items?.flatMap(change) ?? null })) }
}

/** What the history keeps of an item has no message. */
function asStored<Name extends KindName>(group: ItemGroup<Name>): ItemGroup<Name> {
  const kind: ItemKind<ItemTypes[Name]> = KINDS[group.kind]
  return mapItems(group, item => kind.parse(kind.stored(item)) ?? [])
}

/** Source files and findings keep their lines, which the job that reports needs to tell what is new. */
function withoutMessages(group: ItemGroup): ItemGroup {
  const [findings] = groupsOf([group], 'findings')
  if (findings) return mapItems(findings, finding => ({ ...finding, message: null }))
  return group.kind === 'files' ? group : asStored(group)
}

/** For `details: none`: the result without anything that is quoted from a report. */
export function withoutDetails(result: Result): Result {
  return {
    ...result,
    suites: result.suites.map(suite => ({ ...suite, details: NO_DETAILS, items: suite.items.map(withoutMessages) }))
  }
}
