import * as page from '../pages/performance.js'
import { cases, load, named, readFolder, readPage } from '../support.js'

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

const grpc = requests =>
  page
    .k6([requests, 0], { Avg: '5.00' })
    .replace('<h4>Failed Requests</h4><div>0</div>', '')
    .replace('http_req', 'grpc_req')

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
      'the bootstrap theme',
      page
        .k6([10, 2], { Average: '5.00' })
        .replace('Total Requests</h4>', 'Total Request</h4>')
        .replace('10</div>', '10</div><div></div>'),
      load({ requests: 10, failed: 2, mean: 5 })
    ],
    ['gRPC has no failed requests', grpc('90'), load({ requests: 90, mean: 5 })],
    ['and may have no count', grpc(''), load({ mean: 5 })],
    ['HTTP beside gRPC', page.k6(['100\n 200', 1], { Avg: '5.00' }), load({ requests: 100, failed: 1, mean: 5 })],
    ['HTTP must have both counts', page.k6([10, ''], { Avg: '5.00' }), /how many of them failed/],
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
      { 'benchmark/Sum/Job=New': 1.5, 'benchmark.failed': 1 }
    ],
    [
      'the unit in the heading',
      page.benchmarkDotNet(['Method', 'Mean [s]'], ['Sum', '0.25']),
      { 'benchmark/Sum': 250 }
    ],
    ['no results', page.benchmarkDotNet(['Method', 'Mean'], ['Sum', 'NA']), /no benchmark has a result/]
  ]))

describe('JMeter', () => {
  const read = files => readFolder(files, [named('out/index.html')])
  const { 'out/index.html': index } = page.jmeter([], [])

  test.each([
    [['Label', '#Samples', 'FAIL', 'Average', 'Median', '90th pct', '95th pct'], { mean: 120.5, p95: 400 }],
    [['Label', '#Samples', 'KO', 'Average', '90th pct', '95th pct', '99th pct'], { mean: 120.5, p95: 300 }],
    [['Label', '#Samples', 'FAIL', 'Average', 'Median', '75th pct', '80th pct'], { mean: 120.5 }]
  ])('columns go by their titles: %j', async (titles, times) => {
    const { values } = await read(page.jmeter(titles, ['Total', 10, 2, 120.5, 100, 300, 400]))
    expect(values).toEqual(load({ requests: 10, failed: 2, ...times }))
  })

  test('without its script, statistics.json gives all but the percentile', async () => {
    const statistics = '{"Total":{"sampleCount":10,"errorCount":2,"meanResTime":120.5,"pct2ResTime":400}}'
    const { values } = await read({ 'out/index.html': index, 'out/statistics.json': statistics })
    expect(values).toEqual(load({ requests: 10, failed: 2, mean: 120.5 }))
    expect((await read({ 'out/index.html': index })).errors['out/index.html']).toMatch(/Keep the whole folder/)
  })
})
