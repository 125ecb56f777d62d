import type { Format } from '../../format.js'
import { listAt, numberAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { nameAt } from './entries.js'

export const pytestBenchmark: Format = {
  name: 'pytest-benchmark',
  title: 'pytest-benchmark',
  family: 'benchmark',
  isData: true,
  command: '`pytest --benchmark-json bench.json`',
  limits: "It leaves failed tests out, so keep pytest's exit status.",
  recognises: ({ head }) =>
    /^\s*\{\s*"machine_info"\s*:/.test(head) ||
    (/^\s*\{/.test(head) && /"benchmarks"\s*:/.test(head) && /"fullname"\s*:/.test(head)),
  read: report =>
    benchmarks(
      listAt(jsonIn(report), 'benchmarks').map(entry => ({
        name: nameAt(entry, 'fullname'),
        value: numberAt(entry, 'stats', 'mean'),
        unit: 's'
      }))
    )
}
