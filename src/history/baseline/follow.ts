import { append, cached } from '../../core/collections.js'
import { bareId, isOfGroup } from '../../core/families.js'
import type { ItemGroup } from '../../core/items/kinds.js'
import type { Definition, Measure, Run } from '../../core/model.js'

// A second report turns `coverage.lines` into `lcov/coverage.lines`, and its removal turns it back. Stored runs keep
// their ids, and are given today's as they are read.

const STAMP = /\d[\d_.:T-]{5,}\d|[\da-f]{8,}/g
const SPELLINGS = [(page: string): string => page, (page: string): string => page.replace(STAMP, '#')]

/** Whether all that a stored value was read from is read for this measure too. */
function hasPagesOf(stored: Definition, { pages, shares }: Measure, spell: (page: string) => string): boolean {
  const own = new Set([...pages, ...shares.map(({ name }) => name)].map(spell))
  return stored.pages.every(page => own.has(spell(page)))
}

/** The one measure that a stored value belongs to: by its pages, else by their names without dates and hashes. */
function heirOf(stored: Definition, claimants: readonly Measure[]): Measure | undefined {
  for (const spell of SPELLINGS) {
    const [heir, rival] = claimants.filter(measure => hasPagesOf(stored, measure, spell))
    if (heir) return rival ? undefined : heir
  }
  return undefined
}

export class IdFollower {
  private readonly byId: ReadonlyMap<string, Measure>
  private readonly byOtherId = new Map<string, Measure[]>()
  /** Measures that were followed to another id. In still older runs, their own id may belong to another report. */
  private readonly moved = new Set<string>()
  private readonly heirs = new Map<Definition, Measure | undefined>()

  constructor(measures: readonly Measure[]) {
    this.byId = new Map(measures.map(measure => [measure.id, measure]))
    for (const measure of measures) for (const id of measure.otherIds ?? []) append(this.byOtherId, id, measure)
  }

  /** By stored id, today's id where it differs. */
  private newIds({ values }: Run): Map<string, string> {
    const stored = new Set(values.map(({ definition }) => definition.id))
    const sources = new Map<string, string[]>()
    for (const { definition } of values) {
      const claimants = this.byId.has(definition.id) ? undefined : this.byOtherId.get(definition.id)
      const heir = claimants && cached(this.heirs, definition, () => heirOf(definition, claimants))
      if (heir && !stored.has(heir.id)) append(sources, heir.id, definition.id)
    }
    // Two stored measures that are one today are each only a part of it.
    return new Map([...sources].flatMap(([id, [old, another]]) => (old && !another ? [[old, id] as const] : [])))
  }

  private isAnothers(definition: Definition): boolean {
    const measure = this.moved.has(definition.id) ? this.byId.get(definition.id) : undefined
    return !!measure && !heirOf(definition, [measure])
  }

  /** The runs, oldest first, under today's ids. */
  inRuns(runs: readonly Run[]): Run[] {
    this.moved.clear()
    const followed = runs.toReversed().map(run => {
      const ids = this.newIds(run)
      if (ids.size + this.moved.size === 0) return run
      const values = run.values.flatMap(value => {
        const id = ids.get(value.definition.id)
        if (id) return { ...value, definition: { ...value.definition, id } }
        return this.isAnothers(value.definition) ? [] : value
      })
      for (const id of ids.values()) this.moved.add(id)
      return { ...run, values }
    })
    return followed.reverse()
  }

  /** A run's groups of items under the prefixes that their measures have today. */
  inItems(run: Run, groups: readonly ItemGroup[]): ItemGroup[] {
    const ids = [...this.newIds(run)]
    return groups.map(group => {
      const [, id] = ids.find(([old]) => group.family && isOfGroup(old, group)) ?? []
      return id ? { ...group, prefix: id.slice(0, -bareId(id).length) } : group
    })
  }
}
