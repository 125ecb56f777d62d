import { cheapestFirst, COST, type Costed } from './cost.js'
import { costOfField } from './identifiers.js'
import type { JsonKey } from './sightings.js'
import { hasStamp } from './wording.js'

export interface Path extends Costed {
  readonly json: string
}

type Container = Readonly<Record<JsonKey, unknown>>

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null
const quoted = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)|'/g, (all, next) => (next === '"' ? '"' : next ? all : "\\'"))}'`
const keysOf = (value: Container): JsonKey[] => (Array.isArray(value) ? [...value.keys()] : Object.keys(value))

function segmentOf(key: JsonKey): string {
  return typeof key === 'number' ? `[${key}]` : /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`
}

function valueAt(root: unknown, path: readonly JsonKey[]): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root)
}

/** A record's texts, also one level down, that may name it. */
function fieldsOf(record: Container, path: JsonKey[] = []): { path: JsonKey[]; text: string; cost: number }[] {
  return keysOf(record)
    .slice(0, 60)
    .flatMap(key => {
      const text = record[key]
      if (isContainer(text) && !Array.isArray(text) && path.length === 0) return fieldsOf(text, [key])
      if (typeof text !== 'string') return []
      return [{ path: [...path, key], text, cost: costOfField(String(key), text) + path.length }]
    })
}

/** `[?@.name == 'api']`, by one field or two. */
function filtersFor(parent: Container, key: JsonKey): Path[] {
  const record = parent[key]
  const fields = isContainer(record) ? cheapestFirst(fieldsOf(record)).slice(0, 4) : []
  const groups = fields.flatMap((one, index) => [[one], ...fields.slice(index + 1).map(other => [one, other])])
  const peers = Object.values(parent)
  return groups
    .filter(group => peers.filter(peer => group.every(({ path, text }) => valueAt(peer, path) === text)).length === 1)
    .map(group => ({
      json: `[?${group.map(({ path, text }) => `@${path.map(segmentOf).join('')} == ${quoted(text)}`).join(' && ')}]`,
      cost: group.reduce((total, { cost }) => total + cost + 0.5, 0)
    }))
}

function stepTo(parent: Container, key: JsonKey): Path {
  const isGenerated = typeof key === 'string' && (hasStamp(key) || /^\d{6,}$/.test(key))
  if (typeof key === 'string' && !isGenerated) return { json: segmentOf(key), cost: 0 }
  const count = keysOf(parent).length
  const isTuple = !isContainer(parent[key]) && typeof parent[0] === 'string'
  const byPlace: Path =
    count === 1 || isGenerated
      ? { json: '[*]', cost: count === 1 ? 3 : COST.field }
      : isTuple
        ? { json: segmentOf(key), cost: 1 }
        : {
            json: key === count - 1 ? '[-1]' : segmentOf(key),
            cost: key === 0 || key === count - 1 ? COST.end : COST.position
          }
  return cheapestFirst([byPlace, ...filtersFor(parent, key)])[0] ?? byPlace
}

/** The JSONPath that names each record on the way, and the value that it leads to. */
export function pathTo(document: unknown, keys: readonly JsonKey[]): Path & { readonly text: string } {
  const steps = keys.map((key, depth) => stepTo(valueAt(document, keys.slice(0, depth)) as Container, key))
  return {
    json: `$${steps.map(({ json }) => json).join('')}`,
    cost: steps.reduce((total, { cost }) => total + cost, 0),
    text: String(valueAt(document, keys))
  }
}
