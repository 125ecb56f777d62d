import { cases, named, readFolder, readPage } from '../support.js'
import * as made from './harnesses.js'

const of = (values, failed) => ({
  ...Object.fromEntries(Object.entries(values).map(([name, value]) => [`benchmark/${name}`, value])),
  ...(failed && { 'benchmark.failed': failed })
})
const ADD = 'BenchmarkAdd-4   \t 1000\t 250.0 ns/op'

describe('go test -bench', () => {
  cases([
    [
      'each figure is a measure',
      made.go(`${ADD}\t 40 MB/s\t 64 B/op\t 2 allocs/op`),
      of({ BenchmarkAdd: 0.00025, 'BenchmarkAdd/MB/s': 40, 'BenchmarkAdd/B/op': 64, 'BenchmarkAdd/allocs/op': 2 })
    ],
    [
      '-count gives the median',
      made.go(ADD, ADD.replace('250', '900'), ADD.replace('250', '300')),
      of({ BenchmarkAdd: 0.0003 })
    ],
    [
      '-cpu keeps the processors',
      made.go(ADD.replace('-4', ''), ADD.replace('250', '100')),
      of({ BenchmarkAdd: 0.00025, 'BenchmarkAdd-4': 0.0001 })
    ],
    [
      'namesakes in two packages',
      made.go(ADD) + made.go(ADD.replace('250', '500')).replaceAll('cart', 'tax'),
      of({ 'BenchmarkAdd/shop/cart': 0.00025, 'BenchmarkAdd/shop/tax': 0.0005 })
    ],
    [
      'what a benchmark prints parts its name from its result',
      made.go('BenchmarkAdd-4 \t3 rows loaded', '7 12 apples', ' 1000\t 250 ns/op'),
      of({ BenchmarkAdd: 0.00025 })
    ],
    ['a failure', made.go(ADD, '--- FAIL: BenchmarkBad', 'FAIL'), of({ BenchmarkAdd: 0.00025 }, 1)],
    [
      'a package that does not build',
      `${made.go(ADD)}FAIL\tshop/tax [build failed]\n`,
      of({ BenchmarkAdd: 0.00025 }, 1)
    ],
    ['only a panic', made.go('panic: no database'), /no benchmark has a result, and the run failed/],
    ['nothing ran', made.go(), /no benchmark has a result/]
  ])

  test('units and directions', async () => {
    const { measures } = await readPage(made.go(`${ADD} 40 MB/s 3 hits/op 0.9 recall`))
    expect(Object.values(measures).map(({ unit, rules, isRate }) => [unit, rules.better, isRate])).toEqual([
      ['ms', 'lower', false],
      ['MB/s', 'higher', true],
      ['hits/op', 'lower', false],
      ['recall', null, false]
    ])
  })

  test('a failure is red without a config, and output that just stops gets a warning', async () => {
    const failed = await readPage(made.go(ADD, '--- FAIL: BenchmarkBad'))
    expect(failed.measures['benchmark.failed'].rules.green).toBe(0)
    expect((await readPage(`goarch: arm64\n${ADD}\n`)).notes).toMatch(/may not have run/)
  })

  test('a test report that quotes it is a test report', async () => {
    const junit = `<testsuite><testcase name="a"><system-out>\n${made.go(ADD)}</system-out></testcase></testsuite>`
    expect(Object.keys((await readPage(junit)).values)).toContain('tests.total')
  })
})

