import { cached } from '../../core/collections.js'
import { addFigures } from '../../core/families.js'
import type { Format, ReadReport } from '../format.js'
import { lettersAndDigits } from '../kit/text.js'

// The evidence that two tools describe one run.

const NAMES_SAMPLED = 20

export function sharePlatform({ platform: one }: Format, { platform: other }: Format): boolean {
  return one === 'any' || other === 'any' || (one !== undefined && one === other)
}

function countsOf(reports: readonly ReadReport[]): Map<string, string> {
  const figures = addFigures(reports.flatMap(({ summary }) => summary.figures))
  return new Map(
    figures.flatMap(({ id, value, of }) => (id === 'tests.duration' ? [] : [[id, `${value.toFixed(6)} ${of}`]]))
  )
}

export function haveSameCounts(some: readonly ReadReport[], others: readonly ReadReport[]): boolean {
  const [ours, theirs] = [countsOf(some), countsOf(others)]
  const both = [...ours.keys()].filter(id => theirs.has(id))
  // One run's files differ in what they call a function or a branch, but not in their lines.
  const shared = both.includes('coverage.lines') ? ['coverage.lines'] : both
  return shared.length > 0 && shared.every(id => ours.get(id) === theirs.get(id))
}

const namesByReport = new WeakMap<object, Promise<string[][] | undefined>>()

async function readNames(reports: readonly ReadReport[]): Promise<string[][]> {
  const lists: string[][][] = []
  for (const { summary } of reports) {
    const read = async (): Promise<string[][] | undefined> =>
      (await summary.tests?.())?.map(({ group = '', path }) => [group, ...path])
    lists.push((await cached(namesByReport, summary, () => read().catch(() => undefined))) ?? [])
  }
  return lists.flat()
}

/** Tools join a test's groups and name in their own ways, so a test is sought by its last name alone. */
function areMostlyAmong(some: readonly string[][], others: readonly string[][]): boolean {
  const text = others.map(names => lettersAndDigits(names.join(''))).join(' ')
  const sample = some.filter((_, at) => at % Math.ceil(some.length / NAMES_SAMPLED) === 0)
  return sample.filter(names => text.includes(lettersAndDigits(names.at(-1) ?? ''))).length > sample.length / 2
}

/** Whether most tests of one side are the other's too. Undefined where a side names none. */
export async function shareTests(
  some: readonly ReadReport[],
  others: readonly ReadReport[]
): Promise<boolean | undefined> {
  const [ours, theirs] = [await readNames(some), await readNames(others)]
  if (ours.length === 0 || theirs.length === 0) return undefined
  return areMostlyAmong(ours, theirs) || areMostlyAmong(theirs, ours)
}
