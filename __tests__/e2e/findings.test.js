import { readFileSync } from 'node:fs'
import path from 'node:path'
import { inflateSync } from 'node:zlib'
import { problem } from '../formats/findings/support.js'
import { dependencyCheck, eslintJson, sarif } from '../formats/pages/findings.js'
import { pitFolder, stryker } from '../formats/pages/mutation.js'
import { recorded, source } from '../support/change.js'
import { codeProject } from '../support/code-project.js'

const inputs = { measures: 'lint.new: { green: 0 }' }
const OLD = problem({ message: 'An old secret wording' })
const changesIn = ({ result }) => result.details.findings.map(({ change, file, line }) => `${change} ${file}:${line}`)

test('a pull request may move and rename old problems, and a new one blocks it, named and annotated', async () => {
  const { push, open, check, github, origin } = await codeProject()
  await push({ 'src/a.js': source('old'), 'reports/eslint.json': eslintJson([OLD, { ...OLD, line: 8 }]) }, { inputs })
  expect(() => origin.git('grep', '-q', 'eqeqeq', 'sparkgate-history')).not.toThrow()
  expect(() => origin.git('grep', '-q', 'secret wording', 'sparkgate-history')).toThrow()

  const tree = (...lines) => ({
    'src/b.js': source('added', 2) + source('old'),
    'reports/eslint.json': eslintJson(lines.map(line => ({ ...OLD, file: '/home/runner/work/app/src/b.js', line })))
  })
  const pull = open(tree())
  const moved = await check(pull, tree(5, 10), { inputs })
  expect([moved.code, moved.measures['lint.new'].value]).toEqual([0, 0])

  const third = await check(pull, tree(2, 5, 10), { inputs })
  expect([third.code, changesIn(third)]).toEqual([1, ['new src/b.js:2', 'known src/b.js:5', 'known src/b.js:10']])
  expect(third.log).toMatch(/^::error .*file=src\/b\.js,line=2\b/m)
  const [{ body }] = github.commentsOn(pull.number)
  expect(body).toMatch(new RegExp(`1 new lint problem[^]*eqeqeq.*/blob/${pull.head.sha}/src/b\\.js#L2`))
})

test('shards that overlap count a finding once, and the job that reports compares them', async () => {
  const { commitToMain, push } = await codeProject()
  const scan = (...rules) =>
    sarif(
      rules.map(rule => problem({ rule })),
      { name: 'CodeQL' }
    )
  async function runShards(runId, ...scans) {
    const sha = commitToMain({ 'src/a.js': source(`run${runId}`) })
    const results = {}
    for (const [shard, report] of scans.entries()) {
      const options = { sha, runId, matrix: { shard }, inputs: { mode: 'measure', suite: 'scan', measures: '' } }
      const file = (await push({ 'reports/scan.sarif': report }, options)).outputs['result-file']
      results[`reports/${path.basename(file)}`] = readFileSync(file)
    }
    return push(results, { sha, runId, inputs: { mode: 'report', results: 'reports/*.json', measures: '' } })
  }
  await runShards(1, scan('xss', 'shared'), scan('shared'))
  const { measures, result } = await runShards(2, scan('xss', 'shared'), scan('shared', 'injection'))
  expect([measures['findings.total'].value, measures['findings.total'].baseline]).toEqual([3, 2])
  expect(result.details.findings[0]).toMatchObject({ rule: 'injection', change: 'new', line: 3, message: 'Use ===' })
  expect(measures['findings.new'].value).toBe(1)
})

test('a new vulnerability blocks although another was fixed, and has no place to link to', async () => {
  const rating = 'CVSSv3:<ul><li>Base Score: HIGH (7.5)</li></ul>'
  const edit = await recorded({
    'sparkgate.yml': 'reports: [scan.html]\nmeasures:\n  findings.new: { green: 0 }\n',
    'scan.html': dependencyCheck([rating])
  })
  const run = await edit({ 'scan.html': dependencyCheck([rating]).replace('CVE-1', 'CVE-2') })
  expect([run.code, run.values['findings.total'], run.values['findings.new']]).toEqual([1, 1, 1])
  expect(changesIn(run)).toEqual(['new text-1.2.jar:null', 'fixed text-1.2.jar:null'])
})

test('mutants that survive in changed lines are listed, and no others', async () => {
  const CART = 'src/main/java/com/shop/Cart.java'
  const { commitToMain, pull } = await codeProject()
  commitToMain({ '0.js': source('old', 2), [CART]: source('old', 4) })
  const pit = Object.entries(
    pitFolder([
      [4, 'SURVIVED'],
      [5, 'KILLED'],
      [6, 'SURVIVED']
    ])
  )
  const { code, result, summary, log } = await pull(
    {
      '0.js': source('old', 2) + source('added', 2),
      [CART]: source('old', 4) + source('added', 2),
      'reports/mutation.html': stryker(['Survived', 'Killed', 'Survived', 'Killed']),
      ...Object.fromEntries(pit.map(([name, page]) => [`build/${name}`, page]))
    },
    { inputs: { measures: '' } }
  )
  expect([code, result.details.mutants.map(({ file, line }) => `${file}:${line}`)]).toEqual([
    0,
    ['0.js:3', `${CART}:6`]
  ])
  expect(summary).toMatch(/2 mutants survived in changed lines[^]*negated conditional/)
  expect(log).toMatch(/^::\w+ .*file=0\.js,line=3\b/m)
})

test("with `details: none`, a result file keeps a finding's line, and quotes no mutant", async () => {
  const { push } = await codeProject()
  const files = {
    '0.js': source('old'),
    'src/a.js': source('old'),
    'reports/eslint.json': eslintJson([{ ...OLD, line: 8 }]),
    'reports/mutation.html': stryker(['Survived'])
  }
  const { result } = await push(files, { inputs: { measures: '', mode: 'measure', details: 'none' } })
  const packed = inflateSync(Buffer.from(result.suites[0].items, 'base64')).toString()
  expect(packed.split('\n').filter(line => line.startsWith('['))).toEqual(
    expect.arrayContaining([expect.stringMatching(/^\["0\.js",\w+,""\]$/), expect.stringMatching(/eqeqeq.*,8,null\]$/)])
  )
})