describe('cargo bench', () => {
  const SUM = 'test sum ... bench:      1,500.50 ns/iter (+/- 24.10)'
  const CRITERION = {
    sum: 0.0000735,
    'sort/a name too long for its column/8': 0.0015,
    'sort/a name too long for its column/8/MB/s': 2147.483648,
    noop: 2.5e-7,
    'noop/elem/s': 4e9
  }
  const SMALL = 'cart::totals::add small:("two'
  cases([
    ['#[bench]', made.libtest('test unit ... ignored', `${SUM} = 44 MB/s`), of({ sum: 0.0015005, 'sum/MB/s': 44 })],
    ['one name in two crates', made.libtest(SUM) + made.libtest(SUM), of({ sum: 0.0015005, 'sum #2': 0.0015005 })],
    [
      'a warning inside a line',
      'test a b ... \nWarning: too few samples.\nbench:  2000 ns/iter (+/- 1)\n',
      of({ 'a b': 0.002 })
    ],
    ['Criterion', made.CRITERION_TEXT, of(CRITERION)],
    [
      'Criterion with only colours',
      made.CRITERION_TEXT.slice(made.CRITERION_TEXT.indexOf('\u001b')),
      of({ noop: 2.5e-7, 'noop/elem/s': 4e9 })
    ],
    ['iai', 'add\n  Instructions:   1200 (+1.1%)\n  RAM Accesses:   2 (No change)\n', of({ add: 1200 })],
    [
      'Gungraun',
      made.GUNGRAUN,
      of({
        [SMALL]: 900,
        [`${SMALL}/cycles`]: 1500,
        [`${SMALL}/B/op`]: 64,
        [`${SMALL}/allocs/op`]: 2,
        'cart::totals::clear': 70
      })
    ],
    [
      'two harnesses in one log',
      made.libtest(SUM.replace('sum', 'add')) + made.CRITERION_TEXT,
      of({ add: 0.0015005, ...CRITERION })
    ],
    ['a failure', made.libtest('test bad ... FAILED', SUM), of({ sum: 0.0015005 }, 1)],
    ['a panic', `${made.CRITERION_TEXT}thread 'main' panicked at b.rs:4:5:\n`, of(CRITERION, 1)]
  ])
})

describe("Criterion's folder", () => {
  test('is found by its index, and gives the mean of each benchmark', async () => {
    const { values, errors } = await readFolder(made.CRITERION_FOLDER)
    expect({ values, errors }).toEqual({ values: of({ 'sort/by name?': 0.0025 }), errors: {} })
  })

  test('an index by itself names what it needs', async () => {
    const [[name, index]] = Object.entries(made.CRITERION_FOLDER)
    expect((await readFolder({ [name]: index }, [named(name)])).errors[name]).toMatch(/estimates\.json/)
  })
})

describe('Catch2', () => {
  const { catch2, catch2Case, catch2Row } = made
  const SMALL = catch2Row('sum 10', '6.5 us')
  cases([
    [
      'the mean is below the name, which may wrap',
      catch2([catch2Case('Sums', SMALL, `a name that needs\n${catch2Row('two lines', '2 ms')}`)]),
      of({ 'sum 10': 0.0065, 'a name that needs two lines': 2 })
    ],
    [
      'namesakes go by test case and section',
      catch2([catch2Case('Cart\n  empty', SMALL), catch2Case('Tax', SMALL)]),
      of({ 'sum 10/Cart/empty': 0.0065, 'sum 10/Tax': 0.0065 })
    ],
    [
      'without analysis',
      catch2([
        catch2Case('Sums', 'sum    5   800   3 us ').replace('est run time\n  mean  low mean  high mean', 'mean')
      ]),
      of({ sum: 0.003 })
    ],
    [
      'a benchmark that threw',
      catch2([catch2Case('Sums', SMALL, 'bad   Benchmark failed (no) ')]),
      of({ 'sum 10': 0.0065 }, 1)
    ],
    ['failed cases', catch2([catch2Case('Sums', SMALL)], '3 | 1 passed | 2 failed'), of({ 'sum 10': 0.0065 }, 2)],
    [
      'a row that output broke',
      catch2([catch2Case('Sums', SMALL, SMALL.replace('244', 'hello\n244'))]),
      /broken by what/
    ]
  ])
})

describe('other text', () =>
  cases([
    ['Benchmark.js', made.BENCHMARK_JS, of({ '2 x 2 matrix': 1_250_000, slow: 8.5 })],
    ['Benchmark.js, where one threw', `bad: \n${made.BENCHMARK_JS}`, of({ '2 x 2 matrix': 1_250_000, slow: 8.5 }, 1)],
    ['Luau', made.LUAU, of({ sieve: 12.5 })],
    ['Luau, with a failure', `${made.LUAU}FAILED: 'life' on 'luau'\n`, of({ sieve: 12.5 }, 1)]
  ]))

