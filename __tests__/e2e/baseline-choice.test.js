import { codeProject } from '../support/code-project.js'
import { eventLike } from '../support/github/description.js'
import { projectWith, REPOSITORY } from '../support/github/project.js'
import { exportOf, seriesOf } from '../support/histories.js'
import { localProject } from '../support/local.js'
import { junitOf, lcovOf, lcovWith } from '../support/reports.js'
import { sparkgate } from '../support/run.js'

const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }

async function withImported(series) {
  const local = localProject('measures:\n  m: { files: m.txt, better: lower, tolerance: 10% }')
  local.space.write({ 'export.json': exportOf(seriesOf(series)) })
  expect((await sparkgate(local.space, ['history', 'import', 'export.json'])).code).toBe(0)
  return local
}

describe('a broken run', () => {
  test('that skipped every test is stored, and never compared with', async () => {
    const { record, run, space } = localProject("reports: ['out/*']\nmeasures:\n  coverage.lines: { tolerance: 1 }")
    const reports = (outcome, percent) => ({
      'out/junit.xml': junitOf({ a: outcome }),
      'out/lcov.info': lcovWith(percent)
    })
    await record(reports('passed', 90))
    await record(reports('skipped', 10))
    const next = await run(reports('passed', 60))
    expect([next.code, next.measures['coverage.lines'].history]).toEqual([1, [90, 60]])
    expect(next.stdout).toContain('A broken run is never compared with')
    expect(space.read('.sparkgate/series/default/main/runs/000/000000.jsonl').match(/"time"/g)).toHaveLength(2)
  })

  test.each([
    ['errors outside tests', { 'tests.errors': 1 }, 100],
    ['failed benchmarks', { 'benchmark.failed': 1 }, 100],
    ['only failed requests', { 'api/load.failed': 50, 'api/load.requests': 50 }, 100],
    ['some failed requests, which is not broken', { 'api/load.failed': 49, 'api/load.requests': 50 }, 500]
  ])('is told from its stored values: %s', async (_, signs, baseline) => {
    const others = Object.entries(signs).map(([id, value]) => ({
      id,
      value: at => (at ? value : undefined),
      color: () => 'red'
    }))
    const { run } = await withImported({ count: 2, measures: [{ id: 'm', value: at => [100, 500][at] }, ...others] })
    expect((await run({ 'm.txt': '200' })).measures.m.baseline).toBe(baseline)
  })
})

test.each([
  [145, 100],
  [199, 150],
  [650, 3]
])("a measure's last value is found among %i runs of which only the first %i have it", async (count, having) => {
  const measures = [
    { id: 'm', value: at => (at < having ? 100 : undefined) },
    { id: 'other', value: () => 1 }
  ]
  const { run } = await withImported({ count, measures })
  expect(await run({ 'm.txt': '200' })).toMatchObject({ code: 1, measures: { m: { baseline: 100 } } })
})

test("a job that checked out another ref is compared with that ref's past, and is not stored as the event's commit", async () => {
  const { job, origin, shas, scores } = await projectWith(80, 81, 82)
  const checkout = origin.commit('develop', { parents: [shas[0]] })
  const payload = eventLike('workflow_dispatch', { ref: 'refs/heads/main', repository: REPOSITORY })
  const run = await job({ event: 'workflow_dispatch', payload, sha: shas[2], checkout, score: 79 })
  expect([run.measures.score.baseline, scores()]).toEqual([80, [80, 81, 82]])
  expect(run.warnings).toEqual([expect.stringContaining(`not recorded: the job checked out ${checkout.slice(0, 7)}`)])
})

test('in a container job, where another user owns the workspace, the checkout still counts', async () => {
  const { open, check, shas } = await projectWith(80, 81, 82)
  const pull = open({ from: shas[0] })
  const run = await check(pull, { score: 79, checkout: pull.head.sha, env: OTHER_OWNER, inputs: { comment: 'never' } })
  expect([run.code, run.result.baseline.commit]).toEqual([0, shas[0]])
})

test("in a container job, a build's ignored copy of a source file does not make its path ambiguous", async () => {
  const { push } = await codeProject()
  const files = {
    '.gitignore': 'build\n',
    'lib/src/a.js': 'a()\n',
    'build/src/a.js': 'a()\n',
    'coverage/lcov.info': lcovOf({ 'src/a.js': 'x' })
  }
  const { result } = await push(files, { env: OTHER_OWNER })
  expect(result.details.files.map(({ path }) => path)).toEqual(['lib/src/a.js'])
})

test('outside a job, a repository that git refuses stays refused, with a warning', async () => {
  const { origin, shas } = await projectWith(80)
  const { space } = localProject('measures:\n  m: { files: m.txt }')
  origin.checkOut(shas[0], space.directory)
  space.write({ 'm.txt': '1' })
  const { code, stderr } = await sparkgate(space, ['--record'], { env: OTHER_OWNER })
  expect([code, stderr]).toEqual([0, expect.stringContaining('safe.directory')])
})
