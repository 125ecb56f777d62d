import { bareId } from '../../core/families.js'
import type { ItemGroup, KindName } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import type { Measure } from '../../core/model.js'

/** Jobs in several folders may each have their own coverage/lcov.info. */
export const keyOfPart = ({ home, report }: Part<unknown>): string => JSON.stringify([home, report])

export const isOfGroup = ({ id }: Measure, { prefix, family }: ItemGroup): boolean =>
  id === prefix + bareId(id) && bareId(id).startsWith(`${family}.`)

/** The prefixes that a group has when its tool is, or is no longer, kept apart from another. */
export function otherPrefixesOf(group: ItemGroup, measures: readonly Measure[]): string[] {
  const otherIds = measures.find(measure => isOfGroup(measure, group))?.otherIds ?? []
  return otherIds.map(id => id.slice(0, -bareId(id).length))
}

/** The group of the baseline whose measures this one's are compared with. */
export function earlierGroupOf<Name extends KindName>(
  group: ItemGroup<Name>,
  measures: readonly Measure[],
  baseline: readonly ItemGroup[]
): ItemGroup<Name> | undefined {
  const alike = baseline.filter(({ kind, family }) => kind === group.kind && family === group.family)
  const found = [group.prefix, ...otherPrefixesOf(group, measures)].flatMap(wanted =>
    alike.filter(({ prefix }) => prefix === wanted)
  )
  return found[0] as ItemGroup<Name> | undefined
}
