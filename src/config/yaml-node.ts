import { Problem } from '../core/problem.js'

/** A part of a config. Every scalar is text, so that `1.10`, `no` and `"80"` all arrive as typed. */
export interface YamlNode {
  readonly value: string | readonly YamlNode[] | ReadonlyMap<string, YamlNode>
  /** File and line. */
  readonly place: string
}

export function isMapping(value: YamlNode['value']): value is ReadonlyMap<string, YamlNode> {
  return value instanceof Map
}

/** A list's items. Anything else is a list of one. */
export function itemsOf(entry: YamlNode): readonly YamlNode[] {
  return typeof entry.value === 'string' || isMapping(entry.value) ? [entry] : entry.value
}

export function mappingOf({ value, place }: YamlNode, what: string): ReadonlyMap<string, YamlNode> {
  if (value === '') return new Map()
  if (isMapping(value)) return value
  throw new Problem(`${place}: ${what} must be a mapping: lines of \`key: value\`, with a space after each colon.`)
}
