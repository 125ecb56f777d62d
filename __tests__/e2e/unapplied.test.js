import { gitIn } from '../support/github/origin.js'
import { page, project, projectWith, SCORE } from '../support/github/project.js'
import { localProject } from '../support/local.js'
import { benchmarksOf, junitOf, lcovWith } from '../support/reports.js'
import { sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const inputs = { comment: 'never' }
const STRICT = { 'sparkgate.yml': 'strict: true' }
const unappliedIn = ({ result }) => result.suites[0].unapplied?.map(({ id }) => id)

describe('a job that was renamed', () => {
  const env = { GITHUB_JOB: 'build' }

  test('passes, but says that its tolerance was not applied, and how to mend that', async () => {
    const { open, check } = await projectWith(80)
    const run = await check(open(), { score: 60, env, inputs })
    expect([run.code, run.summary.split('\n')[0]]).toEqual([0, expect.stringContaining('1 rule was not applied')])
    expect(run.warnings).toEqual([expect.stringMatching(/Score.*"build" has no history.*test.*Set `suite`/)])
  })

  test('fails under strict, unless the pull request has the label', async () => {
    const { open, check } = await projectWith(80)
    const pull = open()
    const options = { score: 60, env, inputs, files: STRICT }
    expect((await check(pull, options)).outputs.conclusion).toBe('failure')
    pull.labels = [{ name: 'sparkgate-accept' }]
    const accepted = await check(pull, options)
    expect([accepted.code, accepted.summary]).toEqual([0, expect.stringContaining('1 rule was not applied')])
  })
})

test("every leg of a repository's first run passes under strict, and a leg that comes later does not", async () => {
  const { push, origin } = await project()
  const options = { score: 80, files: STRICT, inputs: { 'history-dir': workspace().directory } }
  const first = { ...options, sha: origin.commit('main'), runId: 1 }
  for (const leg of [{ matrix: { node: 20 } }, { matrix: { node: 22 } }, { matrix: { node: 22 }, attempt: 2 }]) {
    expect(await push({ ...first, ...leg })).toMatchObject({ code: 0, warnings: [] })
  }
  expect((await push({ ...options, matrix: { node: 24 } })).outputs.conclusion).toBe('failure')
})

test('a measure that the baseline gated and this run lacks is a rule not applied, and an ungated one is not', async () => {
  const { record, run } = localProject("strict: true\nreports: ['out/*']")
  const [tests, coverage] = [{ 'out/junit.xml': junitOf({ a: 'passed' }) }, { 'out/lcov.info': lcovWith(50) }]
  await record({ ...tests, ...coverage })
  const gone = await run(coverage)
  expect([gone.code, unappliedIn(gone)]).toEqual([1, ['tests.failed']])
  expect(gone.stderr).toMatch(/Failed tests.*Check that its report is still written/)
  expect((await run(tests)).code).toBe(0)
})

test.each([
  ['a new measure', '20%', { a: 1, b: 1 }, 'benchmark/b', /no earlier value/],
  ['noise with too few runs', 'noise', { a: 9 }, 'benchmark/a', /too few earlier values/]
])('the tolerance of %s is not applied', async (_, tolerance, times, id, cause) => {
  const { record, run } = localProject(`reports: [b.json]\nmeasures:\n  benchmark/*: { tolerance: ${tolerance} }`)
  expect(unappliedIn(await record({ 'b.json': benchmarksOf({ a: 1 }) }))).toEqual([])
  const next = await run({ 'b.json': benchmarksOf(times) })
  expect([next.code, unappliedIn(next), next.stderr]).toEqual([0, [id], expect.stringMatching(cause)])
})

test('a rule on new failures is not applied where the baseline has no tests to compare with', async () => {
  const { record, run } = localProject(
    "strict: true\nreports: ['out/*']\nmeasures:\n  tests.new-failures: { green: 0 }\n  tests.failed: { gate: false }"
  )
  const tests = { 'out/junit.xml': junitOf({ a: 'failed' }) }
  expect((await run(tests)).code).toBe(0)
  await record({ 'out/lcov.info': lcovWith(50) })
  const next = await run({ ...tests, 'out/lcov.info': lcovWith(50) })
  expect([next.code, unappliedIn(next)]).toEqual([1, ['tests.new-failures']])
})

test('an accepted change is headed as accepted', async () => {
  const { open, check } = await projectWith(80)
  const run = await check(open({ labels: [{ name: 'sparkgate-accept' }] }), { score: 60, inputs })
  expect(run.summary.split('\n')[0]).toMatch(/accepted/i)
})

describe('in a clone whose origin has the history branch', () => {
  async function cloneOf({ origin }) {
    const clone = workspace()
    gitIn(clone.directory, ['clone', '--quiet', origin.folder, '.'])
    clone.write({ 'report.html': page(60), 'sparkgate.yml': `measures:\n  ${SCORE}` })
    return clone
  }

  test('a mistyped --history-branch says that there is no such branch', async () => {
    const { stdout, stderr } = await sparkgate(await cloneOf(await projectWith(80)), ['--history-branch', 'histroy'])
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('not applied'),
      expect.stringMatching(/no such branch.*histroy/)
    ])
  })

  test('the bare command gives the flags that compare with it, and they find its only suite', async () => {
    const clone = await cloneOf(await projectWith(80))
    const bare = await sparkgate(clone)
    expect([bare.code, bare.stderr]).toEqual([0, expect.stringMatching(/add --history-branch sparkgate-history\n$/)])
    expect((await sparkgate(clone, ['--history-branch', 'sparkgate-history'])).code).toBe(1)
  })

  test('with several suites the flags name each', async () => {
    const world = await projectWith(80)
    await world.push({ score: 80, matrix: { node: 24 } })
    const { stderr } = await sparkgate(await cloneOf(world))
    expect(stderr.match(/--suite .*/g)?.sort()).toEqual(["--suite 'test (24)'", '--suite test'])
  })
})

