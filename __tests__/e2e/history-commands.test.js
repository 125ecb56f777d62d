import { existsSync, readdirSync } from 'node:fs'
import { gitIn, Origin } from '../support/github/origin.js'
import { page, project, SCORE } from '../support/github/project.js'
import { TOKENS } from '../support/github/server.js'
import { benchmarkData, exportOf, seriesOf } from '../support/histories.js'
import { CLI, measure, run, sparkgate } from '../support/run.js'
import { DATED_FILES, must } from '../support/site.js'
import { workspace } from '../support/workspace.js'

const MEASURES = [
  { id: 'score', title: 'Score', value: at => 1000 + at },
  { id: 'size', unit: 'KiB', value: at => at / 2 }
]
const HISTORY = exportOf(
  seriesOf({ count: 450, measures: MEASURES }),
  seriesOf({ suite: 'web', count: 2, measures: MEASURES })
)
const FILES = { 'history.json': HISTORY, 'report.html': page(5000), 'sparkgate.yml': `measures:\n  ${SCORE}` }

/** A workspace with an empty history in a folder, or on a branch of a bare repository. */
function emptyStore(kind, files = FILES) {
  const space = workspace(files)
  const origin = kind === 'branch' ? new Origin(workspace().directory) : null
  if (origin) {
    gitIn(space.directory, ['init', '--quiet', '--initial-branch=main'])
    gitIn(space.directory, ['remote', 'add', 'origin', `file://${origin.folder}`])
  }
  const flags = origin ? ['--history-branch', 'kept'] : []
  const history = async (...args) => (await must(space, 'history', ...args, ...flags)).stdout
  const paths = () =>
    origin
      ? origin.git('ls-tree', '-r', '--name-only', 'kept').split('\n')
      : readdirSync(space.at('.sparkgate'), { recursive: true })
  return { space, origin, flags, history, paths }
}

async function filledStore(kind) {
  const store = emptyStore(kind)
  await store.history('import', 'history.json')
  return store
}

