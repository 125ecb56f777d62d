import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import { convert } from '../../../core/numbers/units.js'
import { numberIn } from './console.js'

export const CRITERION_SIGN = /time: {2,}\[\S{1,30} [^\s%]{1,30} \S{1,30} [^\s%]{1,30} /

/** The estimate stands between its bounds. Lines of change have percentages, and do not match. */
const ESTIMATE = /(time|thrpt): +\[ *[\d.]+ +[^\s%]+ +([\d.]+) +([^\s%]+) +[\d.]+ +[^\s%]+ *\]$/
const MULTIPLES: Readonly<Record<string, number>> = { K: 1e3, M: 1e6, G: 1e9 }

/** Criterion picks a unit to suit each value, and a history needs one. */
function throughput(name: string, value: number, unit: string): BenchmarkResult[] {
  const megabytes = /B\/s$/.test(unit) ? convert(value, unit, 'MB/s') : undefined
  if (megabytes !== undefined) return [{ name, figure: 'MB/s', value: megabytes, unit: 'MB/s' }]
  const multiple = /^([KMG]?)elem\/s$/.exec(unit)?.[1]
  if (multiple === undefined) return []
  return [{ name, figure: 'elem/s', value: value * (MULTIPLES[multiple] ?? 1), unit: 'elem/s' }]
}

export function criterionResults(lines: readonly string[]): BenchmarkResult[] {
  let name = ''
  return lines.flatMap((line, at) => {
    const estimate = ESTIMATE.exec(line)
    if (!estimate) return []
    const [, kind, digits, unit = ''] = estimate
    if (kind === 'thrpt') return throughput(name, numberIn(digits), unit)
    // A long name has the line above to itself.
    name = line.slice(0, estimate.index).trim() || (lines[at - 1]?.trim() ?? '')
    return { name, value: numberIn(digits), unit, better: 'lower' }
  })
}
