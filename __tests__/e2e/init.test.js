import { existsSync, rmSync } from 'node:fs'
import { parse } from 'yaml'
import { benchmarkDotNet, gatling, lighthouse } from '../formats/pages/performance.js'
import { pytestHtml } from '../formats/pages/tests.js'
import { junit } from '../formats/pages/test-data.js'
import { istanbul, LCOV } from '../formats/pages/coverage.js'
import { measure, ROOT, run, sparkgate } from '../support/run.js'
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
    stderr: expect.stringMatching(/no known report/)
  })
  expect(existsSync(space.at('.github'))).toBe(false)
})

const npm = (name, script = name) => ({
  'package.json': JSON.stringify({ scripts: { test: script }, devDependencies: { [name]: '*' } })
})

test.each([
  [
    'Jest',
    { ...npm('jest'), 'package-lock.json': '{}' },
    /^npm ci\nnpm test -- --coverage --json --outputFile=jest\.json$/
  ],
  ['Jest behind a linter', npm('jest', 'eslint . && jest'), /^npm install\nnpx jest --coverage/],
  ['Vitest', npm('vitest'), /coverage-v8@.*\nnpm test -- --coverage\.enabled .*junit\.xml$/],
  [
    'pytest',
    { 'requirements.txt': '' },
    /pytest-cov -r requirements\.txt\n.*--junitxml=junit\.xml --cov=\. --cov-report=xml$/
  ],
  ['Go', { 'go.mod': 'module a' }, /^go test -json -coverprofile=cover\.out/],
  ['Maven', { 'pom.xml': '<project/>' }, /^mvn .*prepare-agent test .*:report$/],
  ['Gradle', { 'build.gradle': "plugins { id 'jacoco' }", gradlew: '' }, /^\.\/gradlew .*test jacocoTestReport$/],
  ['.NET', { 'Shop.sln': '' }, /^dotnet test --logger trx --collect/]
])('a %s project with no report yet gets its steps, in a workflow that GitHub parses', async (_, files, commands) => {
  const space = workspace(files)
  const { code, stdout } = await sparkgate(space, ['init'])
  expect([code, stdout]).toEqual([0, expect.stringMatching(/OWNER is the GitHub account[^]*require the check/)])
  const { steps } = parse(space.read(WORKFLOW)).jobs.sparkgate
  expect(steps.flatMap(step => step.run ?? []).join('\n')).toMatch(commands)
  expect(steps.at(-1).if).toBe('${{ !cancelled() }}')
  expect(parse(space.read(CONFIG))).toMatchObject({ strict: true, measures: { 'coverage.changed': { green: 80 } } })
  space.write({ 'files.json': JSON.stringify([{ name: WORKFLOW, content: space.read(WORKFLOW) }]) })
  const parsed = await run(process.execPath, [`${ROOT}/__tests__/support/parse-workflows.js`, space.at('files.json')])
  expect(JSON.parse(parsed.stdout)).toEqual([])
})

test('data files are found by their content, and the config passes its first run', async () => {
  const space = workspace({ 'out/a.xml': junit(2), 'out/b.info': LCOV })
  expect((await sparkgate(space, ['init'])).code).toBe(0)
  expect(parse(space.read(CONFIG)).reports).toEqual(['out/a.xml', 'out/b.info'])
  expect(await measure(space, ['--record'])).toMatchObject({ code: 0, values: { 'tests.total': 2 } })
})

test('reports that are given as arguments are the ones named', async () => {
  const space = workspace({ 'out/a.xml': junit(2), 'other.xml': junit(5, 1, 'other') })
  expect((await sparkgate(space, ['init', 'out/*.xml'])).code).toBe(0)
  expect(await measure(space)).toMatchObject({ code: 0, values: { 'tests.total': 2 } })
})