describe.each(['folder', 'branch'])('in a %s', kind => {
  test('import adds once, list shows it, and either export gives the same history elsewhere', async () => {
    const { history } = emptyStore(kind)
    expect(await history('import', 'history.json')).toMatch(
      /^default on main: gains 450 runs \("score", "size"\)\nweb on main: gains 2 runs .*\nChanged/
    )
    expect(await history('import', 'history.json')).toMatch(/^Nothing to change/)
    expect((await history('list', '--suite', 'web')).split('\n')).toEqual([
      'web on main: 2 runs and 2 measures',
      '  Measure  Points  First       Last        Value',
      '  score         2  2025-01-01  2025-01-02  🔵 1,001',
      '  size          2  2025-01-01  2025-01-02  🔵 0.5 KiB',
      ''
    ])
    const [json, csv] = await Promise.all([history('export'), history('export', '--format', 'csv')])
    expect(csv.split('\n')[3]).toMatch(/^default,main,score,2025-01-02T09:30:00.000Z,1001,,blue,/)
    for (const text of [json, csv]) {
      const other = emptyStore('folder', { saved: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le') })
      await other.history('import', 'saved')
      expect(await other.history('export')).toBe(json)
    }
  })

  test('rename shows what it would do, and does it with --yes', async () => {
    const { history, paths, origin } = await filledStore(kind)
    const before = await history('export')
    expect(await history('rename', 'size', '../weight')).toBe(
      'default on main: the measure "size" becomes "../weight" in 450 runs\n' +
        'web on main: the measure "size" becomes "../weight" in 2 runs\nNothing was changed. Add --yes to do this.\n'
    )
    expect(await history('export')).toBe(before)
    await history('rename', 'size', '../weight', '--yes')
    await history('rename', 'web', '__proto__', '--yes')
    const { series } = JSON.parse(await history('export'))
    expect(series).toEqual(
      expect.arrayContaining(
        JSON.parse(before.replaceAll('"size"', '"../weight"').replace('"web"', '"__proto__"')).series
      )
    )
    expect([series.length, paths().filter(name => /web|size/.test(name))]).toEqual([2, []])
    if (!origin) return
    expect(origin.git('show', 'kept:README.md').match(/^## .*/gm)).toEqual([
      '## default on main',
      '## \\_\\_proto\\_\\_ on main'
    ])
    expect(paths().filter(name => name.endsWith('.svg'))).toHaveLength(4)
  })

  test('prune takes by age, measure and suite, and what stays is a whole series', async () => {
    const { history, paths, space, flags } = await filledStore(kind)
    const byAge = ['prune', '--before', '2025-05-01', '--suite', 'default']
    expect(await history(...byAge)).toBe(
      'default on main: loses 120 runs, and keeps 330 runs\nNothing was changed. Add --yes to do this.\n'
    )
    await history(...byAge, '--yes')
    await history('prune', '--measure', 'size', '--yes')
    await history('prune', '--suite', 'web', '--yes')
    expect(JSON.parse(await history('list', '--format', 'json')).series).toMatchObject([
      { suite: 'default', runs: 330, measures: [{ id: 'score', points: 330, first: '2025-05-01', value: 1449 }] }
    ])
    expect(paths().flatMap(name => /\d+(?=\.jsonl)|web|size/.exec(name) ?? [])).toEqual([
      '000000',
      '000001',
      '000002',
      '000003'
    ])
    expect((await measure(space, flags)).measures.score.baseline).toBe(1449)
  })
})

test('the next run finds its baseline among imported runs, however far back, after a prune too', async () => {
  const { push, origin } = await project()
  const commits = [origin.commit('main'), origin.commit('main')]
  const runs = Array.from({ length: 450 }, (_, at) => [{ name: 'score', value: 100 + at, unit: '' }])
  const space = workspace({ 'data.js': benchmarkData({ Benchmark: runs }, Object.assign([], { 130: commits[1] })) })
  gitIn(space.directory, ['init', '--quiet', '--initial-branch=main'])
  gitIn(space.directory, ['remote', 'add', 'origin', `file://${origin.folder}`])
  const flags = ['--history-branch', 'sparkgate-history', '--suite', 'test']
  await must(space, 'history', 'import', 'data.js', ...flags)
  await must(space, 'history', 'prune', '--before', '2025-04-01', '--yes', ...flags)
  const { measures, summary } = await push({ score: 230 })
  expect([measures.score.baseline, summary]).toEqual([
    230,
    expect.stringContaining(`compared with main at ${commits[1].slice(0, 7)} ·`)
  ])
})

test("with --as-report a benchmark report's next run is compared with the imported ones", async () => {
  const benches = value => [{ name: 'fib', value, unit: 'ns/iter' }]
  const space = workspace({
    'data.js': benchmarkData({ B: [benches(2000)] }),
    'out.json': JSON.stringify(benches(3000))
  })
  await must(space, 'history', 'import', 'data.js', '--as-report')
  expect((await measure(space, ['out.json'])).measures['benchmark/fib']).toMatchObject({
    value: 0.003,
    baseline: 0.002
  })
})

test.each([
  [['prune', '--suite', 'test'], [81], 'score'],
  [['prune', '--measure', 'score'], [81], 'score'],
  [['rename', 'score', 'points'], [80, 81], 'points']
])('a run that is recorded during %j is not lost', async (args, left, id) => {
  const { push, origin, github, scores, historyFiles } = await project()
  const ref = 'refs/heads/sparkgate-history'
  await push({ score: 80 })
  await push({ score: 81 })
  const newer = origin.git('rev-parse', ref)
  origin.git('update-ref', ref, `${newer}^`)
  github.fail('git push hello', () => origin.git('update-ref', ref, newer))
  const space = workspace()
  gitIn(space.directory, ['init', '--quiet'])
  gitIn(space.directory, ['remote', 'add', 'origin', `${github.url}/octo/app.git`])
  gitIn(space.directory, [
    'config',
    'http.extraheader',
    `Authorization: basic ${btoa(`x-access-token:${TOKENS.person}`)}`
  ])
  await must(space, 'history', ...args, '--yes', '--history-branch', 'sparkgate-history')
  expect([scores(), origin.git('rev-parse', `${ref}^`)]).toEqual([left, newer])
  expect(historyFiles().filter(name => name.endsWith('.svg'))).toEqual([`badges/test/main/${id}.svg`])
})

test('dated points are renamed, and pruned a whole day at a time', async () => {
  const { history, space } = emptyStore('folder', DATED_FILES)
  await must(space, '--record')
  expect(await history('rename', 'total', 'sum', '--yes')).toContain('in 1 run and 7 dated points')
  expect(await history('prune', '--before', '2016-06-02T08:30', '--measure', 'sum', '--yes')).toContain(
    'loses 1 dated point of "sum"'
  )
  expect(JSON.parse(await history('list', '--format', 'json')).series[0].measures).toMatchObject([
    { id: 'orphans', points: 7 },
    { id: 'sum', points: 2, value: 7 }
  ])
})

test('a rename joins what was recorded under the new name already, and prune counts age back from now', async () => {
  const { history, space } = await filledStore('folder')
  space.write({ 'sparkgate.yml': `measures:\n  ${SCORE.replace('score:', 'points:')}` })
  await must(space, '--record', '--suite', 'site')
  expect(await history('rename', 'web', 'site', '--yes')).toContain('web on main joins site on main, with 2 runs')
  expect(await history('rename', 'score', 'points', '--suite', 'site', '--yes')).toContain(
    '"score" joins "points" in 2 runs'
  )
  expect((await measure(space, ['--suite', 'site'])).measures.points.history).toEqual([1000, 1001, 5000, 5000])
  expect(await history('prune', '--older-than', '4w', '--suite', 'site')).toContain('loses 2 runs, and keeps 1 run')
})

test('what cannot be done is named, and changes nothing', async () => {
  const { history, space } = await filledStore('folder')
  await history('rename', 'web', 'size', '--yes')
  const before = await history('export')
  const refusals = [
    ['prune --yes', 'Say what to prune'],
    ['prune --older-than 6m --yes', '"6m" is not an age'],
    ['prune --before 01/02/2025 --yes', 'is not a date such as'],
    ['prune --measure scor --yes', 'no measure "scor". Did you mean "score"?'],
    ['prune --suite nope --yes', 'It has default on main, size on main.'],
    ['rename scor x --yes', 'no measure or suite "scor". Did you mean "score"?'],
    ['rename score size --yes', 'have different values for the same run'],
    ['rename size x --yes', 'is both a measure and a suite. Add --kind'],
    ['import nope.csv', 'nope.csv: the file does not exist.'],
    ['import history.json --suite x', '--suite must be one of those in the file: "default", "web".'],
    ['export --history-dir none', 'There is no history in the folder none.'],
    ['prune --suite a --yes --history-dir none', 'There is no history in the folder none.']
  ]
  for (const [args, message] of refusals) {
    const { code, stderr } = await sparkgate(space, ['history', ...args.split(' ')])
    expect([args, code, stderr]).toEqual([args, 2, expect.stringContaining(message)])
  }
  expect([await history('export'), existsSync(space.at('none'))]).toEqual([before, false])
})

test('a damaged history is not rewritten', async () => {
  const { space } = await filledStore('folder')
  const segment = '.sparkgate/series/default/main/runs/000/000001.jsonl'
  space.write({ [segment]: '{"cut' })
  const { code, stderr } = await sparkgate(space, ['history', 'prune', '--older-than', '1d', '--yes'])
  expect([code, stderr, space.read(segment)]).toEqual([
    2,
    expect.stringContaining('000001.jsonl:1 is damaged'),
    '{"cut'
  ])
})

test('progress shows on a terminal only, and is wiped', async () => {
  const { space } = await filledStore('folder')
  space.write({ 'terminal.cjs': 'process.stderr.isTTY = true' })
  const options = { cwd: space.directory, env: { TERM: 'xterm' } }
  const { stderr } = await run(process.execPath, ['--require', './terminal.cjs', CLI, 'history', 'export'], options)
  expect(stderr.split('\r\x1b[K')).toEqual([
    '',
    'Opening the folder .sparkgate…',
    'Reading default on main 0%',
    'Reading web on main 0%',
    ''
  ])
  expect((await must(space, 'history', 'export')).stderr).toBe('')
})

test("a dated point that was a run's newest keeps its links, in an export and in the dashboard", async () => {
  const { push, github } = await project()
  const { space, history } = emptyStore('folder', {
    'sparkgate.yml': 'measures: { m: { files: "a *.html", dated: true, select: b } }'
  })
  space.write({ 'a 2026-01-01.html': '<b>1</b>', 'a 2026-01-02.html': '<b>2</b>' })
  const { sha } = await push({ space, runId: 42, inputs: { measures: '', 'history-dir': '.sparkgate' } })
  const url = `${github.url}/octo/app/actions/runs/42`
  const json = await history('export')
  expect(JSON.parse(json).series[0].points.map(point => [point.commit, point.url])).toEqual([
    [undefined, undefined],
    [sha, url]
  ])
  const elsewhere = emptyStore('folder', { 'all.csv': await history('export', '--format', 'csv') })
  await elsewhere.history('import', 'all.csv')
  expect(await elsewhere.history('export')).toBe(json)
  await must(space, 'dashboard', '--out', 'site')
  const scripts = readdirSync(space.at('site'), { recursive: true }).filter(name => name.endsWith('.js'))
  expect(scripts.map(name => space.read(`site/${name}`)).join()).toContain(url)
})
