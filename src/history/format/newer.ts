import { remark, warning } from '../../core/measure.js'
import type { Note, Run } from '../../core/model.js'

// What a newer release stored, and this one does not know, rides on the run, measure or point that it belongs to.
// Its key is a symbol, so that edits which copy an object keep it, and exports leave it out.

export type StoredFields = Readonly<Record<string, unknown>>

export interface Newer {
  /** Written back over the known fields. */
  readonly fields?: StoredFields
  /** Whole lines above and below its own. */
  readonly before?: readonly unknown[]
  readonly after?: readonly unknown[]
  /** The other fields of the line that heads it: its measures line, or the first line of a month of points. */
  readonly heading?: StoredFields
}

const NEWER = Symbol('newer')

export const isObject = (data: unknown): data is StoredFields =>
  typeof data === 'object' && !!data && !Array.isArray(data)
export const newerOf = (holder: object): Newer => (holder as { [NEWER]?: Newer })[NEWER] ?? {}

export function withNewer<Holder extends object>(holder: Holder, more: Newer): Holder {
  const hasAny = more.fields ?? more.heading ?? (more.before?.length || more.after?.length)
  return hasAny ? { ...holder, [NEWER]: { ...newerOf(holder), ...more } } : holder
}

/** The fields of a stored object that a schema has no entry for, if there are any. */
export function unknownFields(data: unknown, known: object): StoredFields | undefined {
  const unknown = isObject(data) ? Object.keys(data).filter(name => !Object.hasOwn(known, name)) : []
  return unknown.length > 0 ? Object.fromEntries(unknown.map(name => [name, (data as StoredFields)[name]])) : undefined
}

/** A holder's own line, between the unknown lines that stood around it. */
export function amongNewerLines(holder: object, line: string): string {
  const { before = [], after = [] } = newerOf(holder)
  const text = (lines: readonly unknown[]): string => lines.map(data => `${JSON.stringify(data)}\n`).join('')
  return text(before) + line + text(after)
}

export function notesOnNewer(runs: readonly Run[]): Note[] {
  const definitions = runs.at(-1)?.values.map(({ definition }) => definition) ?? []
  const found = [...runs, ...definitions].filter(holder => NEWER in holder).map(newerOf)
  if (found.length === 0) return []
  const hasLines = found.some(({ before, after }) => before?.length || after?.length)
  const text = `The history has ${hasLines ? 'lines' : 'fields'} from a newer release. They are kept, but not used. Update Sparkgate.`
  return [hasLines ? warning(text) : remark(text)]
}
