import { Problem } from '../problem.js'

/** The rest of the heap is for the indexes of tables and labels. */
const TREE_SHARE = 0.7

/** Node aborts when its heap is full, and no other measure would be reported. */
export function checkMemory(): void {
  // Loading node:v8 takes milliseconds, which a small page should not cost.
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics()
  if (used > limit * TREE_SHARE) {
    throw new Problem(
      'the page does not fit in memory. Narrow the reading with `select` or `row`, or raise --max-old-space-size in NODE_OPTIONS.'
    )
  }
}
