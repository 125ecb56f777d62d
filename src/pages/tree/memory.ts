import { MIB } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'

/** The rest of the heap is room for the collector, and for what is made between two checks. */
const USABLE_SHARE = 0.8
/** The heap's limit counts the young generation too, in which a tree cannot stay. */
const YOUNG_BYTES = (parseInt(process.versions.node, 10) > 22 ? 192 : 48) * MIB

/** Refuses a file before the heap is full: Node would abort then, and no other measure would be reported. */
export function checkMemory(bytesToCome = 0): void {
  // Loading node:v8 takes milliseconds, which a small page should not cost.
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics()
  if (used + bytesToCome > Math.max(limit - YOUNG_BYTES, limit / 4) * USABLE_SHARE) {
    throw new Problem(
      'the page does not fit in memory. Narrow the reading with `select` or `row`, or raise --max-old-space-size in NODE_OPTIONS.'
    )
  }
}
