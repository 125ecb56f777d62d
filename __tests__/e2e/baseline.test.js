import { eventLike } from '../support/github/description.js'
import { project, projectWith, REPOSITORY, SCORE } from '../support/github/project.js'

const short = sha => sha.slice(0, 7)
const QUIET = { comment: 'never' }

const withHistory = () => projectWith(80, 81, 82)

describe('a pull request', () => {
  test("is compared with the merge commit's first parent, not a stale base.sha, and is never recorded", async () => {
    const { open, check, shas, scores, github } = await withHistory()
    const run = await check(open({ from: shas[0] }), { score: 79, inputs: { record: 'true' } })
    expect(run.result.baseline).toMatchObject({ commit: shas[2], branch: 'main', match: 'exact' })
    expect([run.code, run.measures.score.history]).toEqual([1, [80, 81, 82, 79]])
    expect(scores()).toEqual([80, 81, 82])
    expect(github.apiRequests.length).toBeLessThanOrEqual(6)
  })

  test('with its head checked out is compared with the merge base, and the sparkline ends there', async () => {
    const { open, check, shas } = await withHistory()
    const pull = open({ from: shas[1] })
    const run = await check(pull, { score: 79, checkout: pull.head.sha, inputs: QUIET })
    expect([run.code, run.result.baseline.commit, run.measures.score.history]).toEqual([0, shas[1], [80, 81, 79]])
  })

  test('with no checkout asks the API for the parent', async () => {
    const { open, check, shas, push } = await withHistory()
    const pull = open()
    await push({ score: 99 })
    expect((await check(pull, { score: 82, checkout: null, inputs: QUIET })).result.baseline.commit).toBe(shas[2])
  })

  test("into another branch looks in that branch's series, then in the default branch's", async () => {
    const { open, check, shas, push, origin, scores } = await withHistory()
    origin.git('branch', 'release/1', shas[1])
    expect((await check(open({ base: 'release/1' }), { score: 81, inputs: QUIET })).result.baseline).toMatchObject({
      commit: shas[1],
      branch: 'main'
    })
    const { sha } = await push({
      branch: 'release/1',
      score: 60,
      inputs: { 'record-branches': 'hotfix/*\nrelease/**' }
    })
    const run = await check(open({ base: 'release/1' }), { score: 60, inputs: QUIET })
    expect([run.code, run.result.baseline.commit, run.result.baseline.branch]).toEqual([0, sha, 'release/1'])
    expect(scores('/main/')).toEqual([80, 81, 82])
  })

  test('under pull_request_target, or closed by a merge, is not recorded although the ref is main', async () => {
    const { open, check, shas, scores } = await withHistory()
    const pull = open({ from: shas[0] })
    const target = { event: 'pull_request_target', sha: shas[2], ref: 'refs/heads/main', score: 82, inputs: QUIET }
    expect((await check(pull, target)).result.baseline.commit).toBe(shas[2])
    expect((await check(pull, { ...target, checkout: pull.head.sha })).result.baseline.commit).toBe(shas[0])
    await check(pull, { ref: 'refs/heads/main', score: 82, inputs: QUIET })
    expect(scores()).toEqual([80, 81, 82])
  })
})

