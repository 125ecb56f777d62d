import { measureOfFigure, rankOf, type Figure } from '../families.js'
import type { Measure, Note } from '../model.js'
import type { Measurements } from '../suite.js'
import { keyOfGroup, KINDS, type ItemGroup, type KindName } from './kinds.js'
import type { Part } from './part.js'

/** A measure for each figure of a total, with what each report gave to it. */
export function measuresOfTotal(
  figures: readonly Figure[],
  prefix: string,
  parts: readonly Pick<Part<unknown>, 'report' | 'figures'>[]
): Measure[] {
  return figures
    .toSorted((a, b) => rankOf(a.id) - rankOf(b.id))
    .map(figure => {
      const shares = parts.flatMap(({ report, figures: own }) =>
        own.flatMap(({ id, value }) => (id === figure.id ? { name: report, value } : []))
      )
      const pages = shares.length > 0 ? shares.map(({ name }) => name) : parts.map(({ report }) => report)
      return measureOfFigure(figure, prefix, { pages, shares: shares.length > 1 ? shares : [] })
    })
}

export function totalOfGroup<Name extends KindName>({
  kind,
  prefix,
  parts
}: ItemGroup<Name>): { measures: Measure[]; notes: readonly Note[] } {
  const { figures, notes } = KINDS[kind].total(parts)
  return { measures: measuresOfTotal(figures, prefix, parts), notes }
}

/** The suite with this group in place of its namesake, and the group's measures counted afresh. Errors stay. */
export function withGroup<Suite extends Measurements>(suite: Suite, group: ItemGroup): Suite {
  const total = totalOfGroup(group)
  const counted = new Map(total.measures.map(measure => [measure.id, measure]))
  const known = new Set(suite.measures.map(({ id }) => id))
  const updated = suite.measures.map(measure => {
    const fresh = counted.get(measure.id)
    return fresh && !measure.error ? { ...fresh, otherIds: measure.otherIds } : measure
  })
  const said = new Set(suite.notes.map(({ text }) => text))
  return {
    ...suite,
    measures: [...updated, ...total.measures.filter(({ id }) => !known.has(id))],
    items: [...suite.items.filter(other => keyOfGroup(other) !== keyOfGroup(group)), group],
    notes: [...suite.notes, ...total.notes.filter(({ text }) => !said.has(text))]
  }
}
