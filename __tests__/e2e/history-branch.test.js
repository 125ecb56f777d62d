import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { execFileSync } from 'node:child_process'
import { createServer } from 'node:https'
import path from 'node:path'
import { gitIn } from '../support/github/origin.js'
import { page, project, projectWith, SCORE } from '../support/github/project.js'
import { TOKENS } from '../support/github/server.js'
import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(name => statSync(path.join(folder, name)).isFile())
  return Object.fromEntries(files.map(name => [name, readFileSync(path.join(folder, name), 'latin1')]))
}

/** A `git` that notes its arguments, and all that its repository holds, before it runs the real one. */
function spyingGit() {
  const spy = workspace()
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
  mkdirSync(spy.at('bin'))
  const script = `#!/bin/sh\necho "$@" >> ${spy.at('log')}\n[ -z "$GIT_DIR" ] || cat "$GIT_DIR/config" >> ${spy.at('log')}\nexec ${real} "$@"\n`
  writeFileSync(spy.at('bin/git'), script, { mode: 0o755 })
  return { env: { PATH: `${spy.at('bin')}${path.delimiter}${process.env.PATH}` }, log: () => spy.read('log') }
}

test('the first push creates an orphan branch, and the next adds one commit to it', async () => {
  const { push, origin, scores, github } = await project()
  const first = await push({ score: 80 })
  const second = await push({ score: 81 })
  expect([first.code, second.code, first.warnings, second.warnings]).toEqual([0, 0, [], []])
  expect(scores()).toEqual([80, 81])
  expect(origin.git('rev-list', '--count', 'sparkgate-history')).toBe('2')
  expect(() => origin.git('merge-base', 'main', 'sparkgate-history')).toThrow()
  expect(second.summary).toContain(`compared with main at ${first.sha.slice(0, 7)} ·`)
  expect(github.apiRequests).toEqual([])
})

test('the checkout is left as it was, and the token reaches no argument, file or log', async () => {
  const { push, origin } = await projectWith(80)
  const [space, temp, spy] = [workspace({ 'report.html': page(81) }), workspace().directory, spyingGit()]
  const sha = origin.commit('main')
  origin.checkOut(sha, space.directory)
  const before = contentsOf(space.directory)
  const run = await push({ sha, space, temp, env: spy.env })
  expect(run.measures.score.baseline).toBe(80)
  expect(contentsOf(space.directory)).toEqual(before)
  expect(readdirSync(temp).filter(name => name.startsWith('sparkgate-git'))).toEqual([])
  expect(spy.log()).toMatch(/--filter=blob:none.*--depth=1/)
  expect(spy.log()).not.toMatch(/^push.*(--force|-f |\+refs)/m)
  const written = [
    spy.log(),
    run.log,
    ...Object.values(contentsOf(temp)),
    origin.git('log', '-p', 'sparkgate-history')
  ].join()
  for (const secret of [TOKENS.job, btoa(`x-access-token:${TOKENS.job}`)]) expect(written).not.toContain(secret)
})

test('20 jobs that record at the same moment on a new branch all keep their run', async () => {
  const { job, origin, scores } = await project()
  const sha = origin.commit('main')
  const numbers = Array.from({ length: 20 }, (_, index) => 100 + index)
  const inputs = { measures: 'score: { files: report.html, select: "#score" }' }
  // Half of them share a series, and the others are legs of a matrix.
  const runs = await Promise.all(
    numbers.map(score => job({ score, sha, checkout: null, inputs, matrix: score % 2 ? { leg: score } : null }))
  )
  expect(runs.flatMap(run => [...run.errors, ...run.warnings])).toEqual([])
  expect(runs.map(run => run.code)).toEqual(numbers.map(() => 0))
  expect(scores().sort()).toEqual(numbers)
}, 900_000)

