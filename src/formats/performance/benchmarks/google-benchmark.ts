import { mediansOfRepeats, type BenchmarkResult } from '../../../core/benchmarks/results.js'
import { groupBy } from '../../../core/collections.js'
import type { Format } from '../../format.js'
import { at, listAt, numberAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { furtherFigures, nameAt } from './entries.js'

function resultsOf(entry: unknown, name: string): BenchmarkResult[] {
  const bytes = optionalNumberAt(entry, 'bytes_per_second')
  const further = furtherFigures(
    { name },
    {
      'MB/s': bytes && bytes / 1e6,
      'items/s': optionalNumberAt(entry, 'items_per_second'),
      'allocs/op': optionalNumberAt(entry, 'allocs_per_iter')
    }
  )
  return [{ name, value: numberAt(entry, 'real_time'), unit: stringAt(entry, 'time_unit') ?? 'ns' }, ...further]
}

/** A benchmark's repetitions, or their median where only aggregates were written. Fits such as BigO are neither. */
function timedEntries(entries: readonly unknown[]): unknown[] {
  const ran = entries.filter(entry => !at(entry, 'error_occurred') && !at(entry, 'skipped'))
  const single = ran.filter(entry => at(entry, 'run_type') !== 'aggregate')
  return single.length > 0 ? single : ran.filter(entry => at(entry, 'aggregate_name') === 'median')
}

export const googleBenchmark: Format = {
  name: 'google-benchmark',
  title: 'Google Benchmark',
  family: 'benchmark',
  isData: true,
  command: '`--benchmark_out=bench.json`',
  limits: 'Gives the real time, and the median of repetitions. Counters of your own are left out.',
  recognises: ({ head }) =>
    /^\s*\{/.test(head) && /"context"\s*:/.test(head) && /"(?:num_cpus|real_time)"\s*:/.test(head),
  read(report) {
    const entries = listAt(jsonIn(report), 'benchmarks')
    const byName = [...groupBy(entries, entry => stringAt(entry, 'run_name') ?? nameAt(entry, 'name'))]
    const results = byName.flatMap(([name, own]) => timedEntries(own).flatMap(entry => resultsOf(entry, name)))
    const failed = byName.filter(([, own]) => own.some(entry => at(entry, 'error_occurred'))).length
    return benchmarks(mediansOfRepeats(results), { failed })
  }
}
