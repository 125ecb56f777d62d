import { goResults, type GoLine } from '../../core/benchmarks/go.js'
import { jmhName } from '../../core/benchmarks/jmh.js'
import { mediansOfRepeats, type BenchmarkResult } from '../../core/benchmarks/results.js'

// What github-action-benchmark stored for each of its tools, turned back into what the harness itself said.

export interface StoredBench {
  readonly name: string
  readonly value: number
  readonly unit: string
  readonly extra: string
}

const asStored = ({ name, value, unit }: StoredBench): BenchmarkResult => ({ name, value, unit: unit || null })

/**
 * A line is stored whole, with `ns/op 649 B/op 9 allocs/op` as its unit; or as `NAME - B/op` for each figure; or both.
 * Newer versions put the package after the name. Without one, a name that comes again later is another package's.
 */
function fromGo(benches: readonly StoredBench[]): BenchmarkResult[] {
  const [lines, counts]: [GoLine[], Map<string, number>] = [[], new Map<string, number>()]
  for (const { name: stored, value, unit, extra } of benches) {
    const [, bare = stored, inPackage] = /^(\S+)(?: \((\S+)\))?(?: - \S+)?$/.exec(stored) ?? []
    const processors = /^(\d+) procs$/m.exec(extra)?.[1]
    const name = processors ? `${bare}-${processors}` : bare
    if (name !== lines.at(-1)?.name) counts.set(name, (counts.get(name) ?? 0) + 1)
    lines.push({ name, scope: inPackage ?? `#${counts.get(name)}`, figures: `${value} ${unit}` })
  }
  return goResults(lines)
}

/** Its rate is stored, which is 1 divided by the mean. */
function fromPytest(bench: StoredBench): BenchmarkResult {
  return bench.unit === 'iter/sec' ? { name: bench.name, value: 1 / bench.value, unit: 's' } : asStored(bench)
}

/** Aggregates are stored like benchmarks. A median stands in where its repetitions were not written. */
function fromGoogle(benches: readonly StoredBench[]): BenchmarkResult[] {
  const names = new Set(benches.map(({ name }) => name))
  const results = benches.flatMap(bench => {
    const [, name = '', aggregate] = /^(.+)_(mean|median|stddev|cv)$/.exec(bench.name) ?? []
    if (!aggregate || !names.has(`${name}_stddev`)) return asStored(bench)
    return aggregate === 'median' && !names.has(name) ? asStored({ ...bench, name }) : []
  })
  return mediansOfRepeats(results)
}

/** Parameters follow the name as JSON. The mode is not stored, and the unit tells the two usual ones apart. */
function fromJmh(bench: StoredBench): BenchmarkResult {
  const [, name = bench.name, json = '{}'] = /^(\S+) \( (\{.*\}) \)$/.exec(bench.name) ?? []
  try {
    return {
      ...asStored(bench),
      name: jmhName(name, JSON.parse(json)),
      scope: /^ops\//.test(bench.unit) ? 'thrpt' : 'avgt'
    }
  } catch {
    return asStored(bench)
  }
}

function fromJulia(bench: StoredBench): BenchmarkResult[] {
  const further = Object.entries({ memory: 'B/op', allocs: 'allocs/op' }).flatMap(([key, unit]) => {
    const digits = new RegExp(String.raw`^${key}=(\d+)$`, 'm').exec(bench.extra)?.[1]
    return digits ? { name: bench.name, figure: unit, value: Number(digits), unit } : []
  })
  return [asStored(bench), ...further]
}

const BY_TOOL = new Map<string, (benches: readonly StoredBench[]) => BenchmarkResult[]>([
  ['go', fromGo],
  ['pytest', benches => benches.map(fromPytest)],
  ['googlecpp', fromGoogle],
  ['jmh', benches => benches.map(fromJmh)],
  ['julia', benches => benches.flatMap(fromJulia)]
])

export function harnessResults(tool: string, benches: readonly StoredBench[]): BenchmarkResult[] {
  return BY_TOOL.get(tool)?.(benches) ?? benches.map(asStored)
}
