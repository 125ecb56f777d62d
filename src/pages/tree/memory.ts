import { MIB } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'

/** The rest of the heap is room for the collector, and for what is made between two checks. */
const USABLE_SHARE = 0.8
/** The heap's limit counts the young generation too, in which a tree cannot stay. */
const YOUNG_BYTES = (parseInt(process.versions.node, 10) > 22 ? 192 : 48) * MIB
const RAISE = 'raise --max-old-space-size in NODE_OPTIONS.'

function fitsInMemory(bytesToCome: number): boolean {
  // Loading node:v8 takes milliseconds, which a small page should not cost.
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics()
  return used + bytesToCome <= Math.max(limit - YOUNG_BYTES, limit / 4) * USABLE_SHARE
}

/** Refuses a page before the heap is full: Node would abort then, and no other measure would be reported. */
export function checkMemory(bytesToCome = 0): void {
  if (fitsInMemory(bytesToCome)) return
  throw new Problem(`the page does not fit in memory. Narrow the reading with \`select\` or \`row\`, or ${RAISE}`)
}

/** The same for JSON, CSV and text, which are taken in whole. */
export function checkRoom(bytesToCome: number): void {
  if (bytesToCome < MIB || fitsInMemory(bytesToCome)) return
  throw new Problem(`the file does not fit in memory once parsed. Read a smaller one, such as a summary, or ${RAISE}`)
}

/** Before parsing: `costs` are the bytes that each of these characters will take, as a `{` does for its object. */
export function checkRoomToParse(text: string, costs: Readonly<Record<string, number>>): void {
  const worst = text.length * Math.max(...Object.values(costs))
  if (worst < 16 * MIB || fitsInMemory(worst)) return
  let bytes = text.length
  for (const [character, cost] of Object.entries(costs)) {
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) bytes += cost
  }
  checkRoom(bytes)
}
