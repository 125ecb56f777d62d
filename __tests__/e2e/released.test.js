import { cpSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { artifacts, project } from '../support/github/project.js'
import { RELEASED_COMMIT, releasedBuild } from '../support/released.js'
import { CLI, ROOT, run } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const released = releasedBuild()
const OLD_CLI = released && path.join(released, 'dist/cli.js')
const OLD_ACTION = released && path.join(released, 'dist/action.js')
const besideReleased = released ? describe : describe.skip
if (!released)
  console.warn(`Skipped: this clone lacks the released commit ${RELEASED_COMMIT}. Fetch all of its history.`)

const CONFIG = `
reports: [junit.xml, lcov.info]
measures:
  coverage.lines: { green: 50, tolerance: 2 }
  load: { files: load.html, label: Load time, better: lower, tolerance: 10% }
`

function reports({ failed = 0, covered = 9, ms = 100 } = {}) {
  const cases = [0, 1, 2, 3].map(
    at => `<testcase classname="cart" name="t${at}">${at < failed ? '<failure/>' : ''}</testcase>`
  )
  const lines = Array.from({ length: 10 }, (_, at) => `DA:${at + 1},${at < covered ? 1 : 0}\n`)
  return {
    'junit.xml': `<testsuite name="cart" time="1.5">${cases.join('')}</testsuite>`,
    'lcov.info': `TN:\nSF:cart.js\n${lines.join('')}LF:10\nLH:${covered}\nend_of_record\n`,
    'load.html': `<!doctype html><html><body><p>Load time: ${ms} ms</p></body></html>`
  }
}

async function measureWith(cli, directory, ...args) {
  const { code, stdout, stderr } = await run(process.execPath, [cli, '--format', 'json', ...args], { cwd: directory })
  const { conclusion, measures } = JSON.parse(stdout)
  const verdicts = measures.map(({ id, value, unit, color, blocks, baseline, delta, history, error }) => [
    id,
    { value, unit, color, blocks, baseline, delta, history, error }
  ])
  return { code, stderr, conclusion, verdicts: Object.fromEntries(verdicts) }
}

/** Today's build may add measures that do not block. All else is as the released build has it. */
async function expectSameVerdicts(directory, ...args) {
  const [old, now] = await Promise.all([OLD_CLI, CLI].map(cli => measureWith(cli, directory, ...args)))
  expect(now).toMatchObject({ code: old.code, conclusion: old.conclusion, verdicts: old.verdicts })
  expect(Object.keys(now.verdicts).filter(id => !(id in old.verdicts) && now.verdicts[id].blocks)).toEqual([])
  return old
}

async function record(cli, space, values) {
  space.write(reports(values))
  expect((await measureWith(cli, space.directory, '--record')).stderr).not.toMatch(/history|not recorded/)
}

besideReleased('beside the released build', () => {
  test('the examples give the same ids, values and verdicts', async () => {
    const space = workspace()
    cpSync(path.join(ROOT, 'examples'), space.at('examples'), { recursive: true })
    const { verdicts } = await expectSameVerdicts(space.directory, '--config', 'examples/sparkgate.yml')
    expect(Object.keys(verdicts)).toEqual(expect.arrayContaining(['checkout', 'orphans', 'matching', 'orders']))
  })

  test('a history that it wrote gives the same baselines and verdicts', async () => {
    const space = workspace({ 'sparkgate.yml': CONFIG })
    for (const ms of [100, 104]) await record(OLD_CLI, space, { ms })
    expect((await expectSameVerdicts(space.directory)).conclusion).toBe('success')

    space.write(reports({ failed: 1, covered: 6, ms: 150 }))
    expect((await expectSameVerdicts(space.directory)).verdicts).toMatchObject({
      'tests.failed': { value: 1, blocks: true },
      'coverage.lines': { value: 60, baseline: 90, blocks: true },
      load: { history: [100, 104, 150], blocks: true }
    })
  })

  test('both builds take turns in writing one history', async () => {
    const space = workspace({ 'sparkgate.yml': CONFIG })
    for (const [at, cli] of [CLI, OLD_CLI, CLI, OLD_CLI].entries()) await record(cli, space, { ms: 100 + at })
    const { verdicts } = await expectSameVerdicts(space.directory)
    expect(verdicts.load.history).toEqual([100, 101, 102, 103, 103])
  })

  test('it reads and appends to a history with items and runner-noise, and leaves the items alone', async () => {
    const space = workspace({ 'sparkgate.yml': CONFIG.replace('10%', 'runner-noise') })
    await record(CLI, space, { failed: 1 })
    const items = () => readdirSync(space.at('.sparkgate/series/default/main/items'), { recursive: true })
    const stored = items()
    expect(stored).toContainEqual(expect.stringContaining('tests.jsonl'))

    space.write({ 'sparkgate.yml': CONFIG })
    await record(OLD_CLI, space, { ms: 101 })
    const { verdicts } = await expectSameVerdicts(space.directory)
    expect([verdicts.load.history, items()]).toEqual([[100, 101, 101], stored])
  })

  test("the two actions share a history branch, a comment and each other's result files", async () => {
    const { push, open, check, origin, github, scores } = await project()
    const bundles = [OLD_ACTION, undefined]
    for (const [at, bundle] of bundles.entries()) {
      const run = { sha: origin.commit('main'), runId: at + 1 }
      const shard = await push({ ...run, bundle, score: 80 + at, inputs: { mode: 'measure' } })
      const inputs = { mode: 'report', results: 'results/*' }
      const report = await push({ ...run, bundle: bundles[1 - at], files: artifacts(shard), inputs })
      expect([report.code, report.warnings]).toEqual([0, []])
    }
    expect(scores()).toEqual([80, 81])

    const pull = open()
    for (const bundle of [...bundles, OLD_ACTION]) {
      const { code, measures } = await check(pull, { bundle, score: 70, attempt: 2 })
      expect([code, measures.score.baseline, github.comments.length]).toEqual([1, 81, 1])
    }
  })
})
