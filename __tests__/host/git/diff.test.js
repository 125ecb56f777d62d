import { rmSync } from 'node:fs'
import fc from 'fast-check'
import { isAdded, placeAtHead, renamesOf } from '../../../src/core/diff.js'
import { readWorkingDiff } from '../../../src/host/git/diff-working.js'
import { fetchDiff } from '../../../src/host/git/diff.js'
import { remoteWithToken } from '../../../src/host/git/remote.js'
import { commitTree } from '../../support/commits.js'
import { gitIn } from '../../support/github/origin.js'
import { project } from '../../support/github/project.js'
import { TOKENS } from '../../support/github/server.js'
import { workspace } from '../../support/workspace.js'

const text = lines => lines.map(line => `${line}\n`).join('')
const numbered = (name, count) => Array.from({ length: count }, (_, at) => `${name} ${at + 1}`)
const addedLines = (change, count) => numbered('', count).flatMap((_, at) => (isAdded(change, at + 1) ? at + 1 : []))

/** A pull request from `base` to `head`, whose test merge with `main` is `merge`, checked out one commit deep. */
async function pullRequest({ base, main = base, head, merge = head }) {
  const { github, origin } = await project()
  const first = commitTree(origin.folder, 'refs/heads/main', base)
  const commits = {
    base: commitTree(origin.folder, 'refs/heads/main', main, [first]),
    head: commitTree(origin.folder, 'refs/pull/1/head', head, [first])
  }
  commits.measured = commitTree(origin.folder, 'refs/pull/1/merge', merge, [commits.base, commits.head])
  const { directory } = workspace()
  origin.checkOut(commits.measured, directory)
  const fetch = ({ token = TOKENS.readOnly, from = directory } = {}) =>
    fetchDiff(remoteWithToken(`${github.url}/octo/app.git`, token, false), from, commits)
  return { github, origin, commits, directory, fetch }
}

test('changed lines agree with plain git diff on generated edits', async () => {
  const line = fc.constantFrom('a', 'b', 'c', '', '}', '++ b/x', '@@ -1 +1 @@', 'diff --git a b', 'x\r@@ -1 +9 @@')
  const pairs = fc.sample(fc.tuple(fc.array(line, { size: 'medium' }), fc.array(line)), { seed: 1, numRuns: 150 })
  const edits = pairs.map(([old, fresh], at) => [
    old,
    old.toSpliced(at % 7, at % 3, ...fresh).toSpliced(-at % 5, at % 2)
  ])
  const side = at => Object.fromEntries(edits.map((edit, index) => [`f${index}`, text(edit[at])]))
  const { fetch, origin, commits } = await pullRequest({ base: side(0), head: side(1) })
  const expected = {}
  let [file, number] = ['', 0]
  for (const one of origin.git('diff', '-U0', '--output-indicator-new=>', commits.base, commits.measured).split('\n')) {
    if (one.startsWith('+++ b/')) file = one.slice(6)
    else if (one.startsWith('@@')) number = Number(/\+(\d+)/.exec(one)[1])
    else if (one.startsWith('>')) (expected[file] ??= []).push(number++)
  }
  const actual = [...(await fetch()).files].map(([name, change]) => [name, addedLines(change, 200)])
  expect(Object.fromEntries(actual.filter(([, lines]) => lines.length > 0))).toEqual(expected)
  expect(Object.keys(expected).length).toBeGreaterThan(100)
})

