import { groupBy } from '../collections.js'
import type { Figure } from '../families.js'
import type { Better, Definition } from '../model.js'
import { medianOf } from '../numbers/median.js'
import { convert, isTime, unitNamed } from '../numbers/units.js'

// The ids and units of benchmarks. Reports and imported history both come through here, so that they join up.

const BENCHMARK_ID = 'benchmark/'

/** One figure of one benchmark, as its harness gives it. */
export interface BenchmarkResult {
  readonly name: string
  readonly title?: string
  /** Its package, test case or job. It goes after the name where two benchmarks share one. */
  readonly scope?: string
  /** Set for all but the main figure, as in `allocs/op`. It ends the id. */
  readonly figure?: string
  readonly value: number
  readonly unit: string | null
  /** For where the unit does not tell. */
  readonly better?: Better
}

/** `ops/sec`, `MB/s`, `ops/ms`, `requests per second`, `fps` */
export function isRateUnit(unit: string | null): boolean {
  const per = /(?:\/|\bper )(\w+)$/i.exec(unit ?? '')?.[1]
  return (per?.toLowerCase() !== 'm' && isTime(per ?? null)) || /^(?:[rqtf]ps|hz)$/i.test(unit ?? '')
}

/** The history does not store `isRate`, so it is told from the id and the unit. */
export const isStoredRate = ({ id, unit }: Definition): boolean => id.includes(BENCHMARK_ID) && isRateUnit(unit)

/** A time, also one per operation, is in ms. Any other unit stays. */
function inUsualUnit(result: BenchmarkResult): BenchmarkResult {
  const { value, unit } = result
  const bare = unit?.replace(/\/(?:op|iter)$/, '') ?? null
  const time = bare === 'ps' ? convert(value / 1000, 'ns', 'ms') : convert(value, bare, 'ms')
  if (time !== undefined) return { ...result, value: time, unit: 'ms' }
  return unitNamed(unit)?.base === '%' ? { ...result, unit: '%' } : result
}

function directionOf(unit: string | null): Better | null {
  if (isRateUnit(unit)) return 'higher'
  return /^(?:ms|B)\b/.test(unitNamed(unit)?.base ?? '') || unit === 'allocs/op' ? 'lower' : null
}

const keyOf = ({ name, scope, figure }: BenchmarkResult): string => JSON.stringify([name, scope, figure])

/** For harnesses that repeat a benchmark on request, as `go test -count` does. */
export function mediansOfRepeats(results: readonly BenchmarkResult[]): BenchmarkResult[] {
  return [...groupBy(results, keyOf).values()].map(repeats => ({
    ...repeats[0],
    value: medianOf(repeats.map(({ value }) => value))
  }))
}

/** Where nothing but their order tells namesakes apart, the second `sort` becomes `sort #2`. */
function numbered(results: readonly BenchmarkResult[]): BenchmarkResult[] {
  const counts = new Map<string, number>()
  return results.map(result => {
    const count = (counts.get(keyOf(result)) ?? 0) + 1
    counts.set(keyOf(result), count)
    return count === 1 ? result : { ...result, name: `${result.name} #${count}` }
  })
}

/** A figure for each result: `benchmark/NAME`, then `/SCOPE` if it has a namesake, then `/FIGURE`. */
export function benchmarkFigures(results: readonly BenchmarkResult[]): Figure[] {
  const distinct = numbered(results).map(inUsualUnit)
  const byName = groupBy(distinct, ({ name }) => name)
  const shared = new Set([...byName.values()].flatMap(all => (all.some(one => one.scope !== all[0].scope) ? all : [])))
  return distinct.map(result => {
    const { name, scope, figure, value, unit } = result
    const [plain, scoped] = [[name, figure].filter(Boolean), [name, scope, figure].filter(Boolean)]
    const [parts, otherParts] = shared.has(result) ? [scoped, plain] : [plain, scoped]
    const better = result.better ?? directionOf(unit)
    return {
      ...{ id: BENCHMARK_ID + parts.join('/'), title: result.title ?? parts.join(', '), value, unit, better },
      isRate: better === 'higher' && isRateUnit(unit),
      otherIds: scope ? [BENCHMARK_ID + otherParts.join('/')] : []
    }
  })
}
