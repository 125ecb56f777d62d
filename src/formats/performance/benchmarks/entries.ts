import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import { stringAt } from '../../kit/embedded.js'
import { required } from '../../kit/scrape.js'

// For harnesses that write JSON.

export function nameAt(entry: unknown, key: string): string {
  return required(stringAt(entry, key)?.trim() || undefined, `a \`${key}\` for each benchmark`)
}

/** The further figures of a benchmark, by their units. Those that the harness did not measure are undefined. */
export function furtherFigures(
  { name, scope }: Pick<BenchmarkResult, 'name' | 'scope'>,
  byUnit: Readonly<Record<string, number | undefined>>
): BenchmarkResult[] {
  return Object.entries(byUnit).flatMap(([unit, value]) =>
    value === undefined ? [] : { name, scope, figure: unit, value, unit }
  )
}
