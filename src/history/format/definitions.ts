import * as v from 'valibot'
import { COMBINES, type Definition } from '../../core/model.js'
import { DEFINITION, RULES, TOLERANCE } from '../../core/stored.js'
import { parsed, withoutAbsent, type JsonLine } from './lines.js'
import { isObject, newerOf, unknownFields, withNewer, type StoredFields } from './newer.js'

// The line of a segment that defines its measures.

const MEASURES_LINE = v.object({ measures: v.optional(v.array(v.object(DEFINITION)), []) })

const schemaOfTolerance = (one: unknown): { entries: object } | undefined =>
  TOLERANCE.options.find(({ entries }) => isObject(one) && entries.kind.literal === one.kind)
const isNewerKind = (one: unknown): boolean => isObject(one) && typeof one.kind === 'string' && !schemaOfTolerance(one)

/** A stored definition as what this release can read, and what it must write back as it was. */
function split(data: unknown): { readable: unknown; fields?: StoredFields } {
  if (!isObject(data)) return { readable: data }
  let [readable, fields] = [data, unknownFields(data, DEFINITION)]
  const { rules, combine } = data
  if (typeof combine === 'string' && !COMBINES.some(known => known === combine))
    [readable, fields] = [
      { ...readable, combine: null },
      { ...fields, combine }
    ]
  if (!isObject(rules)) return { readable, fields }
  const tolerances: unknown[] = Array.isArray(rules.tolerances) ? rules.tolerances : []
  const isNewer = (one: unknown): boolean => !!unknownFields(one, schemaOfTolerance(one)?.entries ?? {})
  if (unknownFields(rules, RULES.entries) || tolerances.some(isNewer)) {
    readable = { ...readable, rules: { ...rules, tolerances: tolerances.filter(one => !isNewerKind(one)) } }
    fields = { ...fields, rules }
  }
  return { readable, fields }
}

export function parseDefinitions(line: JsonLine): Definition[] {
  const { measures } = line.data as StoredFields
  const parts = Array.isArray(measures) ? measures.map(split) : undefined
  const data = parts ? { measures: parts.map(({ readable }) => readable) } : line.data
  return parsed(MEASURES_LINE, { ...line, data }).measures.map((definition, at) =>
    withNewer(definition, { fields: parts?.[at]?.fields })
  )
}

/** What has its usual value is left out. */
export function storedDefinition(definition: Definition): object {
  const { id, title, icon, link, narrative, unit, scaled, precision, dated, combine, pages, shards } = definition
  const { better, green, orange, tolerances, gate } = definition.rules
  const known = {
    ...{ id, title, icon, link, narrative, unit, scaled: scaled || null, precision },
    rules: withoutAbsent({ better, green, orange, tolerances, gate: gate ? null : false }),
    ...{ dated: dated || null, combine, pages, shards }
  }
  return { ...withoutAbsent(known), ...newerOf(definition).fields }
}
