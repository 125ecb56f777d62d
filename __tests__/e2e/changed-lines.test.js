import { source } from '../support/change.js'
import { codeProject, coverOf, fileIn } from '../support/code-project.js'
import { eventLike } from '../support/github/description.js'
import { REPOSITORY } from '../support/github/project.js'
import { lcov } from '../support/lcov.js'

const inputs = { measures: 'coverage.changed: { green: 80 }', comment: 'never' }

/** Ten old lines, all covered, with uncovered ones before and after. */
const tree = ({ before = 0, after = 0 } = {}) => ({
  'src/a.js': source('before', before) + source('old') + source('after', after),
  'coverage/lcov.info': lcov({ 'src/a.js': '0'.repeat(before) + '1'.repeat(10) + '0'.repeat(after) })
})

test("a pull request's lines are annotated as its head numbers them, where main moved them", async () => {
  const { commitToMain, open, check } = await codeProject()
  const from = commitToMain(tree())
  commitToMain(tree({ before: 5 }))
  const merged = tree({ before: 5, after: 2 })
  const pull = open(tree({ after: 2 }), { from, merged })
  const run = await check(pull, merged, { inputs })
  expect([run.code, coverOf(run.measures['coverage.changed']), fileIn(run, 'src/a.js').uncoveredChanged]).toEqual([
    1,
    '0 of 2',
    '16-17'
  ])
  expect(run.log).toMatch(/^::warning .*file=src\/a\.js,line=11,endLine=12/m)
  expect(run.summary).toContain(`/blob/${pull.head.sha}/src/a.js#L11-L12`)

  const ofHead = await check(pull, tree({ after: 2 }), { checkout: pull.head.sha, inputs: { ...inputs, measures: '' } })
  expect([ofHead.code, fileIn(ofHead, 'src/a.js').uncoveredChanged]).toEqual([0, '11-12'])
  expect(ofHead.log).toMatch(/^::notice .*file=src\/a\.js,line=11,endLine=12/m)
})

test('a push counts all of its commits, a merge queue its group, and a schedule nothing', async () => {
  const { commitToMain, push, job } = await codeProject()
  const [first, second] = [tree(), tree({ after: 1 })].map(commitToMain)
  const files = tree({ after: 3 })
  const { sha, measures } = await push(files, { payload: { before: first }, inputs })
  expect(coverOf(measures['coverage.changed'])).toBe('0 of 3')

  const ref = `refs/heads/gh-readonly-queue/main/pr-1-${second}`
  const group = { base_sha: second, base_ref: 'refs/heads/main', head_sha: sha, head_ref: ref }
  const payload = eventLike('merge_group', { merge_group: group, repository: REPOSITORY })
  const queued = await job(files, { event: 'merge_group', sha, ref, payload, inputs })
  expect(coverOf(queued.measures['coverage.changed'])).toBe('0 of 2')

  const scheduled = await job(files, { event: 'schedule', sha, inputs })
  expect([scheduled.code, scheduled.measures['coverage.changed']?.value ?? null]).toEqual([0, null])
})

test('where the diff cannot be had, a rule on it is an error, and without one there is a warning', async () => {
  const { commitToMain, pull, github } = await codeProject()
  commitToMain(tree())
  github.fail('git fetch hello', [403, 'Forbidden'], Infinity)
  const offBranch = { ...inputs, 'history-dir': 'history' }
  const ruled = await pull(tree({ after: 1 }), { inputs: offBranch })
  expect([ruled.result.conclusion, ruled.measures['coverage.changed'].error]).toEqual([
    'error',
    expect.stringContaining('contents: read')
  ])
  const unruled = await pull(tree({ after: 1 }), { inputs: { ...offBranch, measures: '' } })
  expect([unruled.code, unruled.warnings.join()]).toEqual([0, expect.stringContaining('changed lines is not known')])
})

describe('where the default branch is checked out', () => {
  async function opened() {
    const world = await codeProject()
    const sha = world.commitToMain(tree())
    return { ...world, sha, pull: world.open(tree({ after: 2 })) }
  }

  test("workflow_run counts the triggering run's change", async () => {
    const { job, sha, pull } = await opened()
    const head = { head_sha: pull.head.sha, head_branch: pull.head.ref, head_repository: REPOSITORY }
    const workflow_run = { id: 555, event: 'pull_request', pull_requests: [], ...head }
    const payload = eventLike('workflow_run', { repository: REPOSITORY, workflow_run })
    const run = await job(tree({ after: 2 }), { event: 'workflow_run', sha, payload, inputs })
    expect([run.code, coverOf(run.measures['coverage.changed'])]).toEqual([1, '0 of 2'])
  })

  test('pull_request_target has measured none of the change, so a rule on it is an error', async () => {
    const { check, sha, pull } = await opened()
    const run = await check(pull, tree(), { event: 'pull_request_target', sha, inputs })
    expect([run.code, run.errors]).toEqual([1, [expect.stringContaining('checked out the base branch')]])
  })
})

test("a `coverage.changed` that the config reads from a page is not replaced by Sparkgate's own", async () => {
  const { commitToMain, pull } = await codeProject()
  commitToMain(tree({ after: 1 }))
  const own = 'coverage.changed: { files: reports/diff.txt, better: higher, green: 80 }'
  const files = { ...tree({ after: 2 }), 'reports/diff.txt': '90' }
  const run = await pull(files, { inputs: { ...inputs, reports: 'coverage/lcov.info', measures: own } })
  expect([run.code, run.measures['coverage.changed'].value]).toEqual([0, 90])
})
