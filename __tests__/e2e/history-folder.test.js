import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { gitIn } from '../support/github/origin.js'
import { measure, ROOT } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const SEGMENT = '.sparkgate/series/default/main/runs/000/000000.jsonl'
const MARKER = '.sparkgate/sparkgate-history.json'
const config = keys => ({ 'sparkgate.yml': `measures:\n  m: { files: a.html, select: b, better: lower, ${keys} }` })

function project(keys = 'tolerance: 10%') {
  const space = workspace(config(keys))
  const run = (text, ...flags) => {
    space.write({ 'a.html': `<b>${text}</b>` })
    return measure(space, flags)
  }
  return { space, run }
}

test('the folder is written only with --record, and red runs are recorded too', async () => {
  const { space, run } = project()
  expect((await run(100)).measures.m.color).toBe('blue')
  expect(existsSync(space.at('.sparkgate'))).toBe(false)
  await run(100, '--record')
  expect((await run(120, '--record')).code).toBe(1)
  expect((await run(121)).measures.m).toMatchObject({
    color: 'green',
    baseline: 120,
    delta: 1,
    history: [100, 120, 121],
    sparkline: '▁██'
  })
})

test('suites and branches have their own series, and a branch falls back on main', async () => {
  const { run } = project()
  await run(1, '--record')
  await run(2, '--record', '--suite', '../Other: suite')
  await run(3, '--record', '--branch', 'release/1')
  const baseline = async (...flags) => (await run(9, ...flags)).measures.m.baseline
  expect([
    await baseline(),
    await baseline('--suite', '../Other: suite'),
    await baseline('--branch', 'release/1'),
    await baseline('--branch', 'new')
  ]).toEqual([1, 2, 3, 1])
})

test('in a repository the working tree is compared with HEAD, and a named commit with its parent', async () => {
  const { space, run } = project()
  const git = (...args) => gitIn(space.directory, args)
  git('init', '--quiet', '--initial-branch=trunk')
  for (const value of [10, 20, 30]) {
    git('commit', '--quiet', '--allow-empty', '-m', `Make it ${value}`)
    await run(value, '--record', '--commit', 'HEAD')
  }
  expect((await run(31)).result.baseline).toMatchObject({
    commit: git('rev-parse', 'HEAD'),
    branch: 'trunk',
    match: 'exact'
  })
  expect((await run(21, '--record', '--commit', 'HEAD~')).measures.m.history).toEqual([10, 21])
  expect((await run(31)).measures.m.history).toEqual([10, 21, 30, 31])
})

test('processes that record at once all keep their run', async () => {
  const space = workspace(
    Object.fromEntries(
      Array.from({ length: 8 }, (_, index) => [
        `${index}.yml`,
        `measures:\n  m: { files: ${index}.yml, match: 'files: (\\d)' }`
      ])
    )
  )
  const runs = await Promise.all(
    Array.from({ length: 8 }, (_, index) => measure(space, ['--record', '--config', `${index}.yml`]))
  )
  expect(runs.map(({ stderr }) => stderr).join('')).toBe('')
  expect((await measure(space, ['--config', '0.yml'])).measures.m.history.slice(0, -1).sort()).toEqual([
    0, 1, 2, 3, 4, 5, 6, 7
  ])
})

test('a write that was cut short is read as done, and finished by the next', async () => {
  const { space, run } = project()
  await run(1, '--record')
  const before = space.read(SEGMENT)
  await run(2, '--record')
  space.write({
    '.sparkgate/unfinished-write.json': JSON.stringify([[SEGMENT.replace('.sparkgate/', ''), space.read(SEGMENT)]]),
    [SEGMENT]: before
  })
  expect((await run(3, '--record')).measures.m.history).toEqual([1, 2, 3])
  expect([(await run(4)).measures.m.history, readdirSync(space.at('.sparkgate'))]).toEqual([
    [1, 2, 3, 4],
    ['series', 'sparkgate-history.json']
  ])
})

