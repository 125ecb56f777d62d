import fc from 'fast-check'
import * as coverage from './pages/coverage.js'
import * as files from './pages/test-data.js'
import * as findings from './pages/findings.js'
import * as mutation from './pages/mutation.js'
import * as performance from './pages/performance.js'
import * as tests from './pages/tests.js'
import { expectValuesOrOurError, fuzz } from './fuzz.js'

const EMBEDDING = [
  coverage.tarpaulin({ files: [{ covered: 3, coverable: 4 }] }),
  tests.playwright(['expected', 'unexpected']),
  tests.robot([{ label: 'All Tests', pass: 2, fail: 1, elapsed: '00:00:01' }]),
  tests.mochawesome({ passes: 2, failures: 1 }),
  tests.cucumber([[['PASSED']], [['FAILED']]]),
  performance.lighthouse(),
  mutation.stryker(['Killed', 'Survived']),
  performance.locustData({
    requests_statistics: [{ name: 'Aggregated', num_requests: 4, num_failures: 1, 'response_time_percentile_0.95': 5 }]
  }),
  files.JUNIT,
  files.trx('total="2" passed="1" failed="1"'),
  files.ctrf({ tests: 2, passed: 1, failed: 1 }),
  performance.BENCHMARKS
]
const MARKUP = [
  coverage.istanbul(),
  coverage.jacoco(),
  coverage.coveragePy(),
  tests.pytestHtml({ passed: 2 }),
  findings.pmd(3),
  performance.gatling([2, 1, 1, 5, 5])
]

fuzz([...EMBEDDING, ...MARKUP], { endless: [coverage.LCOV], runsEach: 40 })

test('data of any shape gives values or an error of our own', async () => {
  const any = fc.jsonValue({ maxDepth: 2 })
  const pages = fc.oneof(
    any.map(value => coverage.tarpaulin({ files: value })),
    any.map(value => tests.playwright(['expected'], { errors: value, duration: value })),
    any.map(value => tests.playwright([], { files: [value], stats: value })),
    any.map(value => tests.robot([value, { label: 'All Tests', pass: value, fail: 0, elapsed: value }])),
    any.map(value => tests.mochawesome({ passes: 1, failures: 0, other: value, skipped: value })),
    any.map(value =>
      tests.cucumber([[[value]]], { first: [value, { testCaseStarted: value }, { testRunStarted: value }] })
    ),
    any.map(value => performance.lighthouse({ performance: value, url: value })),
    any.map(value => performance.locustData({ requests_statistics: [value], response_time_statistics: value })),
    any.map(value => JSON.stringify([{ name: value, unit: value, value }]))
  )
  await fc.assert(fc.asyncProperty(pages, expectValuesOrOurError), { seed: 4, numRuns: 400 })
})
