import type { Format } from '../../format.js'
import { listAt, optionalNumberAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { nameAt } from './entries.js'

export const vitestBench: Format = {
  name: 'vitest-bench',
  title: 'Vitest bench',
  family: 'benchmark',
  isData: true,
  command: '`vitest bench --outputJson bench.json`',
  limits: "A file that does not load gives no failure, so keep Vitest's exit status.",
  recognises: ({ head }) => /^\s*\{\s*"files"\s*:\s*\[\s*\{\s*"filepath"\s*:/.test(head) && /"groups"\s*:/.test(head),
  read(report) {
    const groups = listAt(jsonIn(report), 'files').flatMap(file => listAt(file, 'groups'))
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
}
