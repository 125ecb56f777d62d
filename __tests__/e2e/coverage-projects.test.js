import { readFileSync } from 'node:fs'
import { codeProject, coverOf, fileIn, filesIn, without } from '../support/code-project.js'
import { TOKENS } from '../support/github/server.js'

// Everyday pull requests, with the reports that Jest and Vitest wrote. A folder of __tests__/projects holds what differs from base.

const treeOf = (project, change = 'base', deleted = /^$/) =>
  without(without({ ...filesIn(`${project}/base`), ...filesIn(`${project}/${change}`) }, deleted), /^pages\//)
const outcomeOf = ({ result, measures }) => [result.conclusion, coverOf(measures['coverage.lines'])]
const testsWith = ({ result }, wanted) =>
  result.details.tests.filter(({ status, change }) => [status, change].includes(wanted))
const placesOf = tests => tests.map(({ file, line }) => `${file}:${line}`)
const annotatedPlaces = ({ log }) =>
  [...log.matchAll(/^::error .*?file=([^,]+),line=(\d+)/gm)].map(([, file, line]) => `${file}:${line}`).sort()

async function withBase(files, lines) {
  const world = await codeProject()
  expect(outcomeOf(await world.push(files))).toEqual(['success', lines])
  return world
}

describe('a Jest project', () => {
  const start = () => withBase(treeOf('jest'), '65 of 70')

  test('untested code is blocked, and its lines are named, also with a read-only token', async () => {
    const run = await (await start()).pull(treeOf('jest', 'pr-untested'), { inputs: { token: TOKENS.readOnly } })
    expect([...outcomeOf(run), coverOf(run.measures['coverage.changed'])]).toEqual(['failure', '66 of 79', '1 of 9'])
    expect(run.result.details.files[0]).toMatchObject({
      ...{ path: 'src/cart.js', covered: 12, total: 21, baseline: { covered: 11, total: 12 }, carried: false },
      uncoveredChanged: '21-22,24-26,28-29,31'
    })
    expect(run.summary).toMatch(/src\/cart\.js.*21-22.*24-26.*28-29.*31/)
    expect(run.log).toMatch(/^::warning .*file=src\/cart\.js,line=21,endLine=22/m)
  })

  test('the same holds with the pages as the only report', async () => {
    const withPages = change => ({
      ...without(treeOf('jest', change), /^coverage\//),
      ...Object.fromEntries(
        Object.entries(filesIn(`jest/${change}/pages`)).map(([name, text]) => [`coverage/${name}`, text])
      )
    })
    const run = await (await withBase(withPages('base'), '65 of 70')).pull(withPages('pr-untested'))
    expect([...outcomeOf(run), coverOf(run.measures['coverage.changed'])]).toEqual(['failure', '66 of 79', '1 of 9'])
    expect(fileIn(run, 'src/cart.js').uncoveredChanged).toBe('21-22,24-26,28-29,31')
  })

  test('broken tests are blocked, and placed', async () => {
    const run = await (await start()).pull(treeOf('jest', 'pr-broken'))
    expect(outcomeOf(run)).toEqual(['failure', '65 of 70'])
    expect(placesOf(testsWith(run, 'new'))).toEqual(
      expect.arrayContaining(['test/tax.test.js:3', 'test/tax.test.js:9'])
    )
    expect(annotatedPlaces(run)).toEqual(['test/tax.test.js:3', 'test/tax.test.js:9'])
  })

  test('deleting half of the tests is no improvement', async () => {
    const run = await (await start()).pull(treeOf('jest', 'pr-half-tests', /(?:cart|coupons|shipping)\.test/))
    expect([run.result.conclusion, run.measures['tests.removed'].value]).toEqual(['failure', 12])
    expect(run.measures['coverage.lines'].value).toBeGreaterThan(run.measures['coverage.lines'].baseline)
    expect(run.summary).toMatch(/No longer measured.*src\/cart\.js, src\/coupons\.js, src\/shipping\.js/)
  })

  test('deleting covered code passes, and the summary says why', async () => {
    const run = await (await start()).pull(treeOf('jest', 'pr-dead-code', /legacy/))
    expect(outcomeOf(run)).toEqual(['success', '50 of 55'])
    expect(run.summary).toMatch(/only covered code was deleted/i)
  })

  test('a new file that no report lists is named, with the likely cause', async () => {
    const run = await (await start()).pull(treeOf('jest', 'pr-untested-new-file'))
    expect(outcomeOf(run)).toEqual(['success', '65 of 70'])
    expect(run.summary).toMatch(/src\/refund\.js.*collectCoverageFrom/)
  })
})

describe('a Vitest monorepo', () => {
  const start = () => withBase(treeOf('monorepo'), '94 of 104')
  const ranOnly = (name, files) => without(files, new RegExp(`^packages/(?!${name}/)\\w+/(?:coverage|junit)`))
  const untested = treeOf('monorepo', 'pr-untested')

  test.each([
    ['every package', untested],
    ['only its own package', ranOnly('checkout', untested)]
  ])('untested code is blocked where %s ran', async (_, files) => {
    const run = await (await start()).pull(files)
    expect([...outcomeOf(run), coverOf(run.measures['coverage.changed'])]).toEqual(['failure', '95 of 117', '1 of 13'])
    expect(run.result.details.files[0].path).toBe('packages/checkout/src/cart.js')
  })

  test('a change to a package whose report is missing is an error', async () => {
    const run = await (await start()).pull(ranOnly('core', untested))
    expect(run.result.conclusion).toBe('error')
    expect(run.errors.join()).toMatch(
      /packages\/checkout\/coverage\/lcov\.info.*missing.*packages\/checkout\/src\/cart\.js/
    )
  })

  test('broken tests are blocked, and placed', async () => {
    const run = await (await start()).pull(treeOf('monorepo', 'pr-broken'))
    expect(outcomeOf(run)).toEqual(['failure', '94 of 104'])
    expect(placesOf(testsWith(run, 'new')).sort()).toEqual(
      [10, 4].map(line => `packages/core/test/tax.test.js:${line}`)
    )
    expect(annotatedPlaces(run)).toEqual([10, 4].map(line => `packages/core/test/tax.test.js:${line}`))
  })

  test('deleting half of the tests is blocked, and the files that lost cover come first', async () => {
    const run = await (await start()).pull(treeOf('monorepo', 'pr-half-tests', /(?:cart|tax|shipping)\.test/))
    expect([...outcomeOf(run), run.measures['tests.removed'].value]).toEqual(['failure', '50 of 104', 12])
    const moved = run.result.details.files.slice(0, 3).map(({ path }) => path.split('/').at(-1))
    expect(moved.sort()).toEqual(['cart.js', 'shipping.js', 'tax.js'])
  })

  test('deleting covered code passes', async () => {
    const run = await (await start()).pull(treeOf('monorepo', 'pr-dead-code', /legacy/))
    expect(outcomeOf(run)).toEqual(['success', '72 of 82'])
  })

  test('packages that did not run are carried forward, on main too', async () => {
    const { push, pull } = await start()
    const withDocs = text => ({ ...treeOf('monorepo'), 'README.md': text, 'packages/export/README.md': text })
    const runs = [await push(ranOnly('core', withDocs('one'))), await pull(ranOnly('checkout', withDocs('two')))]
    for (const run of runs) {
      const { 'tests.total': total, 'tests.removed': removed } = run.measures
      expect([...outcomeOf(run), total.value, removed.value]).toEqual(['success', '94 of 104', total.baseline, 0])
      expect(run.result.details.files.filter(({ carried }) => carried)).toHaveLength(4)
      expect(run.summary).toMatch(/carried forward.*packages\/export/)
    }
  })
})

test('two shards are merged by a job that has only their result files', async () => {
  const { open, check, push, commitToMain } = await codeProject()
  const sources = without(treeOf('jest'), /^coverage|^junit/)
  async function inShards(change, run) {
    const results = {}
    for (const shard of ['leg1', 'leg2']) {
      const report = { 'coverage/lcov.info': filesIn(`shards/${change}/${shard}`)['lcov.info'] }
      const { outputs } = await run(report, {
        matrix: { shard },
        inputs: { mode: 'measure', suite: 'unit', measures: '' }
      })
      results[`reports/${shard}.json`] = readFileSync(outputs['result-file'], 'utf8')
    }
    return run(results, { checkout: null, inputs: { mode: 'report', results: 'reports/*.json' } })
  }
  const sha = commitToMain(sources)
  expect(outcomeOf(await inShards('base', (files, options) => push(files, { sha, runId: 1, ...options })))).toEqual([
    'success',
    '65 of 70'
  ])
  const pull = open({ ...sources, 'src/money.js': sources['src/money.js'].replace(/\n.*return.*/, '$& // in cents') })
  const run = await inShards('pr-adds-a-test', (files, options) => check(pull, files, { runId: 2, ...options }))
  expect([...outcomeOf(run), coverOf(run.measures['coverage.changed'])]).toEqual(['success', '65 of 70', '1 of 1'])
})
