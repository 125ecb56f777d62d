import { deflateSync, inflateSync } from 'node:zlib'
import type { ItemGroup } from '../../core/items/kinds.js'
import { formatItems, parseItems } from '../../core/items/serial.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'

/** A suite's items as one text in its result file: JSON lines, deflated, in base64. Null if it has none. */
export function packItems(groups: readonly ItemGroup[]): string | null {
  return groups.length > 0 ? deflateSync(formatItems(groups, 'packed'), { level: 1 }).toString('base64') : null
}

function inflate(packed: string): string {
  try {
    return inflateSync(Buffer.from(packed, 'base64'), { maxOutputLength: LIMITS.itemBytes }).toString()
  } catch {
    throw new Problem(`its items are damaged, or inflate to more than the limit of ${LIMITS.itemBytes / MIB} MiB.`)
  }
}

/** The text may come from anyone. Throws a `Problem` that quotes none of it. */
export function unpackItems(packed: string | null): ItemGroup[] {
  return packed === null ? [] : parseItems(inflate(packed))
}
