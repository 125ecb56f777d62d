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
