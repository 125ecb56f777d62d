import { suite } from '../formats/pages/named-tests.js'
import { commitTree } from '../support/commits.js'
import { project, REPOSITORY } from '../support/github/project.js'
import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const RED_MAIN = 'tests.failed: { gate: false }\ntests.new-failures: { green: 0 }'
const BARE = { measures: '' }
const report = (...tests) => ({ 'junit.xml': suite('tax', tests) })
const told = ({ result }) => result.details.tests.map(({ name, status, change }) => [name, status, change])

test('a pull request that breaks two tests is told their names and places, with no config', async () => {
  const { github, origin, push, check } = await project()
  const file = 'packages/core/test/tax.test.js'
  const sources = { 'packages/core/package.json': '{}', [file]: '\n'.repeat(12), 'test/tax.test.js': '' }
  const vitest = (...lines) => ({
    'packages/core/junit.xml': `<testsuite>${['charges German VAT', 'adds VAT']
      .map((name, at) => {
        const failure = lines[at]
          ? `<failure>AssertionError: 160 is not 190\n ❯ test/tax.test.js:${lines[at]}:27</failure>`
          : ''
        return `<testcase classname="test/tax.test.js" name="${name}">${failure}</testcase>`
      })
      .join('')}</testsuite>`
  })
  const base = commitTree(origin.folder, 'refs/heads/main', sources)
  await push({ sha: base, files: vitest(), inputs: BARE })

  const head = commitTree(origin.folder, 'refs/pull/1/head', sources, [base])
  // The test merge has two more lines at the top of the file than the head, which links and annotations refer to.
  const merge = commitTree(origin.folder, 'refs/pull/1/merge', { ...sources, [file]: `a\nb\n${sources[file]}` }, [
    base,
    head
  ])
  const pull = {
    number: 1,
    labels: [],
    merge_commit_sha: merge,
    head: { sha: head, ref: 'topic', repo: REPOSITORY },
    base: { ref: 'main', sha: base, repo: REPOSITORY }
  }
  github.pulls.push(pull)
  const run = await check(pull, { files: vitest(6, 12), inputs: BARE })

  const { body } = github.commentsOn(1)[0]
  expect([run.code, run.measures['tests.new-failures'].value]).toEqual([1, 2])
  expect(body).toMatch(/2 new failing tests[^]*charges German VAT[^]*adds VAT/)
  for (const line of [4, 10]) {
    expect(body).toContain(`/blob/${head}/${file}#L${line}`)
    expect(run.log).toMatch(new RegExp(`^::error .*file=${file},line=${line}.*160 is not 190`, 'm'))
  }
})

test('on a red main, the recipe passes an innocent pull request and blocks one that breaks another test', async () => {
  const { push, open, check } = await project()
  const inputs = { measures: RED_MAIN, comment: 'never' }
  await push({ files: report('old!', 'other'), inputs })
  const pull = open()
  const innocent = await check(pull, { files: report('old!', 'other'), inputs })
  expect([innocent.code, told(innocent)]).toEqual([0, [['tax › old', 'failed', 'known']]])
  const guilty = await check(pull, { files: report('old', 'other!'), inputs })
  expect([guilty.code, told(guilty)]).toEqual([
    1,
    [
      ['tax › other', 'failed', 'new'],
      ['tax › old', 'passed', 'fixed']
    ]
  ])
})

test('a test that passes when the job is run again is flaky', async () => {
  const { push } = await project()
  const { sha } = await push({ files: report('sync!'), runId: 1, inputs: BARE })
  const again = await push({ sha, files: report('sync'), runId: 1, attempt: 2, inputs: BARE })
  expect([again.code, again.summary]).toEqual([0, expect.stringMatching(/is flaky: .*sync.*another attempt/)])
})

test('a test that failed and recovered twice is flaky, and the summary says how often', async () => {
  const space = workspace()
  const run = (tests, ...args) => {
    space.write(report(...tests))
    return measure(space, ['junit.xml', '--history-dir', 'history', ...args])
  }
  for (const sync of ['sync!', 'sync', 'sync!', 'sync']) await run([sync], '--record')
  expect((await run(['sync'])).result.details.tests).toEqual([
    expect.objectContaining({ name: 'tax › sync', status: 'flaky', flakiness: 'failed 2 of the last 4 runs' })
  ])
})

test('shards count a shared test once, and a test that moves between them is not removed', async () => {
  const { origin, push } = await project()
  const sharded = async (runId, ...shards) => {
    const [sha, files] = [origin.commit('main'), {}]
    for (const [at, tests] of shards.entries()) {
      const inputs = { ...BARE, mode: 'measure', suite: 'unit', shard: String(at) }
      files[`results/${at}.json`] = JSON.stringify((await push({ sha, runId, files: report(...tests), inputs })).result)
    }
    return push({ sha, runId, files, inputs: { mode: 'report', results: 'results/*.json' } })
  }
  await sharded(1, ['smoke', 'a', 'b'], ['smoke', 'c'])
  const run = await sharded(2, ['smoke', 'a'], ['smoke!', 'b', 'c'])
  const values = ['total', 'failed', 'new-failures', 'removed'].map(kind => run.measures[`tests.${kind}`].value)
  expect([values, told(run)]).toEqual([[4, 1, 1, 0], [['tax › smoke', 'failed', 'new']]])
})
