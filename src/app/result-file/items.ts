import { createDeflate, inflateSync } from 'node:zlib'
import type { ItemGroup } from '../../core/items/kinds.js'
import { formatInBatches, parseItems } from '../../core/items/serial.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'

/** A suite's items as one text in its result file: JSON lines, deflated, in base64. Null if it has none. */
export async function packItems(groups: readonly ItemGroup[]): Promise<string | null> {
  if (groups.length === 0) return null
  const deflate = createDeflate({ level: 1, chunkSize: MIB })
  const deflated = deflate.toArray() as Promise<Buffer[]>
  let writing: Promise<unknown> | undefined
  // zlib works on another thread while the next batch is made.
  for (const batch of formatInBatches(groups, 'packed')) {
    await writing
    writing = new Promise(resolve => deflate.write(batch, resolve))
  }
  deflate.end()
  return Buffer.concat(await deflated).toString('base64')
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
