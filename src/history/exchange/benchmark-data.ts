import * as v from 'valibot'
import { benchmarkFigures, isRateUnit, type BenchmarkResult } from '../../core/benchmarks/results.js'
import { isSafeLink } from '../../core/link.js'
import type { Better } from '../../core/model.js'
import { listOf, Problem, quote } from '../../core/problem.js'
import { describeIssue } from '../../core/stored.js'
import { harnessResults, type StoredBench } from './benchmark-tools.js'
import { dateInCell } from './csv-dates.js'
import type { Observation, Observations, Observed } from './observations.js'

// The data.js of github-action-benchmark. It is parsed as JSON and never run.

export const BENCHMARK_PREFIX = /^\s*window\.BENCHMARK_DATA\s*=/

/** A smaller number is not in milliseconds. */
const FIRST_MOMENT = Date.UTC(1980, 0, 1)
const LAST_MOMENT = Date.UTC(9999, 11, 31)
const TEXT = v.nullish(v.string(), '')
const ISO_DATE = v.pipe(v.string(), v.regex(/^\d{4}-/), v.transform(momentIn))
const ENTRIES = v.array(
  v.object({
    commit: v.nullish(v.object({ id: TEXT, url: TEXT })),
    date: v.pipe(v.union([v.number(), ISO_DATE]), v.number(), v.minValue(FIRST_MOMENT), v.maxValue(LAST_MOMENT)),
    tool: TEXT,
    benches: v.array(
      v.object({ name: v.string(), value: v.optional(v.unknown()), unit: TEXT, extra: v.optional(v.unknown()) })
    )
  })
)
const DIRECTIONS = new Map<string, Better>([
  ['customBiggerIsBetter', 'higher'],
  ['customSmallerIsBetter', 'lower']
])

function momentIn(text: string): number {
  const date = dateInCell(text)
  return date?.dmy ? Date.parse(date.dmy) + date.offset : NaN
}

/** The custom tools say it, and with the others a rate is better higher and a cost lower. */
function directionOf(tool: string, unit: string | null): Better | undefined {
  return DIRECTIONS.get(tool) ?? (!unit ? undefined : isRateUnit(unit) ? 'higher' : 'lower')
}

/** Under the names and in the units that the file has. */
function asStored(tool: string, benches: readonly StoredBench[], skipped: Set<string>): Observed[] {
  const values = new Map<string, Observed>()
  for (const { name: given, value, unit } of benches) {
    // A tool may list one benchmark once for its time and once for its memory.
    const name = values.has(given) && values.get(given)?.unit !== (unit || null) ? `${given} (${unit})` : given
    if (values.has(name)) skipped.add(quote(given))
    else values.set(name, { name, value, unit: unit || null, better: directionOf(tool, unit) })
  }
  return [...values.values()]
}

/** Under the ids and in the units that a report of the same results gives. */
function asReported(results: readonly BenchmarkResult[], tool: string): Observed[] {
  return benchmarkFigures(results)
    .filter(({ value }) => Number.isFinite(value))
    .map(({ id, title, value, unit = null, better }) => ({
      name: id,
      title,
      value,
      unit,
      better: better ?? DIRECTIONS.get(tool)
    }))
}

export function asBenchmarks({ groups, warnings }: Observations): Observations {
  const renamed = (one: Observation): Observation => ({ ...one, values: asReported(one.values, '') })
  return { groups: new Map([...groups].map(([name, all]) => [name, all.map(renamed)])), warnings }
}

function readObservation(
  entry: v.InferOutput<typeof ENTRIES>[number],
  asReport: boolean,
  skipped: Set<string>
): Observation {
  const benches = entry.benches.flatMap((bench): StoredBench | [] => {
    const name = bench.name.trim().normalize()
    const value = typeof bench.value === 'string' && bench.value.trim() ? Number(bench.value) : bench.value
    if (name && typeof value === 'number' && Number.isFinite(value))
      return { name, value, unit: bench.unit.trim(), extra: typeof bench.extra === 'string' ? bench.extra : '' }
    skipped.add(quote(name))
    return []
  })
  const { tool, commit } = entry
  return {
    time: new Date(entry.date).toISOString(),
    commit: commit?.id || null,
    commitUrl: commit && isSafeLink(commit.url) ? commit.url : null,
    values: asReport ? asReported(harnessResults(tool, benches), tool) : asStored(tool, benches, skipped)
  }
}

export function importBenchmarkData(entries: object, asReport: boolean): Observations {
  const skipped = new Set<string>()
  const groups = Object.entries(entries).map(([name, list]) => {
    const result = v.safeParse(ENTRIES, list, { abortEarly: true })
    if (!result.success) throw new Problem(`in the entry ${quote(name)}, ${describeIssue(result.issues)}.`)
    return [name, result.output.map(entry => readObservation(entry, asReport, skipped))] as const
  })
  const left = `Results without a name or a number, and repeats within a run, are left out: ${listOf([...skipped].sort(), 5)}.`
  return { groups: new Map(groups), warnings: skipped.size > 0 ? [left] : [] }
}
