import { jmhName } from '../../../core/benchmarks/jmh.js'
import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import type { Format } from '../../format.js'
import { at, listAt, numberAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { furtherFigures, nameAt } from './entries.js'

/** What `-prof gc` adds. Older versions put a dot before the name. */
function allocatedBytes(entry: unknown): number | undefined {
  const scoreOf = (key: string): number | undefined => optionalNumberAt(entry, 'secondaryMetrics', key, 'score')
  return scoreOf('gc.alloc.rate.norm') ?? scoreOf('·gc.alloc.rate.norm')
}

function resultsOf(entry: unknown): BenchmarkResult[] {
  const benchmark = { name: jmhName(nameAt(entry, 'benchmark'), at(entry, 'params')), scope: stringAt(entry, 'mode') }
  const score = at(entry, 'primaryMetric')
  return [
    { ...benchmark, value: numberAt(score, 'score'), unit: nameAt(score, 'scoreUnit') },
    ...furtherFigures(benchmark, { 'B/op': allocatedBytes(entry) })
  ]
}

export const jmh: Format = {
  name: 'jmh',
  title: 'JMH',
  family: 'benchmark',
  isData: true,
  command: '`-rf json`',
  limits: 'It leaves out a benchmark that threw, so run it with `-foe true`.',
  recognises: ({ head }) => /^\s*\[\s*\{/.test(head) && /"(?:jmhVersion|primaryMetric)"\s*:/.test(head),
  read: report => benchmarks(listAt(jsonIn(report)).flatMap(resultsOf))
}
