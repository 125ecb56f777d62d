import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import type { Format } from '../../format.js'
import { at, listAt, numberAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { furtherFigures, nameAt } from './entries.js'

/** The first versions have no `FullName`. */
function fullName(entry: unknown): string {
  const [full, parameters] = [stringAt(entry, 'FullName'), stringAt(entry, 'Parameters')]
  const path = [stringAt(entry, 'Namespace'), stringAt(entry, 'Type')].filter(Boolean)
  return full ?? [...path, nameAt(entry, 'Method')].join('.') + (parameters ? `(${parameters})` : '')
}

/** Of `Sort.Quick: Job-QXVZKP(Runtime=.NET 8.0) [N=5]`, the job without the six letters that change. */
function jobOf(entry: unknown): string | undefined {
  const job = /: (.+?)(?: \[|$)/.exec(stringAt(entry, 'DisplayInfo') ?? '')?.[1]
  return job?.replace(/^Job-[A-Z]{6}\b/, 'Job')
}

function resultsOf(entry: unknown): BenchmarkResult[] {
  const benchmark = { name: fullName(entry), scope: jobOf(entry) }
  return [
    { ...benchmark, value: numberAt(entry, 'Statistics', 'Mean'), unit: 'ns' },
    ...furtherFigures(benchmark, { 'B/op': optionalNumberAt(entry, 'Memory', 'BytesAllocatedPerOperation') })
  ]
}

export const benchmarkDotNetJson: Format = {
  name: 'benchmarkdotnet-json',
  title: 'BenchmarkDotNet JSON',
  family: 'benchmark',
  isData: true,
  command: '`--exporters json`',
  limits: 'Its ids have the namespace and class, unlike those of the HTML report.',
  recognises: ({ head }) => /^\s*\{/.test(head) && /"HostEnvironmentInfo"\s*:/.test(head),
  read(report) {
    const entries = listAt(jsonIn(report), 'Benchmarks')
    const measured = entries.filter(entry => at(entry, 'Statistics'))
    return benchmarks(measured.flatMap(resultsOf), { failed: entries.length - measured.length })
  }
}
