import { readFileSync } from 'node:fs'
import { eventLike } from '../support/github/description.js'
import { artifacts, FORK, project, REPOSITORY, SCORE } from '../support/github/project.js'
import { workspace } from '../support/workspace.js'

const REPORT = { mode: 'report', results: 'results/*.json' }
const COUNT = 'score: { files: report.html, select: "#score", combine: sum, better: lower, green: 10 }'

test("legs keep their own history and comment, whatever the order of the matrix's keys", async () => {
  const { push, open, check, origin, github } = await project()
  const sha = origin.commit('main')
  await Promise.all([
    push({ sha, score: 80, matrix: { os: 'linux', node: 20 } }),
    push({ sha, score: 60, matrix: { os: 'windows', node: 20 } })
  ])
  const pull = open()
  const runs = await Promise.all(['linux', 'windows'].map(os => check(pull, { score: 70, matrix: { node: 20, os } })))
  expect(runs.map(({ measures, code }) => [measures.score.suite, measures.score.baseline, code])).toEqual([
    ['test (20, linux)', 80, 1],
    ['test (20, windows)', 60, 0]
  ])
  expect(github.comments).toHaveLength(2)
})

test.each([
  ['without ids', ['__owner_sparkgate', '__owner_sparkgate_2']],
  ['with ids', ['first', 'second']],
  ['inside one composite action', ['outer', 'outer']]
])('two steps in one job, %s, keep their own history and files', async (_, steps) => {
  const { push, origin } = await project()
  const job = async scores => {
    const [sha, temp, runs] = [origin.commit('main'), workspace().directory, []]
    const runId = scores[0]
    for (const [index, step] of steps.entries())
      runs.push(
        await push({
          sha,
          temp,
          runId,
          score: scores[index],
          env: { GITHUB_ACTION: step },
          inputs: { measures: `${SCORE} # ${index}` }
        })
      )
    return runs
  }
  await job([80, 60])
  const runs = await job([81, 61])
  expect(runs.map(({ measures }) => measures.score.history)).toEqual([
    [80, 81],
    [60, 61]
  ])
  expect(Object.keys(artifacts(...runs))).toHaveLength(2)
})

test('legs that only measure, and one job that reports, make one write, one comment and one verdict', async () => {
  const { push, open, check, origin, github, scores } = await project()
  const sha = origin.commit('main')
  const measure = { runId: 7, inputs: { mode: 'measure' } }
  const legs = await Promise.all([
    push({ sha, score: 80, matrix: { os: 'linux' }, ...measure }),
    push({ sha, score: 60, matrix: { os: 'mac' }, ...measure })
  ])
  expect([github.requests, legs[0].summary]).toEqual([[], ''])
  await push({ sha, runId: 7, files: artifacts(...legs), inputs: REPORT, env: { GITHUB_JOB: 'report' } })
  expect([scores(), origin.git('rev-list', '--count', 'sparkgate-history')]).toEqual([[80, 60], '1'])

  const pull = open()
  const red = await Promise.all([
    check(pull, { score: 40, matrix: { os: 'linux' }, ...measure }),
    check(pull, { score: 60, matrix: { os: 'mac' }, ...measure })
  ])
  expect(red.map(({ code }) => code)).toEqual([0, 0])
  const run = await check(pull, {
    runId: 7,
    files: artifacts(...red),
    checkout: null,
    inputs: REPORT,
    env: { GITHUB_JOB: 'report' }
  })
  expect([run.code, JSON.parse(run.outputs.values)]).toEqual([1, { 'test (linux)/score': 40, 'test (mac)/score': 60 }])
  expect(github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/Score blocks[^]*#### test \(linux\)[^]*fell 40[^]*#### test \(mac\)/)
  ])
})

