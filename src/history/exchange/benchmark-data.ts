import * as v from 'valibot'
import { isSafeLink } from '../../core/link.js'
import type { Better } from '../../core/model.js'
import { isTime } from '../../core/numbers/units.js'
import { listOf, Problem, quote } from '../../core/problem.js'
import { describeIssue } from '../../core/stored.js'
import type { Observation, Observations, Observed } from './observations.js'

// The data.js of github-action-benchmark. It is parsed as JSON and never run.

export const BENCHMARK_PREFIX = /^\s*window\.BENCHMARK_DATA\s*=/

/** A smaller number is not in milliseconds. */
const FIRST_MOMENT = Date.UTC(1980, 0, 1)
const LAST_MOMENT = Date.UTC(9999, 11, 31)
const TEXT = v.nullish(v.string(), '')
const ENTRIES = v.array(
  v.object({
    commit: v.nullish(v.object({ id: TEXT, url: TEXT })),
    date: v.pipe(v.number(), v.minValue(FIRST_MOMENT), v.maxValue(LAST_MOMENT)),
    tool: TEXT,
    benches: v.array(v.object({ name: v.string(), value: v.optional(v.unknown()), unit: TEXT }))
  })
)
const DIRECTIONS = new Map<string, Better>([
  ['customBiggerIsBetter', 'higher'],
  ['customSmallerIsBetter', 'lower']
])

/** The custom tools say it, and with the others a rate is better higher and a cost lower. */
function directionOf(tool: string, unit: string): Better | undefined {
  return DIRECTIONS.get(tool) ?? (!unit ? undefined : isTime(unit.split('/')[1] ?? null) ? 'higher' : 'lower')
}

function observationOf(entry: v.InferOutput<typeof ENTRIES>[number], skipped: Set<string>): Observation {
  const values = new Map<string, Observed>()
  for (const bench of entry.benches) {
    const [given, unit] = [bench.name.trim().normalize(), bench.unit.trim()]
    const value = typeof bench.value === 'string' && bench.value.trim() ? Number(bench.value) : bench.value
    // A tool may list one benchmark once for its time and once for its memory.
    const name = values.has(given) && values.get(given)?.unit !== (unit || null) ? `${given} (${unit})` : given
    if (!name || values.has(name) || typeof value !== 'number' || !Number.isFinite(value)) skipped.add(quote(given))
    else values.set(name, { name, value, unit: unit || null, better: directionOf(entry.tool, unit) })
  }
  const url = entry.commit?.url ?? ''
  return {
    time: new Date(entry.date).toISOString(),
    commit: entry.commit?.id || null,
    commitUrl: isSafeLink(url) ? url : null,
    values: [...values.values()]
  }
}

export function importBenchmarkData(entries: object): Observations {
  const skipped = new Set<string>()
  const groups = Object.entries(entries).map(([name, list]) => {
    const result = v.safeParse(ENTRIES, list, { abortEarly: true })
    if (!result.success) throw new Problem(`in the entry ${quote(name)}, ${describeIssue(result.issues)}.`)
    return [name, result.output.map(entry => observationOf(entry, skipped))] as const
  })
  const left = `Results without a name or a number, and repeats within a run, are left out: ${listOf([...skipped], 5)}.`
  return { groups: new Map(groups), warnings: skipped.size > 0 ? [left] : [] }
}
