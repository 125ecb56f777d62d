import { page, project } from '../support/github/project.js'
import { localProject } from '../support/local.js'
import { benchmarksOf, junitOf } from '../support/reports.js'
import { workspace } from '../support/workspace.js'

const TIMES = 'reports: [b.json]\nmeasures:\n  benchmark/*: { tolerance: 5% }'

test('a slowdown against a folder of the same job fails, with no history and no request', async () => {
  const { push, github } = await project()
  const run = await push({ score: 70, inputs: { against: workspace({ 'report.html': page(80) }).directory } })
  expect([run.code, run.measures.score.baseline, run.warnings]).toEqual([1, 80, []])
  expect(github.requests.filter(name => name.startsWith('git'))).toEqual([])
})

test("the folder's items tell new failures from known ones", async () => {
  const { run } = localProject('reports: [junit.xml]')
  const files = {
    'junit.xml': junitOf({ a: 'failed', b: 'failed' }),
    'base/junit.xml': junitOf({ a: 'failed', b: 'passed' })
  }
  const { values, result } = await run(files, '--against', 'base')
  expect([values['tests.new-failures'], result.details?.tests.map(({ change }) => change).sort()]).toEqual([
    1,
    ['known', 'new']
  ])
})

test('a measure that the folder lacks is a rule not applied, and so is one that only the folder has', async () => {
  const files = { 'b.json': benchmarksOf({ a: 1, added: 1 }), 'base/b.json': benchmarksOf({ a: 1, lost: 1 }) }
  const { code, result } = await localProject(TIMES).run(files, '--against', 'base')
  expect([code, result.suites?.[0].unapplied.map(({ id }) => id)]).toEqual([0, ['benchmark/added', 'benchmark/lost']])
})

test('a run that broke in the folder is not compared with', async () => {
  const { run } = localProject('reports: [junit.xml]\nmeasures:\n  tests.passed: { tolerance: 0 }')
  const files = { 'junit.xml': junitOf({ a: 'passed' }), 'base/junit.xml': junitOf({ a: 'skipped' }) }
  const { measures, stderr } = await run(files, '--against', 'base')
  expect([measures['tests.passed']?.baseline, stderr]).toEqual([null, expect.stringContaining('The run in base broke')])
})

test.each([
  ['is not there', 'b.json', 'missing', /no such folder/],
  ['has no report', 'b.json', 'empty', /nothing could be measured there/],
  ['is the working directory', 'b.json', '.', /this is the working directory/],
  ['is read as a part of this run', '**/b.json', 'base', /base.b\.json was read as a report of this run/],
  ['shares a file with this run', 'ABSOLUTE', 'base', /is read for both runs/]
])('a folder that %s is an error', async (_, glob, folder, message) => {
  const { run, space } = localProject(TIMES)
  space.write({
    'sparkgate.yml': TIMES.replace('b.json', JSON.stringify(glob === 'ABSOLUTE' ? space.at('b.json') : glob))
  })
  const files = { 'b.json': benchmarksOf({ a: 9 }), 'base/b.json': benchmarksOf({ a: 1 }), 'empty/notes.md': '' }
  expect(await run(files, '--against', folder)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
})

test('what a page of the folder says reaches the log without secrets', async () => {
  const { push } = await project()
  const against = workspace({ 'report.html': page('hunter-hunter') }).directory
  const { log } = await push({ score: 70, inputs: { against }, env: { DB_PASSWORD: 'hunter-hunter' } })
  expect([log.includes('nothing could be measured there'), log.includes('hunter')]).toEqual([true, false])
})
