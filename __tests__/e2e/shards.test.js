import { readFileSync } from 'node:fs'
import { istanbul } from '../formats/pages/coverage.js'
import { source } from '../support/change.js'
import { codeProject } from '../support/code-project.js'
import { artifacts, project } from '../support/github/project.js'
import { junitOf, lcovOf } from '../support/reports.js'
import { workspace } from '../support/workspace.js'

const count = (rule = '') => `score: { files: report.html, select: b, combine: sum, better: lower, ${rule} }`

/** A workflow of shards and a job that reports. `next` starts another run of it, on a new commit. */
async function sharded() {
  const world = await project()
  const history = workspace().directory
  let run = { runId: 0 }
  const next = () => (run = { runId: run.runId + 1, sha: world.origin.commit('main'), checkout: null })
  next()
  const shard = (number, { inputs, ...options }) =>
    world.push({
      ...run,
      matrix: number && { number },
      ...options,
      inputs: { mode: 'measure', suite: 'unit', measures: options.files ? '' : count(), ...inputs }
    })
  const report = async (shards, { files, inputs } = {}) =>
    world.push({
      ...run,
      files: { ...artifacts(...(await Promise.all(shards))), ...files },
      inputs: { mode: 'report', results: 'results/**/*.json', 'history-dir': history, ...inputs }
    })
  return { shard, report, next }
}

describe('a result file', () => {
  test('names its run, commit and shard', async () => {
    const { shard } = await sharded()
    const { result, sha } = await shard(null, { score: 1, inputs: { shard: 'api' } })
    expect(result.origin).toMatchObject({ run: '1', commit: sha, shard: 'api' })
  })

  test('of another run is refused, and nothing is stored', async () => {
    const { shard, report, next } = await sharded()
    const stale = await shard(1, { score: 1, attempt: 2 })
    next()
    const run = await report([stale, shard(1, { score: 90 })])
    expect(run.errors).toEqual([expect.stringMatching(/written by another run.*runner\.temp/)])
    expect(run.summary).toContain('was not recorded')
  })

  test('of 10,000 JUnit files is accepted', async () => {
    const { shard, report } = await sharded()
    const folder = 'services/billing/invoice-generation/build/test-results/integrationTest'
    const reportOf = at => [
      `${folder}/TEST-com.example.platform.billing.invoicing.adapters.persistence.RecurringInvoiceRepository${at}IntegrationTest.xml`,
      junitOf({ [`t${at}`]: 'passed' }).replace('<testsuite ', '<testsuite time="0.25" ')
    ]
    const files = Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => reportOf(at)))
    const run = await report([shard(1, { files, inputs: { reports: `${folder}/*.xml` } })])
    expect([run.errors, run.measures['tests.total']?.value]).toEqual([[], 10_000])
  })
})

describe('calls of one workflow, of which one is run again', () => {
  const inFolders = runs =>
    Object.fromEntries(runs.map(({ outputs }, at) => [`results/${at}/a.json`, readFileSync(outputs['result-file'])]))
  const calls = (shard, names) =>
    Promise.all([
      shard(null, { score: 6, inputs: { shard: names[0] } }),
      shard(null, { score: 90, inputs: { shard: names[1] } }),
      shard(null, { score: 5, attempt: 2, inputs: { shard: names[1] } })
    ])

  test('keep their sibling by `shard`', async () => {
    const { shard, report } = await sharded()
    expect((await report(await calls(shard, ['api', 'web']))).outputs.values).toBe('{"score":11}')
  })

  test.each([[''], ['same']])('are an error where `shard` is "%s" in all', async name => {
    const { shard, report } = await sharded()
    const run = await report([], { files: inFolders(await calls(shard, [name, name])) })
    expect(run.errors).toEqual([expect.stringContaining('its own `shard`')])
  })
})

describe("the shards' rules", () => {
  const both = (shard, ...rules) =>
    rules.map((rule, at) => shard(at + 1, { score: 4, inputs: { measures: count(rule) } }))

  test('hold at their strictest, whichever file comes first', async () => {
    const { shard, report } = await sharded()
    const run = await report(both(shard, 'green: 20, tolerance: 1, gate: false', 'green: 5, orange: 7, tolerance: 3'))
    expect([run.code, run.measures.score.rules]).toEqual([
      1,
      { better: 'lower', green: 5, orange: 7, tolerances: [{ kind: 'absolute', amount: 1 }], gate: true }
    ])
  })

  test('are an error where neither is the stricter, until the job that reports sets one', async () => {
    const { shard, report } = await sharded()
    const shards = both(shard, 'tolerance: 1', 'tolerance: 5%')
    expect((await report(shards)).errors).toEqual([expect.stringContaining('tolerances of different kinds')])
    expect((await report(shards, { inputs: { measures: 'score: { tolerance: 2 }' } })).code).toBe(0)
  })
})

