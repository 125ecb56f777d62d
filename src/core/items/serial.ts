import * as v from 'valibot'
import { compareText } from '../collections.js'
import { FAMILIES } from '../families.js'
import { LIMITS } from '../limits.js'
import { Problem } from '../problem.js'
import { FINITE, orNull } from '../stored.js'
import { KIND_NAMES, KINDS, type ItemGroup, type ItemTypes, type KindName } from './kinds.js'
import type { Part } from './part.js'

// Items as JSON lines, for the history and for result files: an object starts a part, and an array holds items of it.

const HEAD = v.object({
  kind: v.picklist(KIND_NAMES),
  family: orNull(v.picklist(FAMILIES)),
  prefix: v.string(),
  report: v.string(),
  format: v.string(),
  home: orNull(v.string()),
  figures: v.pipe(
    v.array(v.object({ id: v.string(), value: FINITE, of: v.optional(FINITE), alarming: v.optional(v.boolean()) })),
    v.maxLength(100)
  ),
  listed: v.boolean(),
  ignored: v.optional(v.boolean()),
  carried: v.optional(v.boolean())
})

/** Stored lines are sorted, so that git keeps little more than what changed. */
export function formatItems<Name extends KindName>(
  groups: readonly ItemGroup<Name>[],
  form: 'stored' | 'packed'
): string {
  const blocks = groups.flatMap(({ parts, ...group }) =>
    parts.flatMap(({ items, ...part }) => {
      const kind = KINDS[group.kind]
      const bundled = kind.bundle?.(items ?? []) ?? { lines: [], rest: items ?? [] }
      const lines = bundled.rest.map(item => JSON.stringify(kind[form](item)))
      for (const fields of bundled.lines) lines.push(JSON.stringify(fields))
      if (form === 'stored') lines.sort(compareText)
      const figures = part.figures.map(({ id, value, of, alarming }) => ({
        id,
        value,
        of,
        alarming: alarming || undefined
      }))
      const head = JSON.stringify({ ...group, ...part, figures, listed: items !== null })
      return lines.length > 0 ? [head, lines.join('\n')] : head
    })
  )
  return blocks.map(block => `${block}\n`).join('')
}

const BATCH_LENGTH = 64 * 1024

/** In batches: one parse of many lines is quicker than a parse of each, and one of all needs far more memory. */
function* parseLines(text: string): Generator<unknown> {
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start + BATCH_LENGTH) + 1 || text.length
    try {
      yield* JSON.parse(
        `[${text
          .slice(start, end)
          .trim()
          .replace(/[\r\n]+/g, ',')}]`
      ) as unknown[]
    } catch {
      throw new Problem('a line of its items is not whole JSON.')
    }
    start = end
  }
}

/** Checks every field, and quotes none. */
export function parseItems(text: string): ItemGroup[] {
  const groups = new Map<string, ItemGroup & { parts: Part<ItemTypes[KindName]>[] }>()
  let open: { kind: KindName; items: ItemTypes[KindName][] } | undefined
  let count = 0
  for (const line of parseLines(text)) {
    if (Array.isArray(line)) {
      const parsed = open && KINDS[open.kind].parse(line)
      if (!parsed) throw new Problem('one of its items is not valid.')
      const items = Array.isArray(parsed) ? parsed : [parsed]
      count += items.length
      if (count > LIMITS.items) throw new Problem(`it has more than the limit of ${LIMITS.items / 1e6} million items.`)
      open?.items.push(...items)
      continue
    }
    const head = v.safeParse(HEAD, line)
    if (!head.success) throw new Problem('the heading of some of its items is not valid.')
    const { kind, family, prefix, listed, ...part } = head.output
    const key = JSON.stringify([kind, family, prefix])
    if (!groups.has(key)) groups.set(key, { kind, family, prefix, parts: [] })
    open = listed ? { kind, items: [] } : undefined
    groups.get(key)?.parts.push({ ...part, items: open?.items ?? null })
  }
  return [...groups.values()]
}