test('a rule on new failures is not applied to totals that are read from a page', async () => {
  const { record, run } = localProject(
    'strict: true\nmeasures:\n  tests.failed: { files: n.txt }\n  tests.new-failures: { green: 0 }'
  )
  await record({ 'n.txt': '0' })
  const next = await run({ 'n.txt': '3' })
  expect([next.code, unappliedIn(next), next.stderr]).toEqual([
    1,
    ['tests.new-failures'],
    expect.stringContaining('only totals')
  ])
})

test('a pattern for new findings is not applied once their report is gone', async () => {
  const { record, run } = localProject("strict: true\nreports: ['out/*']\nmeasures:\n  '*.new': { green: 0 }")
  const coverage = { 'out/lcov.info': lcovWith(50) }
  await record({ ...coverage, 'out/lint.xml': '<checkstyle version="8.0"><file name="a.js"/></checkstyle>' })
  const gone = await run(coverage)
  expect([gone.code, unappliedIn(gone)]).toEqual([1, ['lint.new']])
})

test('the change that mends a fault passes under strict, although the measure of that fault is gone', async () => {
  const { record, run } = localProject('strict: true\nreports: [lint.sarif]')
  const lintWith = invocation => ({
    'lint.sarif': JSON.stringify({
      version: '2.1.0',
      runs: [{ tool: { driver: { name: 'ESLint' } }, results: [], invocations: [invocation] }]
    })
  })
  const unparsed = {
    level: 'error',
    message: { text: 'Parsing error' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'a.js' } } }]
  }
  const broken = await record(lintWith({ executionSuccessful: false, toolExecutionNotifications: [unparsed] }))
  expect(broken.measures['lint.unchecked'].color).toBe('red')
  const mended = await run(lintWith({ executionSuccessful: true }))
  expect([mended.code, unappliedIn(mended)]).toEqual([0, []])
})

test('a rule on changed lines asks for --base on the command line', async () => {
  const { run } = localProject('reports: [lcov.info]\nmeasures:\n  coverage.changed: { green: 80 }')
  expect((await run({ 'lcov.info': lcovWith(50) })).stderr).toMatch(/coverage.changed was not judged.*--base REF/)
})
