import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import type { Format } from '../../format.js'
import { listAt, numberAt, stringAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks, refuseNamesakes } from './contents.js'
import { nameAt } from './entries.js'

function resultOf(entry: unknown): BenchmarkResult {
  // Shell scripts often put the number in quotes.
  const quoted = /^-?\d+(?:\.\d+)?$/.exec(stringAt(entry, 'value') ?? '')?.[0]
  const value = quoted ? Number(quoted) : numberAt(entry, 'value')
  return { name: nameAt(entry, 'name'), value, unit: stringAt(entry, 'unit')?.trim() || null }
}

export const benchmarkJson: Format = {
  name: 'benchmark-json',
  title: 'benchmark JSON',
  family: 'benchmark',
  isData: true,
  command: 'Your own list of `name`, `unit` and `value`',
  limits: 'Where the unit is no time, size or rate, set `better`.',
  recognises: ({ head }) =>
    /^\s*\[\s*\{/.test(head) && ['"name"', '"unit"', '"value"'].every(key => head.includes(key)),
  read(report) {
    const results = listAt(jsonIn(report)).map(resultOf)
    refuseNamesakes(results.map(({ name }) => name))
    return benchmarks(results)
  }
}