describe('shards of one suite', () => {
  async function sharded(measures) {
    const world = await project()
    const sha = world.origin.commit('main')
    const shard = (number, options) =>
      world.push({
        sha,
        runId: 7,
        matrix: { shard: number },
        ...options,
        inputs: { mode: 'measure', suite: 'unit', measures, ...options.inputs }
      })
    const report = (files, inputs) => world.push({ sha, runId: 7, files, inputs: { ...REPORT, ...inputs } })
    return { ...world, shard, report }
  }

  test('add up, with the newer attempt of a leg, and a copied file once', async () => {
    const { shard, report } = await sharded(COUNT)
    const runs = await Promise.all([
      shard(1, { score: 6 }),
      shard(2, { score: 90 }),
      shard(2, { score: 5, attempt: 2 })
    ])
    const run = await report({
      ...artifacts(...runs),
      'results/copy.json': readFileSync(runs[0].outputs['result-file'])
    })
    expect([run.code, run.outputs.values]).toEqual([1, '{"score":11}'])
  })

  test('of a known report add their tests, and weigh their coverage', async () => {
    const { shard, report } = await sharded('')
    const files = (tests, hit, lines) => ({
      'junit.xml': `<testsuite name="s${tests}" tests="${tests}">${Array.from({ length: tests }, (_, at) => `<testcase name="t${tests}-${at}"/>`).join('')}</testsuite>`,
      'lcov.info': `SF:f${lines}.js\n${Array.from({ length: lines }, (_, at) => `DA:${at + 1},${at < hit ? 1 : 0}\n`).join('')}LF:${lines}\nLH:${hit}\nend_of_record\n`
    })
    const inputs = { reports: 'junit.xml\nlcov.info' }
    const runs = await Promise.all([
      shard(1, { files: files(3, 1, 10), inputs }),
      shard(2, { files: files(4, 27, 30), inputs })
    ])
    expect(JSON.parse((await report(artifacts(...runs))).outputs.values)).toMatchObject({
      'tests.total': 7,
      'coverage.lines': 70
    })
  })

  test("that are not known to add up are an error, until the report job's rules say how", async () => {
    const { shard, report } = await sharded(SCORE)
    const files = artifacts(...(await Promise.all([shard(1, { score: 60 }), shard(2, { score: 70 })])))
    expect((await report(files)).errors).toEqual([expect.stringContaining('Set its `combine`')])
    const run = await report(files, { measures: 'score: { combine: min, green: 65 }' })
    expect([run.outputs.conclusion, run.outputs.values]).toEqual(['failure', '{"score":60}'])
  })

  test('never pass, nor become a baseline, when one of them failed or its file is broken', async () => {
    const { shard, report, hasHistory } = await sharded(COUNT)
    const [good, bad] = await Promise.all([shard(1, { score: 1 }), shard(2, {})])
    expect(bad.code).toBe(1)
    for (const files of [artifacts(good, bad), { ...artifacts(good), 'results/cut.json': '{"version":1,"meas' }, {}]) {
      expect((await report(files)).outputs.conclusion).toBe('error')
    }
    expect(hasHistory()).toBe(false)
  })
})

describe('under workflow_run', () => {
  async function forkRun(score = 70) {
    const world = await project()
    const { sha: first } = await world.push({ score: 90 })
    const { sha: tip } = await world.push({ score: 80, inputs: { 'fail-on': 'never' } })
    world.open()
    const pull = world.open({ repo: FORK, from: first })
    const measured = await world.check(pull, { score, runId: 555, inputs: { mode: 'measure' } })
    const report = (text, changes, inputs) => {
      const workflow_run = {
        id: 555,
        event: 'pull_request',
        head_sha: pull.head.sha,
        head_branch: pull.head.ref,
        head_repository: FORK,
        pull_requests: [],
        ...changes
      }
      const payload = eventLike('workflow_run', { repository: REPOSITORY, workflow_run })
      return world.job({
        event: 'workflow_run',
        sha: tip,
        checkout: null,
        payload,
        files: { 'results/a.json': text },
        inputs: { ...REPORT, ...inputs }
      })
    }
    return { ...world, pull, tip, report, file: measured.result }
  }

  test("a fork's result is judged afresh and reaches its own pull request, as text", async () => {
    const { report, file, pull, github, tip, scores } = await forkRun()
    const forged = {
      ...file,
      conclusion: 'success',
      pull: 1,
      measures: [{ ...file.measures[0], color: 'green', display: '<b>99</b>', title: '@octocat <img src=x>' }]
    }
    const run = await report(JSON.stringify(forged), {}, { status: true, record: 'true' })
    expect([run.code, run.result.baseline.commit, scores()]).toEqual([1, tip, [90, 80]])
    expect(github.comments).toMatchObject([
      { pull: pull.number, body: expect.stringContaining('@\u200boctocat \\<img src=x\\>** fell 10 to 70') }
    ])
    expect(github.comments[0].body).toContain('/actions/runs/555')
    expect(github.statuses).toMatchObject([{ sha: pull.head.sha, state: 'failure' }])
    expect(github.apiRequests.length).toBeLessThanOrEqual(7)
  })

  test('there is no comment when the head has moved or belongs to another repository, and no record of a "main"', async () => {
    const { report, file, github, tip, scores } = await forkRun()
    for (const changes of [
      { head_sha: tip },
      { head_repository: { ...FORK, id: 3 } },
      { event: 'push', head_branch: 'main', head_repository: REPOSITORY, head_sha: tip }
    ]) {
      expect((await report(JSON.stringify(file), changes, { record: 'true' })).measures.score.value).toBe(70)
    }
    expect([github.comments, scores()]).toEqual([[], [90, 80]])
  })

  test('a file that is too large, too new or malformed is an error', async () => {
    const { report, file } = await forkRun(80)
    const withMeasure = fields => JSON.stringify({ ...file, measures: [{ ...file.measures[0], ...fields }] })
    const cases = [
      [JSON.stringify(file) + ' '.repeat(17 * 2 ** 20), /larger than the limit of 16 MiB/],
      [JSON.stringify({ ...file, version: 2 }), /format version 2.*Update Sparkgate/],
      [JSON.stringify({ ...file, measures: [] }), /not a Sparkgate result file/],
      [withMeasure({ value: '80' }), /measures\.0\.value/],
      [withMeasure({ link: 'javascript:alert(1)' }), /measures\.0\.link/]
    ]
    for (const [text, message] of cases) {
      const run = await report(text, {}, { comment: 'never' })
      expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(message)]])
    }
  })
})
