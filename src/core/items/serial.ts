import * as v from 'valibot'
import { compareText } from '../collections.js'
import { FAMILIES } from '../families.js'
import { LIMITS } from '../limits.js'
import { Problem } from '../problem.js'
import { FINITE, orNull } from '../stored.js'
import { KIND_NAMES, KINDS, type ItemGroup, type ItemTypes, type KindName } from './kinds.js'
import type { ItemKind, Part } from './part.js'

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

const BATCH_LENGTH = 64 * 1024

type Form = 'stored' | 'packed'

function* linesOf<Item>(kind: ItemKind<Item>, items: readonly Item[], form: Form): Generator<string> {
  for (const item of items) yield JSON.stringify(kind[form](item))
}

/** The text of `formatItems` in pieces, for a reader that need not hold all of it. */
export function* formatInBatches<Name extends KindName>(
  groups: readonly ItemGroup<Name>[],
  form: Form
): Generator<string> {
  let batch = ''
  for (const { parts, ...group } of groups) {
    for (const { items, ...part } of parts) {
      const figures = part.figures.map(({ id, value, of, alarming }) => ({
        id,
        value,
        of,
        alarming: alarming || undefined
      }))
      batch += `${JSON.stringify({ ...group, ...part, figures, listed: items !== null })}\n`
      const lines = linesOf(KINDS[group.kind], items ?? [], form)
      // Stored lines are sorted, so that git keeps little more than what changed.
      for (const line of form === 'stored' ? [...lines].sort(compareText) : lines) {
        batch += `${line}\n`
        if (batch.length < BATCH_LENGTH) continue
        yield batch
        batch = ''
      }
    }
  }
  yield batch
}

export function formatItems(groups: readonly ItemGroup[], form: Form): string {
  return [...formatInBatches(groups, form)].join('')
}

/** In batches: one parse of many lines is quicker than a parse of each, and one of all needs far more memory. */
function* parseLines(text: string): Generator<unknown> {
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start + BATCH_LENGTH) + 1 || text.length
    try {
      yield* JSON.parse(
        `[${text
          .slice(start, end)
          .split('\n')
          .filter(line => line.trim())
          .join()}]`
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
  let open: { kind: ItemKind<ItemTypes[KindName]>; items: ItemTypes[KindName][] } | undefined
  let count = 0
  for (const line of parseLines(text)) {
    if (Array.isArray(line)) {
      const item = open?.kind.parse(line)
      if (!open || !item) throw new Problem('one of its items is not valid.')
      count += open.kind.sizeOf?.(item) ?? 1
      if (count > LIMITS.items) throw new Problem(`it has more than the limit of ${LIMITS.items / 1e6} million items.`)
      open.items.push(item)
      continue
    }
    const head = v.safeParse(HEAD, line)
    if (!head.success) throw new Problem('the heading of some of its items is not valid.')
    const { kind, family, prefix, listed, ...part } = head.output
    const key = JSON.stringify([kind, family, prefix])
    if (!groups.has(key)) groups.set(key, { kind, family, prefix, parts: [] })
    open = listed ? { kind: KINDS[kind], items: [] } : undefined
    groups.get(key)?.parts.push({ ...part, items: open?.items ?? null })
  }
  return [...groups.values()]
}
