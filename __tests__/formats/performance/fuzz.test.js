import { fuzz } from '../fuzz.js'
import { jmeter } from '../pages/performance.js'
import * as made from './harnesses.js'

fuzz(
  [
    made.pytest({ 'a.py::test_add': 0.002 }),
    made.google({ name: 'add', real_time: 3, bytes_per_second: 2e6 }),
    made.hyperfine(0, 0),
    made.jmh(['avgt', 2, 'us/op', { params: { size: '9' } }]),
    made.julia(['Trial', { times: [1000, 2000], memory: 8 }]),
    made.vitest({ name: 'one', mean: 0.5 }),
    made.dotNet(['DefaultJob', 2000]),
    made.CRITERION_FOLDER,
    jmeter(['Label', '#Samples', 'FAIL', 'Average'], ['Total', 10, 2, 120])
  ],
  {
    endless: [
      made.go('BenchmarkAdd-4 \t 1000\t 250.0 ns/op\t 64 B/op'),
      made.libtest('test sum ... bench: 1,500.50 ns/iter (+/- 24.10) = 44 MB/s'),
      made.CRITERION_TEXT,
      made.GUNGRAUN,
      made.catch2([made.catch2Case('Sums', made.catch2Row('sum', '6.5 us'))]),
      made.BENCHMARK_JS,
      made.LUAU
    ]
  }
)
