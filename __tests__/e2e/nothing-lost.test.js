import { chmodSync, cpSync } from 'node:fs'
import path from 'node:path'
import { projectWith } from '../support/github/project.js'
import { localProject } from '../support/local.js'
import { junitOf } from '../support/reports.js'
import { CLI, measure, run as runProcess, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const CONFIG = 'measures:\n  m: { files: m.txt, better: lower, tolerance: 10% }'
const SERIES = '.sparkgate/series/default/main'
const SEGMENT = `${SERIES}/runs/000/000000.jsonl`
const linesIn = text =>
  text
    .trim()
    .split('\n')
    .map(line => JSON.parse(line))

/** The environment of a process that runs `code` first, with `fs` at hand: a way to bring about a fault. */
function preloading(code) {
  const script = workspace({ 'fault.cjs': `const fs = require('node:fs')\n${code}` })
  return { NODE_OPTIONS: `--require ${JSON.stringify(script.at('fault.cjs'))}` }
}

/** Permissions do not hold for root, so root runs the command line as nobody, from a copy that nobody can read. */
function runUnprivileged(space, args, options) {
  if (process.getuid() !== 0) return sparkgate(space, args, options)
  const copy = workspace()
  cpSync(path.dirname(CLI), copy.directory, { recursive: true })
  for (const { directory } of [copy, space]) chmodSync(directory, 0o755)
  return runProcess(process.execPath, [copy.at('cli.js'), ...args], { cwd: space.directory, uid: 65534, ...options })
}

describe('what a newer release stored', () => {
  const rules = { better: 'lower', tolerances: [{ kind: 'seasonal', weeks: 4 }], review: true }
  const NEWER = [
    { event: 'deploy', time: '2026-01-01T00:00:00Z' },
    { measures: [{ id: 'm', title: 'm', rules, combine: 'median', owner: null }], schema: 2 },
    { time: '2026-01-02T00:00:00.000Z', values: [100], colors: 'b', runner: { cores: [] } },
    { note: 'the last line' }
  ]

  test('is called newer, compared with, and kept by a new run and by a rename', async () => {
    const { space, record } = localProject(CONFIG)
    await record({ 'm.txt': '100' })
    space.write({ [SEGMENT]: NEWER.map(line => `${JSON.stringify(line)}\n`).join('') })
    const { code, stderr } = await record({ 'm.txt': '200' })
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^warning: .* from a newer release/)])
    expect(linesIn(space.read(SEGMENT)).slice(0, 4)).toEqual(NEWER)

    await sparkgate(space, ['history', 'rename', 'm', 'n', '--yes'])
    const renamed = JSON.parse(JSON.stringify(NEWER).replaceAll('"m"', '"n"'))
    expect(linesIn(space.read(SEGMENT)).slice(0, 4)).toEqual(renamed)
  })

  test('is kept among dated points', async () => {
    const { space, record } = localProject("measures:\n  m: { files: 'm-*.txt', dated: true }")
    const month = `${SERIES}/points/m/2026-03.jsonl`
    await record({ 'm-2026-03-02.txt': '1' })
    const [head, point] = linesIn(space.read(month))
    const newer = [{ ...head, zone: 'UTC' }, { ...point, samples: [1, 1] }, { holiday: '2026-03-03' }]
    space.write({ [month]: newer.map(line => JSON.stringify(line)).join('\n') })
    await record({ 'm-2026-03-04.txt': '2' })
    expect(linesIn(space.read(month))).toEqual([...newer, expect.objectContaining({ value: 2 })])
  })
})

test('a writer that stalls until another takes its lock overwrites nothing, and still stores its run', async () => {
  const { space, record, run } = localProject(CONFIG)
  await record({ 'm.txt': '1' })
  space.write({ 'm.txt': '3' })
  const env = preloading(`
    const write = fs.writeFileSync
    fs.writeFileSync = (...args) => {
      fs.writeFileSync = write
      if (!fs.existsSync('stalled')) {
        write('stalled', '')
        write('m.txt', '2')
        fs.utimesSync('.sparkgate/.lock', 0, 0)
        require('node:child_process').spawnSync(process.execPath, process.argv.slice(1))
      }
      return write(...args)
    }`)
  await measure(space, ['--record'], { env })
  expect((await run({ 'm.txt': '4' })).measures.m.history).toEqual([1, 2, 3, 4])
})

test('a failed clean-up does not change the verdict', async () => {
  const { push } = await projectWith(80)
  const env = preloading(`fs.rmSync = () => { throw Object.assign(new Error('busy'), { code: 'EBUSY' }) }`)
  expect(await push({ score: 81, env })).toMatchObject({ code: 0, outputs: { conclusion: 'success' } })
})

const whereModesHold = process.platform === 'win32' ? describe.skip : describe

whereModesHold('without permission', () => {
  test('a folder that a named glob cannot list is an error, unless it is left out', async () => {
    const space = workspace({
      'out/a/junit.xml': junitOf({ a: 'passed' }),
      'out/b/junit.xml': junitOf({ b: 'failed' })
    })
    chmodSync(space.at('out/b'), 0)
    const refused = await runUnprivileged(space, ['out/**/junit.xml'])
    space.write({ 'sparkgate.yml': "reports:\n  - files: ['out/**/junit.xml', '!out/b/**']" })
    const excluded = await runUnprivileged(space, [])
    chmodSync(space.at('out/b'), 0o755)
    expect([refused.code, refused.stderr, excluded.code]).toEqual([
      2,
      expect.stringContaining('out/b/ cannot be listed'),
      0
    ])
  })

  test('a read-only history folder is not waited for', async () => {
    const { space, record } = localProject(CONFIG)
    await record({ 'm.txt': '1' })
    chmodSync(space.at('.sparkgate'), 0o555)
    // Waiting for the lock would take two minutes.
    const { code, stderr } = await runUnprivileged(space, ['--record'], { timeout: 45_000 })
    chmodSync(space.at('.sparkgate'), 0o755)
    expect([code, stderr]).toEqual([0, expect.stringMatching(/not recorded.*cannot be written \(EACCES\)/)])
  })
})