describe('JSON', () => {
  const repeat = real_time => ({ name: 'sort/8', run_name: 'sort/8', run_type: 'iteration', real_time })
  const aggregate = (aggregate_name, real_time) => ({
    ...repeat(real_time),
    name: `sort/8_${aggregate_name}`,
    run_type: 'aggregate',
    aggregate_name
  })
  const AGGREGATES = [aggregate('mean', 4), aggregate('median', 2), aggregate('stddev', 1)]
  const ADD = 'Shop.Cart.Add(N: 5)'
  cases([
    ['pytest-benchmark', made.pytest({ 'a.py::test_add[1]': 0.002 }), of({ 'a.py::test_add[1]': 2 })],
    ['pytest-benchmark, empty', made.pytest({}), /no benchmark has a result/],
    [
      'Google Benchmark',
      made.google({ name: 'add', real_time: 3, bytes_per_second: 2e6, mine: 7 }),
      of({ add: 0.003, 'add/MB/s': 2 })
    ],
    [
      'Google Benchmark, repeated',
      made.google(repeat(1), repeat(9), repeat(2), ...AGGREGATES),
      of({ 'sort/8': 0.002 })
    ],
    ['Google Benchmark, only aggregates', made.google(...AGGREGATES), of({ 'sort/8': 0.002 })],
    [
      "Google Benchmark, where an error's time is 0",
      made.google(
        repeat(1),
        { name: 'bad', error_occurred: true, real_time: 0 },
        { name: 'off', skipped: true, real_time: 0 }
      ),
      of({ 'sort/8': 0.001 }, 1)
    ],
    ['hyperfine', made.hyperfine(0, 0), of({ 'make -j2': 1500 })],
    ['hyperfine, failed', made.hyperfine(0, null), of({ 'make -j2': 1500 }, 1)],
    [
      'JMH with parameters and a profiler',
      made.jmh([
        'avgt',
        2,
        'us/op',
        { params: { size: '9', kind: 'x' }, secondaryMetrics: { 'gc.alloc.rate.norm': { score: 24 } } }
      ]),
      of({ 'shop.Cart.add/kind=x/size=9': 0.002, 'shop.Cart.add/kind=x/size=9/B/op': 24 })
    ],
    [
      'JMH in two modes',
      made.jmh(['thrpt', 500, 'ops/ms'], ['avgt', 2, 'us/op']),
      of({ 'shop.Cart.add/thrpt': 500, 'shop.Cart.add/avgt': 0.002 })
    ],
    ['JMH without a score', made.jmh(['avgt', 'NaN', 'us/op']), /no number at `score`/],
    [
      'Julia',
      made.julia(['TrialEstimate', { time: 3000, memory: 96, allocs: 1 }]),
      of({ 'sort/100': 0.003, 'sort/100/B/op': 96, 'sort/100/allocs/op': 1 })
    ],
    ['Julia, a whole trial', made.julia(['Trial', { times: [1000, 2000, 9000] }]), of({ 'sort/100': 0.002 })],
    [
      'Vitest',
      made.vitest({ name: 'one', mean: 0.5 }, { name: 'threw', rme: 0 }),
      of({ 'cart.bench.js > add > one': 0.5 }, 1)
    ],
    [
      'BenchmarkDotNet',
      made.dotNet(['DefaultJob', 2000, { Memory: { BytesAllocatedPerOperation: 32 } }]),
      of({ [ADD]: 0.002, [`${ADD}/B/op`]: 32 })
    ],
    [
      'BenchmarkDotNet with three jobs, one of which failed',
      made.dotNet(['Job-QWERTY(Runtime=.NET 8.0)', 2000], ['Short', 1000], ['Mono', null]),
      of({ [`${ADD}/Job(Runtime=.NET 8.0)`]: 0.002, [`${ADD}/Short`]: 0.001 }, 1)
    ]
  ])

  test('a rate per millisecond is better higher', async () => {
    const { measures } = await readPage(made.jmh(['thrpt', 500, 'ops/ms']))
    expect(measures['benchmark/shop.Cart.add']).toMatchObject({ isRate: true, rules: { better: 'higher' } })
  })
})

test('Vitest 5 has its benchmarks in the JSON of its tests', async () => {
  const tasks = [
    { name: 'one', latency: { mean: 0.5 } },
    { name: 'saved', latency: { mean: 9 }, fromStore: true }
  ]
  const ran = { status: 'passed', benchmarks: [{ name: 'cart > add', tasks }] }
  const testResults = [
    { name: '/ci/cart.bench.js', status: 'failed', assertionResults: [ran, { status: 'failed', benchmarks: [] }] },
    { name: '/ci/unloaded.bench.js', status: 'failed', assertionResults: [] }
  ]
  const files = { 'bench.json': JSON.stringify({ testResults }) }
  const { values } = await readFolder(files, [named('bench.json', { format: 'vitest-bench' })])
  expect(values).toEqual(of({ 'cart > add > one': 0.5 }, 2))
})
