import { project, projectWith } from '../support/github/project.js'
import { workspace } from '../support/workspace.js'

describe('two calls of one reusable workflow', () => {
  test('are not taken for a run and its re-run: the second is refused, and asks for a suite', async () => {
    const { push, origin, scores } = await project()
    const call = { sha: origin.commit('main'), runId: 7 }
    await push({ ...call, score: 90 })
    const second = await push({ ...call, score: 60 })
    expect([second.outputs.conclusion, scores()]).toEqual(['error', [90]])
    expect(second.errors).toEqual([expect.stringMatching(/not recorded.*Give each its own `suite`/)])
  })

  test('are told apart when both record at the same moment', async () => {
    const { push, origin, github, scores } = await project()
    const call = { sha: origin.commit('main'), runId: 7 }
    github.fail('git push hello', () => push({ ...call, score: 90 }))
    expect([(await push({ ...call, score: 60 })).outputs.conclusion, scores()]).toEqual(['error', [90]])
  })

  test("never overwrite each other's comment, also when one of them is run again", async () => {
    const { open, check, github } = await projectWith(80)
    const pull = open()
    await check(pull, { runId: 200, score: 60 })
    const red = github.comments[0].body
    const second = await check(pull, { runId: 200, score: 80 })
    expect(second.warnings).toEqual([expect.stringContaining('Give each its own `suite`')])
    expect(github.comments.map(({ body }) => body)).toEqual([red, expect.stringContaining('Passed')])
    await check(pull, { runId: 200, attempt: 2, score: 81 })
    expect(github.comments[0].body).toBe(red)
  })
})

test('a step that is tried again within its job is a re-run, and no second call', async () => {
  const { push, origin, scores } = await project()
  const step = { sha: origin.commit('main'), runId: 7, temp: workspace().directory, space: workspace() }
  origin.checkOut(step.sha, step.space.directory)
  await push({ ...step, score: 40 })
  expect([(await push({ ...step, score: 60 })).code, scores()]).toEqual([0, [40, 60]])
})

test('an unrelated ./ action before a composite action does not rename the suite inside it', async () => {
  const { push } = await projectWith(80)
  const run = await push({ score: 60, env: { GITHUB_ACTION: '__self_2' } })
  expect([run.code, run.measures.score.suite]).toEqual([1, 'test'])
})

test.each([
  ['newer', 201],
  ['older', 199]
])("a run that races with a %s one leaves one comment, the newer run's", async (_, runId) => {
  const { open, check, github } = await projectWith(80)
  const pull = open()
  github.fail('issues/create-comment', () => check(pull, { runId, score: 81 }))
  await check(pull, { runId: 200, score: 82 })
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining(`run=${Math.max(runId, 200)} `)])
})
