import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import { medianOf } from '../../../core/numbers/median.js'
import { misread, type Format } from '../../format.js'
import { listAt, numberAt, optionalNumberAt } from '../../kit/embedded.js'
import { entriesAt, jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { furtherFigures } from './entries.js'

/** Each value is saved as a pair of its type and its fields. */
function resultsOf(saved: unknown, labels: readonly string[]): BenchmarkResult[] {
  const [type, fields] = listAt(saved)
  if (type === 'BenchmarkGroup')
    return entriesAt(fields, 'data').flatMap(([label, inner]) => resultsOf(inner, [...labels, label]))
  if (type !== 'Trial' && type !== 'TrialEstimate') throw misread('it holds something other than results of benchmarks')
  const name = labels.join('/') || 'trial'
  const value =
    type === 'Trial' ? medianOf(listAt(fields, 'times').map(time => numberAt(time))) : numberAt(fields, 'time')
  const further = { 'B/op': optionalNumberAt(fields, 'memory'), 'allocs/op': optionalNumberAt(fields, 'allocs') }
  return [{ name, value, unit: 'ns' }, ...furtherFigures({ name }, further)]
}

export const julia: Format = {
  name: 'julia',
  title: 'BenchmarkTools.jl',
  family: 'benchmark',
  isData: true,
  command: '`BenchmarkTools.save("bench.json", median(results))`',
  limits: 'A whole trial gives its median.',
  recognises: ({ head }) => /^\s*\[\s*\{[^{}]*"BenchmarkTools"\s*:/.test(head),
  read: report => benchmarks(listAt(jsonIn(report), 1).flatMap(saved => resultsOf(saved, [])))
}
