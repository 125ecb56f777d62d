import { eventLike } from '../support/github/description.js'
import { projectWith, REPOSITORY } from '../support/github/project.js'

const LABELS = [{ name: 'bug' }, { name: 'Sparkgate-Accept' }]
const inputs = { comment: 'never' }

async function withPull(labels = LABELS) {
  const world = await projectWith(80)
  return { ...world, base: world.shas[0], pull: world.open({ labels }) }
}

test('a re-run sees the label, which waives a tolerance and never a bound', async () => {
  const { check, pull } = await withPull([])
  expect((await check(pull, { score: 70, inputs })).code).toBe(1)
  pull.labels = LABELS
  const again = await check(pull, { score: 70, attempt: 2, inputs })
  expect([again.code, again.measures.score.accepted]).toEqual([0, true])
  expect(again.summary).toContain('pull request 1 has the label "sparkgate-accept"')
  expect((await check(pull, { score: 40, inputs })).code).toBe(1)
})

test('a label that was removed no longer counts, though the event has it', async () => {
  const { check, pull, github } = await withPull([])
  expect((await check(pull, { score: 70, labels: LABELS, inputs })).code).toBe(1)
  github.fail('issues/list-labels-on-issue', [403, { message: 'Resource not accessible by integration' }])
  const blind = await check(pull, { score: 70, labels: LABELS, attempt: 2, inputs })
  expect([blind.code, blind.warnings]).toEqual([1, [expect.stringContaining('labels cannot be read')]])
})

test('the queue and the push that merge an accepted change pass, and the next drop fails', async () => {
  const { job, push, pull, origin, base, github } = await withPull()
  const ref = `refs/heads/gh-readonly-queue/main/pr-${pull.number}-${base}`
  const sha = origin.commit(ref, { parents: [base] })
  const payload = eventLike('merge_group', {
    repository: REPOSITORY,
    merge_group: { head_sha: sha, head_ref: ref, base_sha: base, base_ref: 'refs/heads/main' }
  })
  expect((await job({ event: 'merge_group', sha, ref, payload, score: 70 })).code).toBe(0)

  Object.assign(pull, { merged_at: '2026-01-01T00:00:00Z', merge_commit_sha: origin.commit('main') })
  github.requests.length = 0
  expect((await push({ sha: pull.merge_commit_sha, score: 70 })).code).toBe(0)
  expect(github.apiRequests).toEqual(['repos/list-pull-requests-associated-with-commit'])
  expect((await push({ score: 60 })).code).toBe(1)
})

test('a push is not excused by a labelled pull request that is still open', async () => {
  const { push, pull } = await withPull()
  expect((await push({ sha: pull.head.sha, score: 70 })).code).toBe(1)
})