describe('with known reports', () => {
  const inputs = { reports: 'out/*' }
  const reports = (tests, lines) => ({
    'out/junit.xml': junitOf(tests),
    ...(lines && { 'out/lcov.info': lcovOf({ 'a.js': lines }) })
  })

  test('coverage is the union of the shards, and a test that two of them ran counts once', async () => {
    const { shard, report } = await sharded()
    const run = await report([
      shard(1, { inputs, files: reports({ a: 'passed', b: 'passed' }, 'xxxxx.....') }),
      shard(2, { inputs, files: reports({ b: 'failed', c: 'passed' }, '...xxxxx..') })
    ])
    expect(JSON.parse(run.outputs.values)).toMatchObject({ 'tests.total': 3, 'tests.failed': 1, 'coverage.lines': 80 })
    expect(run.result.details.tests).toMatchObject([{ name: expect.stringMatching(/b$/), status: 'failed' }])
  })

  test('a rule on new failures travels in the files, and is judged on the joined tests', async () => {
    const { shard, report, next } = await sharded()
    const ruled = { ...inputs, measures: 'tests.failed: { gate: false }\ntests.new-failures: { green: 0 }' }
    const all = (...shards) => shards.map((tests, at) => shard(at + 1, { inputs: ruled, files: reports(tests) }))
    await report(all({ a: 'failed' }, { b: 'passed' }))
    next()
    expect((await report(all({ b: 'passed' }, { a: 'failed' }))).code).toBe(0)
    next()
    const run = await report(all({ a: 'failed' }, { b: 'failed' }))
    expect([run.code, run.measures['tests.new-failures']?.color]).toEqual([1, 'red'])
  })

  test('a measure that is gone from one shard is a rule not applied, and one that a shard never had is not', async () => {
    const { shard, report, next } = await sharded()
    const config = { 'sparkgate.yml': 'strict: true\nmeasures:\n  coverage.lines: { green: 50, optional: true }' }
    const all = (...lines) =>
      lines.map((own, at) => shard(at + 1, { inputs, files: { ...config, ...reports({ [at]: 'passed' }, own) } }))
    await report(all('xx..', '..xx', null))
    next()
    expect(await report(all('xx..', '..xx', null))).toMatchObject({ code: 0, errors: [] })
    next()
    const run = await report(all('xx..', null, null))
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(/Line coverage.*only 1 of 2 shards/)]])
  })
})

describe('a rule that only the shards have', () => {
  const unappliedIn = ({ result }) => result.suites[0].unapplied.map(({ id }) => id)

  test('is not applied to a sum that lacks a shard, although the tests of that shard are carried forward', async () => {
    const { shard, report, next } = await sharded()
    const one = name =>
      shard(name, {
        score: 4,
        files: { [`${name}/package.json`]: '{}', [`${name}/junit.xml`]: junitOf({ [name]: 'passed' }) },
        inputs: { measures: count('green: 8'), reports: '*/junit.xml' }
      })
    await report([one('api'), one('web')])
    next()
    const run = await report([one('api')], { files: { 'web/package.json': '{}' } })
    expect([run.measures['tests.total'].value, unappliedIn(run)]).toEqual([2, ['score']])
  })

  test('is not applied to changed lines where no shard has coverage', async () => {
    const { shard, report } = await sharded()
    const inputs = { reports: 'junit.xml', measures: 'coverage.changed: { green: 80 }' }
    const run = await report([shard(1, { inputs, files: { 'junit.xml': junitOf({ a: 'passed' }) } })])
    expect(unappliedIn(run)).toEqual(['coverage.changed'])
  })

  test('follows `coverage.changed` when a second report renames it', async () => {
    const { commitToMain, push } = await codeProject()
    commitToMain({ 'a.js': source('old', 2) })
    const files = {
      'a.js': source('old', 2) + source('new', 2),
      'coverage/lcov.info': lcovOf({ 'a.js': 'xx..' }),
      'coverage/index.html': istanbul({ lines: '55/100' })
    }
    const inputs = { mode: 'measure', reports: 'coverage/*', measures: 'coverage.changed: { green: 80 }' }
    const shard = await push(files, { runId: 1, inputs })
    const reporting = { mode: 'report', results: 'results/*', measures: '' }
    const run = await push({}, { sha: shard.sha, runId: 1, files: artifacts(shard), inputs: reporting })
    expect([run.code, run.measures['lcov/coverage.changed'].color]).toEqual([1, 'red'])
  })

  test.each([
    ['7', 'failure'],
    ['none', 'error']
  ])('holds for a `tests.removed` that is read from a page, which says %s', async (text, conclusion) => {
    const { shard, report } = await sharded()
    const inputs = { reports: 'junit.xml', measures: 'tests.removed: { files: n.txt, better: lower, green: 0 }' }
    const run = await report([shard(1, { inputs, files: { 'junit.xml': junitOf({ a: 'passed' }), 'n.txt': text } })])
    expect(run.outputs.conclusion).toBe(conclusion)
  })
})
