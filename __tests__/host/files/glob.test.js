import { symlinkSync } from 'node:fs'
import { findFiles } from '../../../src/host/files/glob.js'
import { workspace } from '../../support/workspace.js'

const namesOf = async (patterns, directory) => (await findFiles(patterns, directory)).names

const NAMES = [
  'a.html', 'B.HTML', 'c.htm', '.hidden.html', 'out/Run (1).html', 'out/Run (2).html', 'out/r[1].html', 'out/r1.html',
  'out/a+b $x.txt', 'app/[id]/index.html', 'out [new]/x.html', 'отчёт/Cafe\u0301 1.html', 'node_modules/x/index.html',
  '.reports/index.html', 'out/folder.html/inner.txt', '!odd.html'
] // prettier-ignore
const space = workspace(Object.fromEntries(NAMES.map(name => [name, '1'])))

test.each([
  [['a.html', './a.html'], ['a.html']],
  [['?.html'], ['B.HTML', 'a.html']],
  [['B.html'], ['B.HTML']],
  [['?.{html,htm}'], ['B.HTML', 'a.html', 'c.htm']],
  [['*.html', '!a.html', '!*odd*'], ['B.HTML']],
  [['!odd.html'], ['!odd.html']],
  [['.h*'], ['.hidden.html']],
  [['out\\Run (*).html'], ['out/Run (1).html', 'out/Run (2).html']],
  [['.\\out\\r1.html'], ['out/r1.html']],
  [['out/r[1].html'], ['out/r[1].html']],
  [['out/r[0-9].html'], ['out/r1.html']],
  [['out/a+b $*'], ['out/a+b $x.txt']],
  [['out/f*.html'], []],
  [['out/@(r1|r2).html'], ['out/r1.html']],
  [['app/[id]/*.html', 'out [new]/*'], ['app/[id]/index.html', 'out [new]/x.html']],
  [['*/[id]/index.html'], ['app/[id]/index.html']],
  [['отчёт/Café 1.html'], ['отчёт/Cafe\u0301 1.html']],
  [['отчёт/Café *.html'], ['отчёт/Cafe\u0301 1.html']],
  [['**/Café *.html'], ['отчёт/Cafe\u0301 1.html']],
  [['{app/*,.reports}/index.html'], ['.reports/index.html', 'app/[id]/index.html']],
  [['app/**'], ['app/[id]/index.html']],
  [['out/r[!1].html', 'out/r{1..3}.html'], ['out/r1.html']],
  [['**/index.html'], ['app/[id]/index.html']],
  [['.reports/*.html', 'node_modules/*/index.html'], ['.reports/index.html', 'node_modules/x/index.html']],
  [['missing.html', 'missing/*.html', 'a.html/*'], []]
])('%j', async (patterns, expected) => expect(await namesOf(patterns, space.directory)).toEqual(expected)) // prettier-ignore

test('takes absolute paths and paths above the folder', async () => {
  expect(await namesOf([space.at('?.htm'), '../a.html'], space.at('out'))).toEqual(['../a.html', '../c.htm'])
})

test('refuses braces that multiply without end', async () => {
  await expect(findFiles(['{a,b}'.repeat(40)], space.directory)).rejects.toThrow('more than 1000 paths')
})

test('gets through folders that all link to each other', async () => {
  const folders = Array.from({ length: 15 }, (_, n) => `d${n}`)
  const maze = workspace(Object.fromEntries(folders.map(folder => [`${folder}/x.html`, '1'])))
  for (const from of folders) for (const to of folders) symlinkSync(`../${to}`, maze.at(from, to))
  expect(await namesOf(['**/*.html'], maze.directory)).toEqual(folders.map(folder => `${folder}/x.html`).sort())
})

test('follows symbolic links, finds each file once, and gets out of loops', async () => {
  const linked = workspace({ 'out/a/x.html': '1', 'elsewhere/y.html': '1' })
  const links = {
    'out/more': '../elsewhere',
    'out/self.html': 'self.html',
    'out/gone.html': 'nowhere',
    'out/z.html': 'a/x.html'
  }
  for (let n = 0; n < 12; n++) Object.assign(links, { [`out/a/up${n}`]: '..', [`out/a/here${n}`]: '.' })
  for (const [name, target] of Object.entries(links)) symlinkSync(target, linked.at(name))
  expect(await namesOf(['out/**/*.html'], linked.directory)).toEqual(['out/a/x.html', 'out/more/y.html', 'out/z.html'])
  expect(await namesOf(['out/*.html'], linked.directory)).toEqual(['out/z.html'])
})
