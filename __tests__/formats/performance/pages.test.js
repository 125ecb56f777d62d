import * as page from '../pages/performance.js'
import { cases, load, readPage } from '../support.js'

describe('Lighthouse', () =>
  cases([
    [
      'scores and metrics',
      page.lighthouse(),
      { 'lighthouse.performance': 57, 'lighthouse.seo': 100, 'lighthouse.lcp': 1234.5, 'lighthouse.cls': 0 }
    ],
    ['a null score', page.lighthouse({ performance: null }), /gave no performance score/],
    ['data that is code', page.lighthouse().replace('0.57', 'process.exit(3)'), /not valid JSON/],
    [
      'data nested past the limit',
      page.lighthouse().replace('0.57', '['.repeat(2000) + ']'.repeat(2000)),
      /nested deeper/
    ]
  ]))

describe('Locust', () => {
  const all = { name: 'Aggregated', num_requests: 10, num_failures: 2, avg_response_time: 120.5 }
  const one = { ...all, name: '/a', num_requests: 4 }
  cases([
    ['tables', page.locustTables(10, 2), load({ requests: 10, failed: 2, mean: 120, p95: 450 })],
    [
      'data',
      page.locustData({ requests_statistics: [one, { ...all, 'response_time_percentile_0.95': 400 }] }),
      load({ requests: 10, failed: 2, mean: 120.5, p95: 400 })
    ],
    [
      'percentiles in their own list',
      page.locustData({ requests_statistics: [all], response_time_statistics: [{ name: 'Aggregated', 0.95: 410 }] }),
      load({ requests: 10, failed: 2, mean: 120.5, p95: 410 })
    ],
    ['no requests', page.locustTables(0, 0), /made no request/]
  ])

  test('failed requests are red only when all have failed', async () => {
    const greenOf = async fails => (await readPage(page.locustTables(10, fails))).measures['load.failed'].rules.green
    expect([await greenOf(9), await greenOf(10)]).toEqual([null, 0])
  })
})

describe('Gatling', () =>
  cases([
    ['a dash is zero', page.gatling([14, 14, '-', 900, 300]), load({ requests: 14, failed: 0, mean: 300, p95: 900 })],
    ['parts that are not the total', page.gatling([14, 10, 1, 900, 300]), /do not add up/],
    ['a shell', page.gatling(null), /global_stats\.json/]
  ]))

describe('k6-reporter', () =>
  cases([
    [
      'version 2',
      page.k6([10, 2], { Count: '-', Average: '12.50', Maximum: '90.00', '95th Percentile': '40.125' }),
      load({ requests: 10, failed: 2, mean: 12.5, p95: 40.125 })
    ],
    [
      'version 3',
      page.k6([10, 0], { Avg: '1.00', Max: '9.00', 'P(90)': '2.00', 'P(95)': '3.00' }),
      load({ requests: 10, failed: 0, mean: 1, p95: 3 })
    ],
    [
      'a statistic that was not asked for',
      page.k6([10, 0], { Average: '5.00', Maximum: '9.00', '95th Percentile': '-' }),
      load({ requests: 10, failed: 0, mean: 5 })
    ],
    [
      'all zero',
      page.k6([10, 10], { Average: '-', Maximum: '-', '95th Percentile': '-' }),
      load({ requests: 10, failed: 10, mean: 0, p95: 0 })
    ]
  ]))

describe('BenchmarkDotNet', () =>
  cases([
    [
      'a unit in each cell',
      page.benchmarkDotNet(
        [' Method ', 'N', 'Mean '],
        ['&#39;Sum of all&#39;', 5, '1,200.5 ns'],
        ['Sort', 5, '2.5 &mu;s']
      ),
      { 'benchmark/Sum of all': 0.0012005, 'benchmark/Sort': 0.0025 }
    ],
    [
      'jobs tell rows apart, also when one has no result',
      page.benchmarkDotNet(
        ['Method', 'Job', 'Runtime', 'Mean'],
        ['Sum', 'Old', '6', 'NA'],
        ['Sum', 'New', '8', '1.5 ms']
      ),
      { 'benchmark/Sum/Job=New': 1.5 }
    ],
    [
      'the unit in the heading',
      page.benchmarkDotNet(['Method', 'Mean [s]'], ['Sum', '0.25']),
      { 'benchmark/Sum': 250 }
    ],
    ['no results', page.benchmarkDotNet(['Method', 'Mean'], ['Sum', 'NA']), /no benchmark has a result/]
  ]))
