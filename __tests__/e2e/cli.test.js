import { cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import stringWidth from 'string-width'
import { gitIn } from '../support/github/origin.js'
import { NETWORK_ENV } from '../support/nodes.js'
import { ROOT, run, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const PACKAGE = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
const demo = (env, ...flags) =>
  sparkgate({ directory: ROOT }, ['--config', 'examples/sparkgate.yml', ...flags], { env })

test('the demo exits 0, and shows each colour, sparklines and reruns', async () => {
  const { code, stdout } = await run('npm', ['run', '--no-update-notifier', 'demo'], { cwd: ROOT })
  expect(code).toBe(0)
  for (const sign of ['🔴', '🟠', '🟢', '🔵', '⚪', '▁', '█', '↳']) expect(stdout).toContain(sign)
})

test('the table is aligned, and coloured unless NO_COLOR is set', async () => {
  const [coloured, plain] = await Promise.all([demo({ FORCE_COLOR: '1' }), demo({ FORCE_COLOR: '1', NO_COLOR: '1' })])
  expect([coloured.code, coloured.stdout.includes('\u001b[31m'), plain.stdout.includes('\u001b')]).toEqual([
    1,
    true,
    false
  ])
  const starts = plain.stdout
    .split('\n')
    .filter(line => /[▁█]/.test(line))
    .map(line => stringWidth(line.slice(0, line.search(/[▁-█]/))))
  expect(starts).toEqual(Array(4).fill(starts[0]))
})

test('the JSON has every field of the contract, with null for what is absent', async () => {
  const result = JSON.parse((await demo({}, '--format', 'json')).stdout)
  expect(result).toMatchObject({ version: 1, conclusion: 'failure', baseline: null })
  expect(result.measures.at(-1)).toMatchObject({
    ...{ id: 'accessibility', title: 'Accessibility issues', value: null, unit: null, display: null, color: 'grey' },
    ...{ baseline: null, delta: null, history: [], sparkline: '', reasons: [], error: null, files: [] }
  })
  expect(result.measures[0].reasons).toEqual(['Checkout p95 rose 247 ms (60.5%) to 655 ms; 10% is allowed.'])
})

test.each([
  [['--fail-on', 'blue']],
  [['--recrod']],
  [['--history-dir', 'a', '--history-branch', 'b']],
  [['gone.html']],
  [[]]
])('%j exits 2', async args => {
  const { code, stderr } = await sparkgate(workspace(), args)
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: /)])
})

test.each(['a tarball', 'a git URL'])('installed from %s, it runs', async source => {
  const space = workspace({
    'user/package.json': '{}',
    'user/a.html': '<b>7</b>',
    'user/sparkgate.yml': 'measures: { m: { files: a.html, select: b } }'
  })
  const npm = async (cwd, ...args) => {
    const { code, stdout, stderr } = await run('npm', [...args, '--prefer-offline', '--no-audit'], {
      cwd,
      env: NETWORK_ENV
    })
    if (code !== 0) throw new Error(stderr)
    return stdout.trim().split('\n').at(-1)
  }
  for (const name of ['package.json', ...PACKAGE.files])
    cpSync(path.join(ROOT, name), space.at('copy', name), { recursive: true })
  for (const args of [
    ['init', '--quiet'],
    ['add', '.'],
    ['commit', '--quiet', '-m', 'Copy']
  ])
    gitIn(space.at('copy'), args)
  const address =
    source === 'a tarball' ? space.at('copy', await npm(space.at('copy'), 'pack')) : `git+file://${space.at('copy')}`
  await npm(space.at('user'), 'install', address)
  const installed = (...args) => run(space.at('user/node_modules/.bin/sparkgate'), args, { cwd: space.at('user') })
  expect((await installed('--version')).stdout).toBe(`${PACKAGE.version}\n`)
  expect(await installed('--record')).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/m +7/) })
})
