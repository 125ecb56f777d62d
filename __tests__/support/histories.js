// Histories for tests and benchmarks, as the JSON that `sparkgate history import` takes.
import { createHash } from 'node:crypto'

export const shaOf = number => createHash('sha1').update(String(number)).digest('hex')
export const SERVER = 'https://github.example/octo/app'

/**
 * `count` runs, `hours` apart from 2025-01-01 on. `measures` are definitions with a `value` and perhaps a `color`,
 * both functions of the run's number. A measure whose value is undefined is not in that run.
 */
export function seriesOf({ suite = 'default', branch = 'main', count, hours = 24, measures, points = [], run }) {
  const runs = Array.from({ length: count }, (_, at) => ({
    time: new Date(Date.UTC(2025, 0, 1, 9, 30) + at * hours * 3_600_000).toISOString(),
    commit: shaOf(at),
    follows: at > 0 ? shaOf(at - 1) : null,
    id: String(1000 + at),
    url: `${SERVER}/actions/runs/${1000 + at}`,
    commitUrl: `${SERVER}/commit/${shaOf(at)}`,
    ...run?.(at),
    values: measures
      .map(({ id, value, color }, definition) => ({
        measure: id,
        value: value(at),
        color: color?.(at) ?? 'blue',
        definition
      }))
      .filter(({ value }) => value !== undefined)
  }))
  return { suite, branch, runs, points, definitions: measures.map(one => ({ title: one.id, ...one })) }
}

export const exportOf = (...series) => JSON.stringify({ format: 'sparkgate-export', version: 1, series })

/** Twenty measures with bounds, narratives and values that wander. */
export function longSeries(count) {
  const measures = Array.from({ length: 20 }, (_, index) => {
    const value = at => 80 + 6 * Math.sin(at / 700 + index) + ((at * 7919 + index) % 100) / 70
    const color = at => (value(at) >= 80 ? 'green' : value(at) >= 76 ? 'orange' : 'red')
    const rules = { better: 'higher', green: 80, orange: 76 }
    const narrative = `The share of the lines of module ${index} that the tests run.`
    return { id: `module-${index}`, title: `Module ${index} coverage`, unit: '%', narrative, rules, value, color }
  })
  return seriesOf({ count, hours: 1, measures })
}

/** A data.js of github-action-benchmark. `entries` has, by name, the benchmarks of each run. */
export function benchmarkData(entries, commits = []) {
  const runOf = (benches, at) => {
    const id = commits[at] ?? shaOf(at)
    return {
      commit: { id, message: 'Work', url: `${SERVER}/commit/${id}` },
      date: Date.UTC(2025, 0, at + 1),
      tool: 'cargo',
      benches
    }
  }
  const all = Object.fromEntries(Object.entries(entries).map(([name, runs]) => [name, runs.map(runOf)]))
  return `window.BENCHMARK_DATA = ${JSON.stringify({ lastUpdate: 0, repoUrl: SERVER, entries: all }, null, 2)}`
}
