// Small outputs of each harness.

export const go = (...lines) =>
  `goos: linux\ngoarch: amd64\npkg: shop/cart\n${lines.join('\n')}\nPASS\nok  \tshop/cart\t1.2s\n`

export const libtest = (...lines) =>
  `\nrunning ${lines.length} tests\n${lines.join('\n')}\n\ntest result: ok. 0 passed; 0 failed; 0 ignored; 1 measured; 0 filtered out\n`

export const CRITERION_TEXT = `Benchmarking sum: Analyzing
sum                     time:   [73.1 ns 73.5 ns 73.9 ns]
                        change: [-1.0934% -0.4278% +0.0776%] (p = 0.25 > 0.05)
sort/a name too long for its column/8
                        time:   [990.00 ps 1.5000 µs 2.0000 µs]
                        thrpt:  [1.0 GiB/s 2.0 GiB/s 3.0 GiB/s]
                 change:
                        time:   [-35.785% -34.382% -33.573%] (p = 0.00 < 0.05)
                        thrpt:  [+50.540% +52.398% +55.727%]
\u001b[32mnoop\u001b[0m                    time:   [\u001b[2m240.0 ps\u001b[0m \u001b[1m250.0 ps\u001b[0m \u001b[2m260.0 ps\u001b[0m]
                        thrpt:  [3.0 Gelem/s 4.0 Gelem/s 5.0 Gelem/s]
`

export const GUNGRAUN = `warming the cache
cart::totals::add small:("two
lines")
  ======= CALLGRIND =======================
  Instructions:                  900|800             (+12.5000%) [+1.12500x]
  L1 Hits:                      1200|1100            (+9.09091%) [+1.09091x]
  Estimated Cycles:             1500|1400            (+7.14286%) [+1.07143x]
  ======= CACHEGRIND ======================
  Instructions:               300000|N/A             (*********)
  ======= DHAT ============================
  Total bytes:                    64|N/A             (*********)
  Total blocks:                    2|N/A             (*********)
cart::totals::clear
  ======= CALLGRIND =======================
  Instructions:                   70|70              (No change)
`

export const BENCHMARK_JS =
  'Results:\n2 x 2 matrix x 1,250,000 ops/sec ±0.74% (93 runs sampled)\nslow x 8.50 ops/sec ±0.00% (1 run sampled)\n'

export const LUAU = 'SUCCESS: sieve                                   :   12.500ms +/-  0.300% on luau\n'

const RULER = '-'.repeat(79)
export const catch2Row = (name, mean) =>
  `${name.padEnd(40)}100    8162    244.86 us \n${' '.repeat(40)}${mean}    1 ns    9 ns \n${' '.repeat(40)}1e-05 ns  0 ns  2 ns \n`
export const catch2Case = (name, ...rows) =>
  [
    RULER,
    name,
    RULER,
    'cart.cpp:4',
    '.'.repeat(79),
    '',
    'benchmark name      samples       iterations    est run time',
    '  mean  low mean  high mean',
    RULER,
    ...rows
  ].join('\n')
export const catch2 = (cases, totals = '1 | 1 passed') =>
  `cart is a Catch2 v3.7.0 host application.\n\n${cases.join('\n')}\n${'='.repeat(79)}\ntest cases: ${totals}\n`

export const pytest = means =>
  JSON.stringify({
    machine_info: {},
    benchmarks: Object.entries(means).map(([fullname, mean]) => ({
      name: 'short',
      fullname,
      stats: { mean, ops: 1 / mean }
    }))
  })

export const google = (...benchmarks) =>
  JSON.stringify({
    context: { num_cpus: 2 },
    benchmarks: benchmarks.map(one => ({ time_unit: 'us', cpu_time: 99, ...one }))
  })

export const hyperfine = (...codes) =>
  JSON.stringify({ results: [{ command: 'make -j2', mean: 1.5, median: 1.4, exit_codes: codes }] })

export const jmh = (...entries) =>
  JSON.stringify(
    entries.map(([mode, score, scoreUnit, more]) => ({
      benchmark: 'shop.Cart.add',
      mode,
      primaryMetric: { score, scoreUnit },
      ...more
    }))
  )

export const julia = trial =>
  JSON.stringify([
    { Julia: '1.11.0', BenchmarkTools: '1.6.0' },
    [['BenchmarkGroup', { data: { sort: ['BenchmarkGroup', { data: { 100: trial } }] } }]]
  ])

export const vitest = (...benchmarks) =>
  JSON.stringify({
    files: [{ filepath: '/ci/cart.bench.js', groups: [{ fullName: 'cart.bench.js > add', benchmarks }] }]
  })

export const dotNet = (...entries) =>
  JSON.stringify({
    HostEnvironmentInfo: {},
    Benchmarks: entries.map(([job, Mean, more]) => ({
      DisplayInfo: `Cart.Add: ${job} [N=5]`,
      Method: 'Add',
      FullName: 'Shop.Cart.Add(N: 5)',
      Statistics: Mean && { Mean },
      ...more
    }))
  })

const criterionPage = (title, body) =>
  `<html><head><title>${title} - Criterion.rs</title></head><body>${body}</body></html>`
const criterionLink = folder => `<a href="../${folder}/report/index.html">link</a>`

/** The index comes first. */
export const CRITERION_FOLDER = {
  'criterion/report/index.html': criterionPage(
    'Index',
    ['sort', 'sort/by name_', '../../outside'].map(criterionLink).join('')
  ),
  'criterion/sort/report/index.html': criterionPage('sort Summary', ''),
  'criterion/sort/by name_/report/index.html': criterionPage('sort/by name?', ''),
  'criterion/sort/by name_/new/benchmark.json': '{"full_id":"sort/by name?"}',
  'criterion/sort/by name_/new/estimates.json': '{"mean":{"point_estimate":2500},"slope":{"point_estimate":2000}}'
}
