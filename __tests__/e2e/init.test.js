import { existsSync, rmSync } from 'node:fs'
import { parse } from 'yaml'
import { istanbul } from '../formats/pages/coverage.js'
import { benchmarkDotNet, gatling, lighthouse } from '../formats/pages/performance.js'
import { pytestHtml } from '../formats/pages/tests.js'
import { measure, run, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const CONFIG = '.github/sparkgate.yml'
const WORKFLOW = '.github/workflows/sparkgate.yml'

test('the config reads what was found, also with every example rule switched on, and on the next run', async () => {
  const space = workspace({
    'coverage/index.html': istanbul(),
    'coverage/src/index.html': istanbul({ folder: 'src' }),
    "out/it's #1 [x].html": pytestHtml({ passed: 2 }),
    'load/sim-20260105100000000/index.html': gatling([5, 5, 0, 9, 9]),
    'lh.html': lighthouse(),
    'b.html': benchmarkDotNet(['Method', 'Mean'], ['a: "b" #c', '1 ms'])
  })
  const discovered = await measure(space)
  const { code, stdout } = await sparkgate(space, ['init'])
  expect([code, stdout]).toEqual([0, expect.stringContaining(`Wrote ${CONFIG}.\nWrote ${WORKFLOW}.`)])
  expect(await measure(space)).toMatchObject({ code: 0, values: discovered.values })

  space.write({ [CONFIG]: space.read(CONFIG).replaceAll('\n  # ', '\n  ') })
  expect(Object.keys(parse(space.read(CONFIG)).measures).length).toBeGreaterThan(10)
  rmSync(space.at('load'), { recursive: true })
  space.write({ 'load/sim-20260106110000000/index.html': gatling([7, 7, 0, 9, 9]) })
  expect(await measure(space)).toMatchObject({ code: 0, values: { 'load.requests': 7 } })
})

test('the workflow goes at the top of the repository, with the permissions and the branch', async () => {
  const space = workspace({ 'apps/web/report.html': pytestHtml({ passed: 1 }) })
  await run('git', ['init', '--quiet', '--initial-branch', 'trunk'], { cwd: space.directory })
  const inside = { cwd: space.at('apps/web') }
  expect((await sparkgate(space, ['init'], inside)).code).toBe(0)
  expect(parse(space.read(WORKFLOW))).toMatchObject({
    on: { push: { branches: ['trunk'] }, pull_request: null },
    permissions: { contents: 'write', 'pull-requests': 'write' },
    jobs: {
      sparkgate: {
        steps: [
          { uses: 'actions/checkout@v7' },
          { uses: 'OWNER/sparkgate@v1', with: { 'working-directory': 'apps/web' } }
        ]
      }
    }
  })
  expect(await measure(space, [], inside)).toMatchObject({ code: 0, values: { 'tests.total': 1 } })
})

test('it overwrites nothing, and adds no second config', async () => {
  const space = workspace({ 'a.html': istanbul(), 'sparkgate.yaml': '# mine\n' })
  expect((await sparkgate(space, ['init'])).stdout).toMatch(/Kept sparkgate\.yaml/)
  space.write({ [WORKFLOW]: '# also mine\n' })
  expect(await sparkgate(space, ['init'])).toMatchObject({ code: 2, stderr: expect.stringMatching(/exist already/) })
  expect([space.read('sparkgate.yaml'), space.read(WORKFLOW), existsSync(space.at(CONFIG))]).toEqual([
    '# mine\n',
    '# also mine\n',
    false
  ])
})

test('with no report it writes nothing, and says where it looked', async () => {
  const space = workspace({ 'README.md': '' })
  expect(await sparkgate(space, ['init'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no known HTML report/)
  })
  expect(existsSync(space.at('.github'))).toBe(false)
})
