import path from 'node:path'
import { istanbul } from '../formats/pages/coverage.js'
import { measure, ROOT, run, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const git = (directory, ...args) => run('git', args, { cwd: directory })

test("Jest's whole coverage folder gives the figures of its JSON summary, once", async () => {
  const space = workspace({
    'package.json': '{}',
    'src/sign.js': 'exports.sign = n => {\n  if (n < 0) return -1\n  return 1\n}\n',
    'src/deep/more.js': 'exports.one = () => 1\nexports.two = () => {\n  return 2\n}\n',
    'a.test.js': "test('a', () => { require('./src/sign').sign(1); require('./src/deep/more').one() })"
  })
  const reporters = ['html', 'lcov', 'json-summary'].flatMap(name => ['--coverageReporters', name])
  const jest = path.join(ROOT, 'node_modules/jest/bin/jest.js')
  const made = await run(process.execPath, [jest, '--coverage', '--no-cache', ...reporters], { cwd: space.directory })
  expect(made.code).toBe(0)

  const { total } = JSON.parse(space.read('coverage/coverage-summary.json'))
  const percent = kind => (total[kind].covered * 100) / total[kind].total
  const kinds = ['lines', 'statements', 'branches', 'functions']
  const { code, values } = await measure(space)
  expect([code, values]).toEqual([0, Object.fromEntries(kinds.map(kind => [`coverage.${kind}`, percent(kind)]))])
  expect((await measure(space, ['coverage/lcov.info'])).values['coverage.lines']).toBe(percent('lines'))
  expect((await sparkgate(space)).stdout).toMatch(/istanbul \(coverage\/index\.html\)/)
})

test('tracked reports are skipped, also in a repository inside, and ignored ones are not', async () => {
  const space = workspace({
    '.gitignore': 'coverage\n',
    'coverage/index.html': istanbul(),
    'docs/Café.HTML': istanbul({ lines: '0/9' }),
    'library/old.html': istanbul({ lines: '0/8' })
  })
  for (const [folder, name] of [
    ['.', 'docs'],
    ['library', 'old.html']
  ]) {
    await git(space.at(folder), 'init', '--quiet')
    await git(space.at(folder), 'add', name)
  }
  expect((await measure(space)).values['coverage.lines']).toBe(75)

  const { code, stdout, stderr } = await sparkgate(space, [], { cwd: space.at('docs') })
  expect(code).toBe(2)
  expect(stdout + stderr).toMatch(/no known report.*git tracks \(Café\.HTML\)/)
})