test.each([
  ['a newer version', MARKER, text => text.replace('1', '2'), /format version 2.*Update Sparkgate/],
  ['no marker', MARKER, () => null, /sparkgate-history.json is damaged: it is missing/],
  ['a cut line', SEGMENT, text => text.slice(0, -9), /000000.jsonl:2 is damaged/],
  ['an empty file', SEGMENT, () => '', /000000.jsonl is damaged: it is empty/],
  ['a merge conflict', SEGMENT, text => `<<<<<<< ours\n${text}`, /000000.jsonl:1 is damaged/],
  ['a value that is text', SEGMENT, text => text.replace('[100]', '["100"]'), /values.0 is missing or not valid/]
])(
  'history with %s is an error for a tolerance, else a warning, and stays as it is',
  async (_, file, change, message) => {
    const { space, run } = project()
    await run(100, '--record')
    const text = change(space.read(file))
    if (text === null) rmSync(space.at(file))
    else space.write({ [file]: text })
    const segment = space.read(SEGMENT)
    expect(await run(500, '--record', '--fail-on', 'never')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message)
    })
    space.write(config('green: 600'))
    expect(await run(500, '--record')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^warning: The history in the folder .sparkgate cannot be read/)
    })
    expect([space.read(SEGMENT), existsSync(space.at(file)) ? space.read(file) : null]).toEqual([segment, text])
  }
)

test('history survives Windows line ends and a byte-order mark', async () => {
  const { space, run } = project()
  await run(100, '--record')
  for (const file of [MARKER, SEGMENT]) space.write({ [file]: `\ufeff${space.read(file).replaceAll('\n', '\r\n')}` })
  expect(await run(101, '--record')).toMatchObject({ stderr: '', measures: { m: { baseline: 100 } } })
})

test('a changed unit is converted, or the comparison is declined', async () => {
  const { space, run } = project('unit: ms, tolerance: 10%')
  await run('1.5 s', '--record')
  space.write(config('unit: s, tolerance: 100ms'))
  expect(await run('1700 ms')).toMatchObject({ code: 1, measures: { m: { history: [1.5, 1.7] } } })
  space.write(config('unit: KiB, tolerance: 10%'))
  expect(await run('9 KiB')).toMatchObject({
    stderr: expect.stringContaining('its history is in ms, which does not convert to KiB'),
    measures: { m: { baseline: null } }
  })
})

test('a run that could not read a measure does not wipe out its baseline', async () => {
  const { space, run } = project()
  space.write({ 'sparkgate.yml': `${space.read('sparkgate.yml')}\n  other: { files: a.html, select: b, pick: count }` })
  await run(100, '--record')
  await run('n/a', '--record')
  expect(await run(200)).toMatchObject({ code: 1, measures: { m: { baseline: 100 } } })
})

test('ids such as __proto__ and ../x are measures like any other', async () => {
  const ids = ['__proto__', 'constructor', '../x', 'CON', 'con', '.git']
  const entries = ids.map(id => `  "${id}": { files: "a 2026-01-01.html", dated: true, select: b }`)
  const space = workspace({
    'in/sparkgate.yml': `measures:\n${entries.join('\n')}`,
    'in/a 2026-01-01.html': '<b>1</b>'
  })
  const run = await measure({ directory: space.at('in') }, ['--record', '--suite', '../..', '--branch', '../../..'])
  expect([run.stderr, run.result.measures.map(({ id }) => id)]).toEqual(['', ids])
  const files = readdirSync(space.directory, { recursive: true }).filter(name => name.endsWith('2026-01.jsonl'))
  expect(new Set(files.map(name => name.toLowerCase())).size).toBe(ids.length)
  for (const name of files)
    expect(name).toMatch(/^in\/\.sparkgate\/series\/[\w-]+\/[\w-]+\/points\/[\w-]+\/2026-01\.jsonl$/)
})

// Files that a release stored must open in every later one, so this folder is never regenerated.
test('a history of format version 1 opens whole', async () => {
  const space = workspace({
    'sparkgate.yml':
      'measures:\n  m: { files: a.html, select: b, unit: ms }\n  d: { files: "d 2026-02-01.html", dated: true, select: b }',
    'a.html': '<b>40</b>',
    'd 2026-02-01.html': '<b>3</b>'
  })
  cpSync(path.join(ROOT, '__tests__/stored/history-v1'), space.at('.sparkgate'), { recursive: true })
  const run = await measure(space, ['--record'])
  expect([run.stderr, run.measures.m.history, run.measures.d.history]).toEqual([
    'warning: Rules are looser than at the baseline: m (bounds, tolerance), d (tolerance).\n',
    [10, 21, 30, 40],
    [1, 2, 3]
  ])
})
