import fc from 'fast-check'
import { readReports } from '../../src/formats/collect/reports.js'
import { workspace } from '../support/workspace.js'
import * as coverage from './pages/coverage.js'
import * as files from './pages/test-data.js'
import * as findings from './pages/findings.js'
import * as mutation from './pages/mutation.js'
import * as performance from './pages/performance.js'
import * as tests from './pages/tests.js'
import { digest, named } from './support.js'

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
const PIECES = [
  '',
  '"',
  '\\',
  '\\x',
  '{',
  '}',
  '[',
  ']',
  ',',
  '<',
  '>',
  '</script>',
  '<![CDATA[',
  'null',
  '-1',
  '1e999',
  '.5',
  '"__proto__":',
  '\0',
  '&quot;'
]

const space = workspace()
async function read(content) {
  space.write({ page: content })
  return readReports([named('page')], space.directory)
}

async function expectValuesOrOurError(content) {
  const { measures } = await read(content)
  expect(measures.length).toBeGreaterThan(0)
  for (const { value, error } of measures) {
    if (error) expect(`${error.message} ${error.detail}`).not.toMatch(/unexpected error occurred/)
    else expect(Number.isFinite(value)).toBe(true)
  }
}

test('damaged text gives values or an error of our own', async () => {
  const edit = fc.record({ at: fc.nat(), length: fc.nat(12), piece: fc.constantFrom(...PIECES) })
  const apply = (text, { at, length, piece }) =>
    text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length)
  const pages = fc.constantFrom(...EMBEDDING, ...MARKUP, coverage.LCOV)
  await fc.assert(
    fc.asyncProperty(pages, fc.array(edit, { minLength: 1, maxLength: 3 }), (page, edits) =>
      expectValuesOrOurError(edits.reduce(apply, page))
    ),
    { seed: 4, numRuns: 800 }
  )
})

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

test('a report that is cut off anywhere gives an error, or else all its right values', async () => {
  const pages = [...EMBEDDING, ...MARKUP]
  const wholes = []
  for (const page of pages) wholes.push(digest(await read(page)))
  expect(wholes.map(({ errors }) => errors)).toEqual(pages.map(() => ({})))
  await fc.assert(
    fc.asyncProperty(fc.nat(pages.length - 1), fc.nat(), async (index, length) => {
      const { values, errors } = digest(await read(pages[index].slice(0, length % pages[index].length)))
      expect(values).toEqual(errors.page ? {} : wholes[index].values)
    }),
    { seed: 4, numRuns: 400 }
  )
})