test.each(['git fetch hello', 'git fetch', 'git push hello', 'git push'])(
  'a writer killed at "%s" leaves the branch whole',
  async moment => {
    const { push, github, origin, scores } = await project()
    await push({ score: 80 })
    let writer
    github.fail(moment, () => writer.kill('SIGKILL'))
    expect((await push({ score: 81, onStart: child => (writer = child) })).code).toBeNull()
    const next = await push({ score: 82 })
    expect([next.code, next.warnings]).toEqual([0, []])
    expect(scores().filter(score => score !== 81)).toEqual([80, 82])
    expect(origin.git('fsck', '--no-dangling')).toBe('')
  }
)

test.each([
  ['git fetch hello', [502, 'Bad Gateway']],
  ['git fetch', 'drop'],
  ['git push', [500, 'Oops']],
  ['git push', 'drop'],
  ['git push', 'lose']
])('after "%s" meets %j the run is stored once, quietly', async (moment, fault) => {
  const { push, github, scores } = await projectWith(80)
  github.fail(moment, fault, fault === 'lose' ? 1 : 2)
  const run = await push({ score: 81 })
  expect([run.code, run.warnings, run.measures.score.baseline]).toEqual([0, [], 80])
  expect(scores()).toEqual([80, 81])
})

test('an outage of git that outlasts five tries is sat out', async () => {
  const { push, github, scores } = await projectWith(80)
  github.fail('git fetch hello', [503, 'Unavailable'], 6)
  expect([(await push({ score: 81 })).warnings, scores()]).toEqual([[], [80, 81]])
})

test('other services are told not to build the branch', async () => {
  const { origin } = await projectWith(80)
  expect(origin.git('log', '--format=%s', 'sparkgate-history')).toMatch(/^\[skip ci\] Record/)
  expect(JSON.parse(origin.git('show', 'sparkgate-history:vercel.json'))).toEqual({ git: { deploymentEnabled: false } })
})

test('a git that ignores settings in its environment is named as too old', async () => {
  const { push } = await project()
  const old = workspace()
  const script = `#!/bin/sh\n[ "$1" = --version ] && exec echo git version 2.25.1\nunset GIT_CONFIG_COUNT\nPATH="\${PATH#*:}" exec git "$@"\n`
  writeFileSync(old.at('git'), script, { mode: 0o755 })
  const run = await push({ score: 80, env: { PATH: `${old.directory}:${process.env.PATH}` } })
  expect(run.errors).toEqual([expect.stringMatching(/git 2\.25\.1 is too old.*2\.31/)])
})

test('a private CA is named, for git and for the API', async () => {
  const { open, check } = await projectWith(80)
  const keys = workspace()
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -keyout key -out cert'
  execFileSync('openssl', request.split(' '), { cwd: keys.directory, stdio: 'ignore' })
  const server = createServer({ key: keys.read('key'), cert: keys.read('cert') })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  const url = `https://127.0.0.1:${server.address().port}`
  const env = { GITHUB_SERVER_URL: url, GITHUB_API_URL: `${url}/api/v3` }
  const run = await check(open(), { score: 80, env }).finally(() => server.close())
  expect(run.warnings).toEqual([
    expect.stringContaining('GIT_SSL_CAINFO'),
    expect.stringContaining('NODE_EXTRA_CA_CERTS')
  ])
})

test('a ruleset is not fought, and the warning says what to change', async () => {
  const { push, github, origin } = await project()
  origin.hook(
    'pre-receive',
    'echo "error: GH013: Repository rule violations found for refs/heads/sparkgate-history." >&2; exit 1'
  )
  const run = await push({ score: 80 })
  expect(run.code).toBe(0)
  expect(run.warnings).toEqual([expect.stringMatching(/not recorded.*ruleset.*Exclude the branch/)])
  expect(github.requests.filter(name => name === 'git push')).toHaveLength(1)
})

test('a token without contents: write is tried once, and the gate still fails a red run', async () => {
  const { push, github } = await project()
  const run = await push({ score: 10, inputs: { token: TOKENS.readOnly } })
  expect(run.code).toBe(1)
  expect(run.warnings).toEqual([expect.stringContaining('`permissions: contents: write`')])
  expect(github.requests.filter(name => name.startsWith('git push'))).toHaveLength(1)
})

