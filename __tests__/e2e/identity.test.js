import { istanbul } from '../formats/pages/coverage.js'
import { localProject } from '../support/local.js'
import { benchmarksOf, lcovWith } from '../support/reports.js'

const COVERAGE = "reports: ['out/*']\nmeasures:\n  '*coverage.lines': { tolerance: 1 }"
const lcov = percent => ({ 'out/lcov.info': lcovWith(percent) })
const pages = covered => ({ 'out/index.html': istanbul({ lines: `${covered}/100` }) })

test('a second report renames a measure, which keeps its baseline and its files', async () => {
  const { record, run } = localProject(COVERAGE)
  await record(lcov(90))
  const { code, measures, result, stdout } = await run({ ...lcov(20), ...pages(55) })
  expect([code, measures['lcov/coverage.lines'].baseline, measures['istanbul/coverage.lines'].baseline]).toEqual([
    1,
    90,
    null
  ])
  expect(result.details.files).toMatchObject([{ path: 'a.js', covered: 2, baseline: { covered: 9 } }])
  expect(stdout).not.toMatch(/Missing from this run/)
})

test('a rule for the plain id follows it', async () => {
  const { record, run } = localProject(COVERAGE.replace("'*coverage.lines'", 'coverage.lines'))
  await record(lcov(90))
  const { code, measures } = await run({ ...lcov(20), ...pages(55) })
  expect([code, measures['lcov/coverage.lines'].color]).toEqual([1, 'red'])
})

test("when one report goes, the other's measure has its own history back, and never the first one's", async () => {
  const { record, run } = localProject(COVERAGE)
  await record(lcov(90))
  await record({ ...lcov(80), ...pages(55) })
  expect((await run(lcov(70))).measures['coverage.lines'].history).toEqual([90, 80, 70])
  expect((await run(pages(50))).measures['coverage.lines'].history).toEqual([55, 50])
})

test('a benchmark keeps its baseline when a namesake comes, and when it goes', async () => {
  const { record, run } = localProject("reports: ['*.json']\nmeasures:\n  benchmark/*: { tolerance: 20% }")
  const cache = time => ({ 'cache.json': benchmarksOf({ Encode: time }) })
  await record(cache(100))
  const both = await record({ ...cache(900), 'session.json': benchmarksOf({ Encode: 70 }) })
  expect([both.code, both.result.measures.map(({ history }) => history)]).toEqual([1, [[100, 900], [70]]])
  expect((await run(cache(901))).measures['benchmark/Encode'].history).toEqual([100, 900, 901])
})
