import * as v from 'valibot'
import { Problem } from '../core/problem.js'
import { hintForKey } from './hints.js'
import { isMapping, mappingOf, type YamlNode } from './yaml-node.js'

type Keys = Readonly<Record<string, v.GenericSchema>>
export type Fields<Known extends Keys> = { [Key in keyof Known]?: v.InferOutput<Known[Key]> }

function plain({ value }: YamlNode): unknown {
  return typeof value === 'string' ? value : isMapping(value) ? {} : value.map(plain)
}

/** A fault at one key, or at the whole entry when it lacks that key. `path` is where the entry stands. */
export function faultAt(entry: YamlNode, path: string, key: string, cause: string): Problem {
  const inner = isMapping(entry.value) ? entry.value.get(key) : undefined
  return new Problem(`${(inner ?? entry).place}: ${[path, inner && key].filter(Boolean).join('.')}: ${cause}`)
}

/** Checks and converts a mapping's keys. The `nested` ones are allowed, and left to the caller. */
export function fieldsOf<Known extends Keys>(
  entry: YamlNode,
  path: string,
  known: Known,
  nested: readonly string[] = []
): Fields<Known> {
  const fields: Record<string, unknown> = {}
  const mapping = mappingOf(entry, path || 'the config')
  for (const [key, inner] of mapping) {
    if (nested.includes(key)) continue
    const schema = Object.hasOwn(known, key) ? known[key] : undefined
    const names = [...Object.keys(known), ...nested].filter(name => name !== '$schema')
    try {
      if (!schema) throw new Problem(`there is no such key. ${hintForKey(key, mapping, path, names)}`)
      if (inner.value === '') throw new Problem('it has no value. Give it one, or remove the key.')
      const parsed = v.safeParse(schema, plain(inner))
      if (!parsed.success) throw new Problem(parsed.issues[0].message)
      fields[key] = parsed.output
    } catch (error) {
      throw error instanceof Problem ? faultAt(entry, path, key, error.message) : error
    }
  }
  return fields
}