test('a name that clashes with another branch is not taken for a lost race', async () => {
  const { push, origin } = await project()
  origin.commit('sparkgate-history/old')
  expect((await push({ score: 80 })).warnings).toEqual([expect.stringContaining('clashes')])
})

test.each([
  ['main', /holds your code/],
  ['gh-pages', /holds something else/],
  ['a b', /not a name that a git branch can have/],
  ['--upload-pack=x', /not a name that a git branch can have/]
])('history-branch: %s is refused', async (name, message) => {
  const { push, origin } = await project()
  origin.commit('gh-pages')
  const sha = origin.commit('main')
  const refs = origin.git('for-each-ref')
  const run = await push({ sha, score: 80, inputs: { 'history-branch': name } })
  expect([run.code, run.outputs.conclusion]).toEqual([1, 'error'])
  expect(run.errors.join()).toMatch(message)
  expect(origin.git('for-each-ref')).toBe(refs)
})

test('history that cannot be fetched is an error for a tolerance, a warning for a bound, and never overwritten', async () => {
  const { push, github, scores } = await projectWith(80)
  github.fail('git fetch hello', [503, 'Unavailable'], Infinity)
  const [tolerant, bounded] = await Promise.all([
    push({ score: 60 }),
    push({ score: 60, inputs: { measures: SCORE.replace(', tolerance: 2', '') } })
  ])
  expect([tolerant.code, tolerant.outputs.conclusion]).toEqual([1, 'error'])
  expect(tolerant.summary).toContain('its tolerance cannot be judged')
  expect([bounded.code, bounded.warnings]).toEqual([0, [expect.stringContaining('cannot be read')]])
  expect(scores()).toEqual([80])
})

test('without git the message names history-dir, and history-dir works', async () => {
  const { push } = await project()
  const env = { PATH: workspace().directory }
  expect((await push({ score: 80, env })).errors.join()).toMatch(/git is not on PATH.*history-dir/)
  const inputs = { 'history-dir': workspace().directory }
  await push({ score: 80, env, inputs })
  expect((await push({ score: 81, env, inputs })).result.baseline).toMatchObject({ match: 'exact' })
})

test('a server that knows no filters works all the same', async () => {
  const { push, origin, scores } = await project()
  origin.git('config', 'uploadpack.allowFilter', 'false')
  await push({ score: 80 })
  expect((await push({ score: 81 })).warnings).toEqual([])
  expect(scores()).toEqual([80, 81])
})

test('a server that gives out no single files works all the same', async () => {
  const { push, origin, scores } = await projectWith(80)
  origin.speaksOldProtocol = true
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'false')
  const runs = await Promise.all([push({ score: 81 }), push({ score: 81 })])
  expect(runs.map(({ code, warnings }) => [code, warnings])).toEqual([
    [0, []],
    [0, []]
  ])
  expect(scores()).toEqual([80, 81, 81])
})

test("the command line reads and writes origin's branch, with the repository's own credentials", async () => {
  const { push, origin, github, scores } = await project()
  const { sha } = await push({ score: 80 })
  const clone = workspace({ 'report.html': page(70), 'sparkgate.yml': `measures:\n  ${SCORE}` })
  origin.checkOut(sha, clone.directory)
  gitIn(clone.directory, ['switch', '--quiet', '-c', 'topic'])
  gitIn(clone.directory, ['commit', '--quiet', '--allow-empty', '-m', 'Work'])
  gitIn(clone.directory, ['remote', 'add', 'origin', `${github.url}/octo/app.git`])
  gitIn(clone.directory, [
    'config',
    'http.extraheader',
    `Authorization: basic ${btoa(`x-access-token:${TOKENS.person}`)}`
  ])
  const flags = ['--history-branch', 'sparkgate-history', '--suite', 'test']
  const verdict = await measure(clone, flags)
  expect([verdict.code, verdict.measures.score.baseline, verdict.result.baseline.commit]).toEqual([1, 80, sha])
  expect(scores()).toEqual([80])
  await measure(clone, [...flags, '--record'])
  expect([scores('/main/'), scores('/topic/')]).toEqual([[80], [70]])
})
