import path from 'node:path'
import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import type { Format, ReportContents } from '../../format.js'
import { at, listAt, numberAt, optionalListAt, optionalNumberAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { sum } from '../../kit/scrape.js'
import { benchmarks } from './contents.js'
import { nameAt } from './entries.js'

function readGroups(files: readonly unknown[]): ReportContents {
  const groups = files.flatMap(file => listAt(file, 'groups'))
  const all = groups.flatMap(group =>
    listAt(group, 'benchmarks').map(entry => ({
      name: `${nameAt(group, 'fullName')} > ${nameAt(entry, 'name')}`,
      value: optionalNumberAt(entry, 'mean')
    }))
  )
  // A benchmark that threw is listed without statistics.
  const results = all.flatMap(({ name, value }) => (value === undefined ? [] : { name, value, unit: 'ms' }))
  return benchmarks(results, { failed: all.length - results.length })
}

/** A task `fromStore` was not run: it is a saved result to compare with. */
function resultsOfTest(test: unknown, scope: string): BenchmarkResult[] {
  return optionalListAt(test, 'benchmarks').flatMap(group =>
    listAt(group, 'tasks')
      .filter(task => !at(task, 'fromStore'))
      .map(task => ({
        name: `${nameAt(group, 'name')} > ${nameAt(task, 'name')}`,
        scope,
        value: numberAt(task, 'latency', 'mean'),
        unit: 'ms'
      }))
  )
}

/** From version 5 on, benchmarks run inside tests, and are in the JSON of those. */
function readTests(files: readonly unknown[]): ReportContents {
  const hasFailed = (fileOrTest: unknown): boolean => at(fileOrTest, 'status') === 'failed'
  const testsIn = (file: unknown): readonly unknown[] => listAt(file, 'assertionResults')
  const results = files.flatMap(file =>
    testsIn(file).flatMap(test => resultsOfTest(test, path.win32.basename(nameAt(file, 'name'))))
  )
  const failures = files.map(file => testsIn(file).filter(hasFailed).length || Number(hasFailed(file)))
  return benchmarks(results, { failed: sum(failures) })
}

export const vitestBench: Format = {
  name: 'vitest-bench',
  title: 'Vitest bench',
  family: 'benchmark',
  isData: true,
  command: '`vitest bench --outputJson bench.json`',
  limits:
    "Version 5 has no `--outputJson`: name the file of `--reporter json` with `format: vitest-bench`, or it counts as tests. Before that, a file that does not load gives no failure, so keep Vitest's exit status.",
  recognises: ({ head }) => /^\s*\{\s*"files"\s*:\s*\[\s*\{\s*"filepath"\s*:/.test(head) && /"groups"\s*:/.test(head),
  read(report) {
    const data = jsonIn(report)
    return at(data, 'testResults') ? readTests(listAt(data, 'testResults')) : readGroups(listAt(data, 'files'))
  }
}
