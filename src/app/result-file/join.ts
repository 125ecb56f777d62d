import { applySettings } from '../../config/apply.js'
import type { Settings } from '../../config/types.js'
import { groupBy } from '../../core/collections.js'
import { isOfChange, isOfGroup } from '../../core/families.js'
import { keyOfGroup, type ItemGroup } from '../../core/items/kinds.js'
import { totalOfGroup } from '../../core/items/totals.js'
import { hasRule, warning } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { joinShards } from './shards.js'

/** What one result file has of a suite. */
interface SuiteOfShard extends MeasuredSuite {
  readonly shard: string
}

interface JoinedGroup {
  readonly group?: ItemGroup
  readonly measures: readonly Measure[]
  readonly notes: readonly Note[]
}

/** One group, such as `api/tests`, from all shards that have it, with each item counted once. */
function joinGroup(groups: readonly [ItemGroup, ...ItemGroup[]], shards: readonly SuiteOfShard[]): JoinedGroup {
  const group = { ...groups[0], parts: groups.flatMap(({ parts }) => parts) }
  const hasFigures = ({ measures }: SuiteOfShard): boolean =>
    measures.some(({ id, value }) => value !== null && isOfGroup(id, group))
  const without = shards.filter(shard => hasFigures(shard) && !shard.items.some(own => groups.includes(own)))
  if (without.length > 0) {
    const names = listOf(
      without.map(({ shard }) => shard),
      3
    )
    const text = `The result file of ${names} has totals only, so what two shards both measured is counted twice.`
    return { measures: [], notes: [warning(text)] }
  }
  return groups.length > 1 && group.family ? { group, ...totalOfGroup(group) } : { group, measures: [], notes: [] }
}

/** One suite from its shards. `settings` are the reporting job's, which win over the rules in the files. */
export function joinSuite(
  suite: string,
  shards: readonly SuiteOfShard[],
  settings: readonly Settings[]
): MeasuredSuite {
  const namesakes = groupBy(
    shards.flatMap(({ items }) => items),
    keyOfGroup
  )
  const groups = [...namesakes.values()].map(same => joinGroup(same, shards))
  const counted = new Map(groups.flatMap(({ measures }) => measures.map(measure => [measure.id, measure] as const)))

  // Measures of change are made afresh from the joined items, so only their rules are taken from the files.
  // One that a config reads from a page of its own is joined like any other.
  const reports = new Set(
    shards.flatMap(({ items }) => items.flatMap(({ family, parts }) => (family ? parts.map(part => part.report) : [])))
  )
  const isRemade = ({ id, error, pages }: Measure): boolean =>
    isOfChange(id) && !error && pages.every(page => reports.has(page))
  const all = shards.flatMap(({ shard: name, measures }) => {
    const kept = measures.flatMap(one => (!isRemade(one) ? one : hasRule(one.rules) ? { ...one, value: null } : []))
    return applySettings(kept, settings).map(measure => ({ name, measure }))
  })
  const joined = [...groupBy(all, ({ measure }) => measure.id)].map(([id, same]) => joinShards(same, counted.get(id)))
  const measures = joined.filter(measure => !isRemade(measure))
  const notes = [...shards, ...groups].flatMap(one => one.notes)
  return {
    suite,
    measures,
    inherited: joined.map(one => (isRemade(one) ? { ...one, shards: undefined } : one)),
    items: groups.flatMap(({ group }) => group ?? []),
    notes: [...new Map(notes.map(note => [note.text, note])).values()],
    shardCount: shards.length,
    // A result file does not tell a report that could not be read from any other error.
    isPartial: measures.some(({ error }) => error) || (shards.length > 1 && shards.some(({ isBroken }) => isBroken))
  }
}
