import * as made from '../formats/performance/harnesses.js'
import { measure } from '../support/run.js'
import { must } from '../support/site.js'
import { workspace } from '../support/workspace.js'

const bench = (name, value, unit, extra) => ({ name, value, unit, extra })
const PROCS = '1000 times\n4 procs'
const GO_LINE = 'BenchmarkAdd-2 \t 1000\t 2500 ns/op\t 649 B/op\t 9 allocs/op'
const GO_BASELINES = { BenchmarkAdd: 0.00025, 'BenchmarkAdd/B/op': 649, 'BenchmarkAdd/allocs/op': 9 }
const goBenches = name => [
  bench(name, 250, 'ns/op\t     649 B/op\t       9 allocs/op', PROCS),
  bench(`${name} - ns/op`, 250, 'ns/op', PROCS),
  bench(`${name} - B/op`, 649, 'B/op', PROCS),
  bench(`${name} - allocs/op`, 9, 'allocs/op', PROCS)
]

// In each, the first benchmark has become ten times slower.
test.each([
  ['go', 'with all figures in one unit', goBenches('BenchmarkAdd').slice(0, 1), made.go(GO_LINE), GO_BASELINES],
  ['go', 'with each figure again', goBenches('BenchmarkAdd'), made.go(GO_LINE), GO_BASELINES],
  [
    'go',
    'with namesakes in two packages',
    ['cart', 'tax'].map(name => bench(`BenchmarkAdd (shop/${name})`, name === 'cart' ? 250 : 2500, 'ns/op', PROCS)),
    ['cart', 'tax'].map(name => made.go('BenchmarkAdd-4 1 2500 ns/op').replaceAll('cart', name)).join(''),
    { 'BenchmarkAdd/shop/cart': 0.00025, 'BenchmarkAdd/shop/tax': 0.0025 }
  ],
  [
    'cargo',
    '',
    [bench('cart::sum', 150, 'ns/iter')],
    made.libtest('test cart::sum ... bench:  1,500 ns/iter (+/- 2)'),
    { 'cart::sum': 0.00015 }
  ],
  [
    'pytest',
    '',
    [bench('a.py::test_add', 500, 'iter/sec')],
    made.pytest({ 'a.py::test_add': 0.02 }),
    { 'a.py::test_add': 2 }
  ],
  ['benchmarkjs', '', [bench('add', 5000, 'ops/sec')], 'add x 500 ops/sec ±1.00% (9 runs sampled)\n', { add: 5000 }],
  [
    'googlecpp',
    '',
    ['mean', 'median', 'stddev'].map((name, at) => bench(`sort_${name}`, 3 - at, 'us/iter')),
    made.google({ name: 'sort', real_time: 20 }),
    { sort: 0.002 }
  ],
  [
    'jmh',
    '',
    [bench('shop.Cart.add ( {"size":"9"} )', 5000, 'ops/s')],
    made.jmh(['thrpt', 500, 'ops/s', { params: { size: '9' } }]),
    { 'shop.Cart.add/size=9': 5000 }
  ],
  [
    'julia',
    '',
    [bench('sort/100', 300, 'ns', 'gctime=0\nmemory=96\nallocs=1')],
    made.julia(['TrialEstimate', { time: 3000, memory: 96, allocs: 1 }]),
    { 'sort/100': 0.0003, 'sort/100/B/op': 96, 'sort/100/allocs/op': 1 }
  ]
])("a data.js of %s %s is the baseline of the harness's next output", async (tool, _, benches, output, baselines) => {
  const entries = { Benchmark: [{ date: '2026-01-31T10:00:00+01:00', tool, benches }] }
  const space = workspace({
    'data.js': `window.BENCHMARK_DATA = ${JSON.stringify({ entries })}`,
    'sparkgate.yml': "reports: [output]\nmeasures:\n  'benchmark/*': { better: lower, tolerance: 50% }\n",
    output
  })
  await must(space, 'history', 'import', 'data.js', '--as-report')
  const { code, result, stderr } = await measure(space)
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.not.stringContaining('warning') })
  expect(result.measures.map(({ id, baseline, color }) => [id, baseline, color])).toEqual(
    Object.entries(baselines).map(([name, value], at) => [`benchmark/${name}`, value, at === 0 ? 'red' : 'green'])
  )
})