describe('a push', () => {
  test('after commits with no run uses the nearest ancestor, says so, and needs one request', async () => {
    const { push, origin, shas, github } = await withHistory()
    const skipped = [origin.commit('main'), origin.commit('main')]
    const run = await push({ score: 82 })
    expect(run.summary).toContain(
      `compared with main at ${short(shas[2])}, the nearest ancestor with a run: ${short(skipped[1])} has none ·`
    )
    expect(github.apiRequests).toEqual(['repos/list-commits'])
  })

  test('follows first parents past a merged branch', async () => {
    const { push, origin, shas } = await withHistory()
    const side = origin.commit('side', { parents: [shas[2]] })
    await push({ sha: side, score: 10 })
    origin.commit('main', { parents: [origin.commit('main', { parents: [shas[2]] }), side] })
    expect((await push({ score: 82 })).result.baseline.commit).toBe(shas[2])
  })

  test('by force is compared with its own parent, and the abandoned runs leave the sparkline', async () => {
    const { push, origin, shas } = await withHistory()
    const sha = origin.commit('main', { parents: [shas[0]] })
    const forced = await push({ sha, score: 79, payload: { before: shas[2], forced: true } })
    expect([forced.code, forced.measures.score.history]).toEqual([0, [80, 79]])
    expect((await push({ score: 78 })).measures.score.history).toEqual([80, 79, 78])
  })

  test('of a new branch is compared with where it left main, and is not recorded', async () => {
    const { push, origin, shas, scores } = await withHistory()
    const run = await push({
      branch: 'topic',
      sha: origin.commit('topic', { parents: [shas[1]] }),
      score: 81,
      payload: { created: true, before: '0'.repeat(40) }
    })
    expect(run.result.baseline).toMatchObject({ commit: shas[1], branch: 'main', match: 'exact' })
    expect(scores()).toEqual([80, 81, 82])
  })

  test('with no run among 100 ancestors takes the last stored run, and says so', async () => {
    const { push, origin, shas, github } = await withHistory()
    const tree = origin.git('rev-parse', 'main^{tree}')
    let tip = shas[2]
    for (let count = 0; count < 101; count++) tip = origin.git('commit-tree', tree, '-m', 'No run', '-p', tip)
    const run = await push({ sha: origin.commit('main', { parents: [tip] }), score: 82 })
    expect(run.result.baseline).toMatchObject({ commit: shas[2], match: 'latest' })
    expect(run.summary).toContain('compared with the last stored run of main')
    expect(github.apiRequests).toHaveLength(1)
  })

  test('with no API to ask takes the last stored run, and warns', async () => {
    const { push, origin, shas, github } = await withHistory()
    origin.commit('main')
    github.fail('repos/list-commits', [500, { message: 'Server Error' }], Infinity)
    const run = await push({ score: 70 })
    expect([run.code, run.result.baseline.commit, run.result.baseline.match]).toEqual([1, shas[2], 'latest'])
    expect(run.warnings).toEqual([expect.stringContaining('ancestors cannot be looked up')])
  })

  test('that is run again after newer ones replaces its attempt in place, and both stay listed', async () => {
    const { push, shas, scores } = await withHistory()
    const again = await push({ sha: shas[1], runId: 81, attempt: 2, score: 79 })
    expect([again.result.baseline.commit, again.measures.score.history]).toEqual([shas[0], [80, 79]])
    expect(again.summary).toMatch(/This run.*79.*\n.*↳.*81/)
    expect(scores()).toEqual([80, 81, 79, 82])
    const next = await push({ score: 83 })
    expect(next.measures.score.history).toEqual([80, 79, 82, 83])
    expect(next.summary).toMatch(new RegExp(`${short(shas[1])}.*79.*\n.*↳.*81`))
  })

  test('that finishes after the next one is stored before it', async () => {
    const { push, origin, scores } = await withHistory()
    const slow = origin.commit('main')
    await push({ score: 84 })
    await push({ sha: slow, score: 83 })
    expect(scores()).toEqual([80, 81, 82, 83, 84])
  })

  test('of a tag, a deletion or a queue branch is not recorded', async () => {
    const { push, shas, scores, origin } = await withHistory()
    const inputs = { record: 'true' }
    expect((await push({ sha: shas[1], ref: 'refs/tags/v1', score: 81, inputs })).result.baseline.commit).toBe(shas[1])
    await push({ sha: shas[2], score: 82, payload: { deleted: true }, inputs })
    const branch = `gh-readonly-queue/main/pr-7-${shas[2]}`
    await push({ branch, sha: origin.commit(branch, { parents: [shas[2]] }), score: 82, inputs })
    await push({ score: 82, inputs: { record: 'false' } })
    expect(scores()).toEqual([80, 81, 82])
  })
})

test('a merge group is compared with base_sha, and is not recorded', async () => {
  const { job, origin, shas, scores } = await withHistory()
  const ref = `refs/heads/gh-readonly-queue/main/pr-1-${shas[1]}`
  const sha = origin.commit(ref, { parents: [shas[1]] })
  const payload = eventLike('merge_group', {
    repository: REPOSITORY,
    merge_group: { head_sha: sha, head_ref: ref, base_sha: shas[1], base_ref: 'refs/heads/main' }
  })
  const run = await job({ event: 'merge_group', sha, ref, payload, score: 70 })
  expect([run.code, run.result.baseline.commit]).toEqual([1, shas[1]])
  expect(scores()).toEqual([80, 81, 82])
})

test.each([
  ['schedule', { schedule: '0 3 * * *' }],
  ['workflow_dispatch', eventLike('workflow_dispatch', { ref: 'refs/heads/main', repository: REPOSITORY })]
])('%s is compared with the commit itself, but never with its own attempt or a later run', async (event, payload) => {
  const { job, shas } = await withHistory()
  const night = options => job({ event, payload, sha: shas[2], ...options })
  expect((await night({ runId: 201, score: 83 })).measures.score.baseline).toBe(82)
  expect((await night({ runId: 202, score: 84 })).measures.score.baseline).toBe(83)
  expect((await night({ runId: 201, attempt: 2, score: 85 })).measures.score.history).toEqual([80, 81, 82, 85])
})

test('the report names looser rules, missing measures, and the suites that have history', async () => {
  const { push, open, check } = await project()
  await push({ score: 80, inputs: { measures: `${SCORE}\nother: { title: Other, files: report.html, select: b }` } })
  const looser = await check(open(), {
    score: 70,
    inputs: { ...QUIET, measures: SCORE.replace('50', '40').replace('tolerance: 2', 'tolerance: 20') }
  })
  expect(looser.summary).toContain('Rules are looser than at the baseline: Score (bounds, tolerance).')
  expect(looser.summary).toContain('Missing from this run, though the baseline had them: Other.')
  const renamed = await check(open(), { score: 70, inputs: QUIET, env: { GITHUB_JOB: 'build' } })
  expect(renamed.summary).toContain('The suite "build" has no history. These suites do: test.')
})
