import { groupBy } from '../collections.js'
import { mediansOfRepeats, type BenchmarkResult } from './results.js'

/** A line of `go test -bench`, without its count of iterations. */
export interface GoLine {
  /** As printed: `BenchmarkSort-4` ran on four processors. */
  readonly name: string
  readonly scope?: string
  /** Numbers and units in turn: `55.7 ns/op 64 B/op`. */
  readonly figures: string
}

const withoutProcessors = (name: string): string => name.replace(/-\d+$/, '')

function resultsOf({ name, scope, figures }: GoLine): BenchmarkResult[] {
  const words = figures.trim().split(/\s+/)
  return words.flatMap((unit, at) => {
    const value = at % 2 === 1 ? Number(words[at - 1]) : NaN
    if (!Number.isFinite(value)) return []
    const better = unit.endsWith('/op') ? 'lower' : undefined
    return { name, scope, figure: unit === 'ns/op' ? undefined : unit, value, unit, better }
  })
}

/** The number of processors is left out of a name, as runners change, unless it tells lines apart (`-cpu 1,4`). */
export function goResults(lines: readonly GoLine[]): BenchmarkResult[] {
  const alike = groupBy(lines, ({ name, scope }) => JSON.stringify([withoutProcessors(name), scope]))
  const named = [...alike.values()].flatMap(all =>
    all.every(({ name }) => name === all[0].name)
      ? all.map(line => ({ ...line, name: withoutProcessors(line.name) }))
      : all
  )
  return mediansOfRepeats(named.flatMap(resultsOf))
}