test('renames are followed, any name is kept, and the checkout is left as it was', async () => {
  const [moved, odd] = [numbered('moved', 10), 'süß "a" b/-x\t.js']
  const { fetch, directory } = await pullRequest({
    base: { 'old name.js': text(moved), 'gone.js': 'gone\n', [odd]: 'a\n', 'utf16.cs': 'a\0' },
    head: { 'né.js': text(moved.with(3, 'new')), 'empty.js': '', [odd]: 'a\nb', 'utf16.cs': 'b\0' }
  })
  const before = gitIn(directory, ['count-objects', '-v'])
  const diff = await fetch()
  expect([...diff.files.values()]).toEqual([
    { path: 'empty.js', previous: null, isDeleted: false, hunks: [] },
    { path: 'gone.js', previous: 'gone.js', isDeleted: true, hunks: [] },
    { path: 'né.js', previous: 'old name.js', isDeleted: false, hunks: [{ start: 4, added: 1, removed: 1 }] },
    { path: odd, previous: odd, isDeleted: false, hunks: [{ start: 2, added: 1, removed: 0 }] },
    { path: 'utf16.cs', previous: 'utf16.cs', isDeleted: false, hunks: null }
  ])
  expect([...renamesOf(diff)]).toEqual([['old name.js', 'né.js']])
  expect(gitIn(directory, ['count-objects', '-v'])).toBe(before)
})

describe('where the base branch changed and renamed the same file', () => {
  const lines = numbered('line', 30)
  const byMain = some => ['x', 'y', 'z', ...some.toSpliced(9, 1)]
  const edited = lines.toSpliced(20, 0, 'new')
  const sides = {
    base: { 'a.js': text(lines) },
    main: { 'b.js': text(byMain(lines)) },
    head: { 'a.js': text(edited) },
    merge: { 'b.js': text(byMain(edited)) }
  }

  test("lines are the merge's, and each leads to the same text in the head", async () => {
    const diff = await (await pullRequest(sides)).fetch()
    expect(addedLines(diff.files.get('b.js'), 40)).toEqual([23])
    const places = byMain(edited).map((_, at) => placeAtHead(diff, { path: 'b.js', line: at + 1 }))
    expect(places.map(place => place && edited[place.line - 1])).toEqual([null, null, null, ...byMain(edited).slice(3)])
    expect(places[22]).toEqual({ path: 'a.js', line: 21 })
  })

  test('a job with no checkout, a lost connection and an old proxy give the same', async () => {
    const { fetch, github, origin } = await pullRequest(sides)
    const diff = await fetch()
    expect(await fetch({ from: workspace().directory })).toEqual(diff)
    github.fail('git fetch', 'drop')
    expect(await fetch()).toEqual(diff)
    origin.speaksOldProtocol = true
    expect(await fetch()).toEqual(diff)
  })

  test('a refused token is a problem that names the permission, and not the token', async () => {
    const problem = await (await pullRequest(sides)).fetch({ token: 'ghs_wrong' }).catch(error => error)
    expect(problem.message).toContain('contents: read')
    expect(problem.detail).not.toContain('ghs_wrong')
  })
})

test('the working tree is compared with where it left the named branch, whatever git is set to', async () => {
  const space = workspace()
  const git = (...args) => gitIn(space.directory, args)
  git('init', '--quiet')
  const files = { 'src/a.js': text(numbered('a', 9)), 'src/b.js': 'b\n', 'src/c.js': 'c\n' }
  const first = commitTree(space.directory, 'refs/heads/topic', files)
  commitTree(space.directory, 'refs/heads/trunk', { ...files, 'src/b.js': 'later\n' }, [first])
  git('checkout', '--quiet', 'topic')
  for (const key of ['diff.relative', 'diff.mnemonicPrefix']) git('config', key, 'true')
  git('config', 'color.diff', 'always')
  space.write({ 'src/a.js': text(numbered('a', 9).with(4, 'new')), 'src/b.js': 'b\n', 'src/new.js': 'new\n' })
  rmSync(space.at('src/c.js'))
  const diff = await readWorkingDiff(space.at('src'), 'trunk')
  expect([diff.base, ...diff.files.keys()]).toEqual([first, 'src/a.js', 'src/c.js', 'src/new.js'])
  expect(['src/a.js', 'src/new.js'].map(name => addedLines(diff.files.get(name), 5))).toEqual([[5], [1, 2, 3, 4, 5]])
  await expect(readWorkingDiff(space.directory, '--output=x')).rejects.toThrow('git knows no commit "--output=x"')
})
