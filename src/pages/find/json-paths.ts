import { cheapestFirst, COST, type Costed } from './cost.js'
import { costOfField } from './identifiers.js'
import type { JsonKey } from './sightings.js'
import { hasStamp } from './wording.js'

export interface Path extends Costed {
  readonly json: string
}

type Container = Readonly<Record<JsonKey, unknown>>

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null
const keysOf = (value: Container): JsonKey[] => (Array.isArray(value) ? [...value.keys()] : Object.keys(value))

function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replace(/\\.|'/g, found => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`
}

function segmentOf(key: JsonKey): string {
  return typeof key === 'number' ? `[${key}]` : /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`
}

export function valueAt(root: unknown, path: readonly JsonKey[]): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root)
}

interface Field extends Costed {
  readonly path: readonly JsonKey[]
  readonly value: string | number
}

/** A record's fields, also one level down, that may name it. */
function fieldsOf(record: Container, path: JsonKey[] = []): Field[] {
  return keysOf(record)
    .slice(0, 60)
    .flatMap(key => {
      const value = record[key]
      if (isContainer(value) && !Array.isArray(value) && !Array.isArray(record) && path.length === 0)
        return fieldsOf(value, [key])
      if (typeof value !== 'string' && typeof value !== 'number') return []
      return [{ path: [...path, key], value, cost: costOfField(String(key), String(value)) + path.length }]
    })
}

function testOf({ path, value }: Field): string {
  const field = `@${path.map(segmentOf).join('')}`
  // The library compares an indexed item only through value().
  return `${typeof path[0] === 'number' ? `value(${field})` : field} == ${typeof value === 'string' ? quoted(value) : value}`
}

/** `[?@.name == 'api']`, by one field or two. */
function filtersFor(parent: Container, key: JsonKey): Path[] {
  const record = parent[key]
  const fields = isContainer(record) ? cheapestFirst(fieldsOf(record)).slice(0, 4) : []
  const groups = fields.flatMap((one, index) => [[one], ...fields.slice(index + 1).map(other => [one, other])])
  const peers = Object.values(parent)
  return groups
    .filter(group => peers.filter(peer => group.every(({ path, value }) => valueAt(peer, path) === value)).length === 1)
    .map(group => ({
      json: `[?${group.map(testOf).join(' && ')}]`,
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

function joinedPath(steps: readonly Path[]): Path {
  return {
    json: `$${steps.map(({ json }) => json).join('')}`,
    cost: steps.reduce((total, { cost }) => total + cost, 0)
  }
}

/** JSONPaths that name the records on the way, and one that counts them. */
export function pathsTo(document: unknown, keys: readonly JsonKey[]): Path[] {
  const steps = keys.map((key, depth) => stepTo(valueAt(document, keys.slice(0, depth)) as Container, key))

  // Where a record's name is enough, the list that holds it need not be counted.
  const named = steps.findLastIndex(({ json }) => json.startsWith('[?'))
  const loose = steps.map((step, depth) => (depth < named && step.cost >= COST.end ? { json: '[*]', cost: 1 } : step))
  return [
    ...[steps, loose].map(joinedPath),
    { json: `$${keys.map(segmentOf).join('')}`, cost: joinedPath(steps).cost + COST.position }
  ]
}
