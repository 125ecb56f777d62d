import path from 'node:path'
import { recorded, source } from '../../support/change.js'
import { lcov } from '../../support/lcov.js'
import { releasedBuild } from '../../support/released.js'
import { run } from '../../support/run.js'

const config = (rules, more = '') => ({ 'sparkgate.yml': `reports: [lcov.info]\n${more}\nmeasures: { ${rules} }\n` })
const report = files => ({ 'lcov.info': lcov(files) })
const TOLERANCE = 'coverage.lines: { tolerance: 0.5 }'
const [A, B] = ['1111100000', '1111111111']
const BASE = { 'src/a.js': source('a'), 'src/b.js': source('b'), ...report({ 'src/a.js': A, 'src/b.js': B }) }

describe('like with like', () => {
  const start = () => recorded({ ...BASE, ...config(TOLERANCE) })
  const withoutB = { 'src/b.js': null, ...report({ 'src/a.js': A }) }

  test('deleting covered code is within the tolerance, and not within a bound', async () => {
    const change = await start()
    const { code, values, files } = await change(withoutB)
    expect([code, values['coverage.lines'], files['src/b.js'].state]).toEqual([0, 50, 'deleted'])
    expect((await change(config('coverage.lines: { green: 70, tolerance: 0.5 }'))).code).toBe(1)
  })

  test('one more uncovered line in any file ends that, although another gained', async () => {
    const change = await start()
    const edits = { 'src/c.js': source('c'), ...report({ 'src/a.js': '1111110000', 'src/c.js': '0' }) }
    expect((await change({ ...withoutB, ...edits })).code).toBe(1)
  })

  test('a renamed file is compared with itself', async () => {
    const change = await start()
    const edits = { 'src/a.js': null, 'src/z.js': source('a'), ...report({ 'src/z.js': A }) }
    const { code, files } = await change({ ...withoutB, ...edits }, { staged: true })
    expect([code, files['src/z.js'].baseline, files['src/a.js']]).toEqual([0, { covered: 5, total: 10 }, undefined])
  })

  test('a file that is no longer measured counts as uncovered, until it is ignored', async () => {
    const change = await start()
    const { code, values, notes } = await change(report({ 'src/b.js': B }))
    expect([code, values['coverage.lines'], notes]).toEqual([
      1,
      100,
      expect.stringMatching(/No longer measured.*src\/a\.js/)
    ])
    expect((await change(config(TOLERANCE, 'ignore: [src/a.js]'))).code).toBe(0)
  })

  test('a new ignore is applied to the baseline too, so it neither blocks nor hides a drop', async () => {
    const change = await start()
    expect((await change(config(TOLERANCE, 'ignore: [src/b.js]'))).code).toBe(0)
    const hiding = {
      ...config(TOLERANCE, 'ignore: [src/a.js]'),
      ...report({ 'src/a.js': A, 'src/b.js': '1111111110' })
    }
    expect((await change(hiding)).code).toBe(1)
  })

  const released = releasedBuild()
  const testWithRelease = released ? test : test.skip
  testWithRelease("the first release's baseline is judged unless it was counted another way", async () => {
    const record = ({ directory }, args) =>
      run(process.execPath, [path.join(released, 'dist/cli.js'), ...args], { cwd: directory })
    const change = await recorded({ ...BASE, ...config(TOLERANCE) }, { record })
    const fallen = await change(report({ 'src/a.js': A, 'src/b.js': A }))
    expect([fallen.code, fallen.notes]).toEqual([1, expect.stringMatching(/files are not compared/)])
    const ignoring = await change(config(TOLERANCE, 'ignore: [src/b.js]'))
    expect([ignoring.code, ignoring.stdout + ignoring.stderr]).toEqual([
      0,
      expect.stringMatching(/counted another way/)
    ])
  })
})

describe('coverage.changed', () => {
  const RULE = 'coverage.changed: { green: 80 }'
  const start = () => recorded({ ...BASE, ...config(RULE) })

  test('counts the changed lines that are executable, in untracked files too', async () => {
    const change = await start()
    const { code, measures, files } = await change({
      'src/a.js': source('a').replace(/a\([456]\)/g, 'new()'),
      'src/c.js': source('c', 2),
      ...report({ 'src/a.js': '111.100000', 'src/b.js': B, 'src/c.js': '10' })
    })
    expect([code, measures['coverage.changed']]).toMatchObject([1, { covered: 2, total: 4 }])
    expect(files).toMatchObject({
      'src/a.js': { uncovered: '6-10', uncoveredChanged: '6' },
      'src/b.js': { uncovered: '', uncoveredChanged: null }
    })
  })

  test('has no value where no code changed, and `*` is no rule for it', async () => {
    const change = await start()
    const docs = await change({ 'README.md': 'Words\n' })
    expect([docs.code, docs.values['coverage.changed'] ?? null]).toEqual([0, null])
    const starred = await change({
      ...config('"coverage.*": { green: 70 }'),
      'src/a.js': source('a').replace('(9)', '()')
    })
    expect([starred.code, starred.measures['coverage.changed']]).toMatchObject([0, { value: 0, color: 'blue' }])
  })

  test('names a source file that no report lists, but no test, setting, ignored file or other language', async () => {
    const names = ['src/c.ts', 'src/c.test.ts', 'test/c.js', 'jest.config.js', 'src/c.d.ts', 'gen/c.js', 'tools/c.py']
    const edits = Object.fromEntries(names.map(name => [name, source(name)]))
    const change = await start()
    const { code, files, notes } = await change({ ...edits, ...config(RULE, "ignore: ['gen/**']") })
    expect([code, Object.keys(files).sort(), files['src/c.ts'].state]).toEqual([
      0,
      ['src/a.js', 'src/b.js', 'src/c.ts'],
      'unlisted'
    ])
    expect(notes).toMatch(/no coverage report: src\/c\.ts\. .*collectCoverageFrom/)
  })

  test('says so where the report has no lines for a changed file', async () => {
    const change = await start()
    const summed = { 'lcov.info': `SF:src/a.js\nLF:10\nLH:5\nend_of_record\n${lcov({ 'src/b.js': B })}` }
    const { values, notes } = await change({ ...summed, 'src/a.js': source('x'), 'src/b.js': source('y') })
    expect([values['coverage.changed'], notes]).toEqual([
      100,
      expect.stringMatching(/do not tell the lines of src\/a\.js/)
    ])
  })

  test('a base that git does not know stops the command', async () => {
    const change = await start()
    const { code, stderr } = await change({}, { args: ['--base', 'trunk'] })
    expect([code, stderr]).toEqual([2, expect.stringMatching(/--base: git knows no commit "trunk"/)])
  })
})
