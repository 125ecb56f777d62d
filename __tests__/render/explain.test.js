import { load } from 'cheerio'
import cmark from 'cmark-gfm-js'
import fc from 'fast-check'
import { NO_DETAILS } from '../../src/core/items/kinds.js'
import { annotationsOf } from '../../src/render/annotations.js'
import { headline } from '../../src/render/headline.js'
import { fitsSummary, renderMarkdown } from '../../src/render/summary/markdown.js'
import { renderTerminal } from '../../src/render/terminal.js'
import { resultOf, verdictOn } from '../support/measures.js'

const VIEW = { isMerge: true, commit: 'c'.repeat(40), repositoryUrl: 'https://git.example/o/r', acceptLabel: 'ok' }
const BLOB = `${VIEW.repositoryUrl}/blob/${VIEW.commit}`
const HALF = [{ kind: 'absolute', amount: 0.5 }]
const baseline = { branch: 'main', commit: 'b'.repeat(40), match: 'exact' }

const render = (result, options) => renderMarkdown(result, { badges: 'emoji', fits: fitsSummary, ...VIEW, ...options })
const inSight = markdown => markdown.replace(/<details>[^]*?<\/details>/g, '')
const withDetails = (verdicts, details, more) =>
  resultOf(verdicts, { baseline, details: { ...NO_DETAILS, ...details }, ...more })

const failed = count => verdictOn(count, { id: 'tests.failed', better: 'lower', green: 0, points: [0] })
const newFailures = count => verdictOn(count, { id: 'tests.new-failures', better: 'lower' })
const coverage = (options = {}) =>
  verdictOn((66 / 79) * 100, {
    ...{ id: 'coverage.lines', better: 'higher', green: 80, tolerances: HALF, points: [(65 / 70) * 100] },
    fields: { title: 'Line coverage', unit: '%', addition: { kind: 'weighted', weight: 79 } },
    ...options
  })
const testOf = (name, fields) => ({
  ...{ name, status: 'failed', change: 'new', message: 'Expected: 190', flakiness: null },
  ...{ file: 'test/tax.test.js', line: 3, place: { path: 'test/tax.test.js', line: 3 } },
  ...fields
})
const cart = {
  ...{
    measure: 'coverage.lines',
    path: 'src/cart.js',
    headPath: 'src/cart.js',
    state: 'measured',
    covered: 12,
    total: 21
  },
  ...{
    baseline: { covered: 11, total: 12 },
    uncovered: '6,21-22',
    uncoveredChanged: '21-22',
    uncoveredAtHead: [[19, 20]]
  }
}

describe('the headline', () => {
  const unapplied = [{ id: 'm', title: 'm', cause: 'No baseline.', fix: 'Set `suite`.' }]
  const green = verdictOn(1, { better: 'higher', green: 1 })
  test.each([
    [[failed(3), newFailures(2), coverage()], {}, '2 new failing tests and a coverage drop block this merge'],
    [[failed(1), newFailures(0)], {}, '1 test that also fails on main blocks this merge'],
    [[failed(2)], {}, '2 failing tests block this merge'],
    [[coverage(), coverage({ id: 'coverage.branches' })], {}, 'A coverage drop blocks this merge'],
    [[coverage({ accepted: true })], {}, 'Change accepted: a coverage drop'],
    [
      [...'abcde'].map(id => verdictOn(1, { id, better: 'higher', green: 2 })),
      {},
      'a, b and 3 more measures block this merge'
    ],
    [[green], { unapplied }, 'Passed, but 1 rule was not applied'],
    [[green], { unapplied, isBlockedByUnapplied: true }, '1 rule that was not applied blocks this merge']
  ])('case %#', (verdicts, suite, text) => {
    expect(headline(withDetails(verdicts, {}, suite), VIEW).text).toBe(text)
  })

  test('speaks of no merge on a push, and names the suite', () => {
    const [line] = render(withDetails([failed(2)], {}), { isMerge: false, suite: 'test (24)' }).split('\n')
    expect(line).toBe('### 🔴 2 failing tests fail the gate · test (24)')
  })
})

test('new failures come first with their places, then other tests, the files that lost cover, and the way to accept', () => {
  const tests = [
    testOf('tax › rounds'),
    testOf('cart › adds', { change: 'known' }),
    testOf('sync', { status: 'flaky', change: null, flakiness: 'failed 3 of the last 30 runs' }),
    testOf('old', { status: 'removed', change: null, message: null })
  ]
  const result = withDetails([failed(2), newFailures(1), coverage()], { tests, files: [cart] })
  const comment = render(result, { withoutMessages: true })
  expect(comment.split('\n').filter(Boolean).slice(1, 10)).toEqual([
    `❌ **tax › rounds** [test/tax.test.js:3](${BLOB}/test/tax.test.js#L3)`,
    '1 test is also failing on main: **cart › adds**.  ',
    '1 test is flaky: **sync** (failed 3 of the last 30 runs).  ',
    '1 test is gone: **old**.',
    '**Line coverage** fell 9.31 points to 83.54% (66 of 79); 0.5 is allowed.',
    '| File | Lines | Change | Changed and not covered |',
    '| :-- | --: | :-- | :-- |',
    `| [src/cart.js](${BLOB}/src/cart.js) | 57.14% (12/21) | ▼ 34.52 | [19-20](${BLOB}/src/cart.js#L19-L20) |`,
    'If the drop is meant, add the label `ok` and run the job again.'
  ])
  expect(comment).toMatch(
    /✗ none allowed[^]*✓ ≥ 80%, ✗ drop ≤ 0\.5[^]*Commit \[ccccccc\].*, compared with main at bbbbbbb/
  )
  expect([comment, render(result), renderTerminal(result, false)].map(text => text.includes('Expected: 190'))).toEqual([
    false,
    true,
    true
  ])
  expect(annotationsOf(result, []).map(({ level, file, startLine }) => [level, file, startLine])).toEqual([
    ['error', 'test/tax.test.js', 3],
    ['error', undefined, undefined],
    ['warning', 'test/tax.test.js', 3],
    ['warning', 'src/cart.js', 19]
  ])
})

test('20,000 failures fit a comment and the ten annotations that a runner keeps', () => {
  const tests = Array.from({ length: 20_000 }, (_, at) =>
    testOf(`${at} ${'*'.repeat(500)}`, { message: 'x\n'.repeat(9).replaceAll('x', 'x'.repeat(500)) })
  )
  const result = withDetails([failed(20_000), newFailures(20_000), coverage()], { tests })
  const comment = render(result, { fits: text => text.length <= 65_000 })
  expect([comment.length <= 65_000, comment]).toEqual([
    true,
    expect.stringMatching(/^### 🔴 20,000 new failing tests[^]*❌ \*\*0 [^]*19,9\d\d more/)
  ])
  expect(annotationsOf(result, []).map(({ file }) => !!file)).toEqual([...Array(9).fill(true), false])
})

test('a quiet run of three packages shows four rows, and a duration that jitters is neither better nor worse', () => {
  const verdicts = ['a', 'b', 'c'].flatMap(name => [
    verdictOn(0, { id: `${name}/tests.failed`, better: 'lower', green: 0, points: [0] }),
    verdictOn(90, { id: `${name}/coverage.lines`, better: 'higher', tolerances: HALF, points: [90] }),
    verdictOn(12, { id: `${name}/tests.total`, better: 'higher', points: [12] }),
    verdictOn(900, { id: `${name}/tests.duration`, better: 'lower', points: [400], fields: { unit: 'ms' } })
  ])
  const markdown = render(withDetails(verdicts, {}))
  expect([inSight(markdown).match(/^\| [🟢🔵]/gmu).length, markdown.match(/^\| [🟢🔵]/gmu).length]).toEqual([4, 12])
  expect(markdown).not.toMatch(/worse|better/)
  const doubled = verdictOn(9000, { id: 'tests.duration', better: 'lower', points: [4000], fields: { unit: 'ms' } })
  expect(inSight(render(withDetails([doubled], {})))).toMatch(/▲ 5,000 ms worse/)
})

test('new findings and the rows that moved are named', () => {
  const findings = ['new', 'known', 'fixed'].map(change => ({
    ...testOf(''),
    family: 'lint',
    rule: `rule-${change}`,
    severity: 'error',
    change
  }))
  const rows = [
    ['Orders', 90, 90],
    ['Invoices', 22, 3]
  ].map(([name, value, before]) => ({ measure: 'm', name, value, baseline: before, isCompared: true }))
  const markdown = render(withDetails([verdictOn(112, { points: [93] })], { findings, rows }))
  expect(markdown).toMatch(/1 new lint problem; 1 lint problem fixed\.\n\n🔸 \*\*rule-new\*\* \(error\) \[test/)
  expect(markdown).toContain('| Invoices | 22 | ▲ 19 |\n| Orders | 90 |  |')
  expect(markdown).not.toContain('rule-known')
})

test('the names, paths and messages of items stay text', () => {
  const summaryWith = text => {
    const at = { file: text, place: { path: `a${text}a`, line: 1 }, message: text }
    const details = {
      tests: ['new', 'known'].map(change => testOf(text, { ...at, change })),
      files: [{ ...cart, path: text, headPath: `a${text}a` }],
      findings: [{ ...at, family: 'lint', rule: text, severity: text, change: 'new' }],
      mutants: [{ ...at, description: text }],
      rows: [{ measure: 'coverage.lines', name: text, value: 1, baseline: 2, isCompared: true }]
    }
    return render(withDetails([failed(2), coverage()], details))
  }
  const structure = markdown =>
    load(cmark.convertUnsafe(markdown))('body *:not(span)')
      .toArray()
      .map(({ name }) => name)
  const plain = structure(summaryWith('plain'))
  const tricks = [
    '@octocat',
    '```',
    '\n',
    '</details>',
    '<img src=x>',
    '[a](b)',
    '::error::',
    '##[error]',
    ...'|\\`*_~#!)( a'
  ]
  const text = fc
    .array(fc.constantFrom(...tricks), { minLength: 1, maxLength: 6 })
    .map(parts => parts.join(''))
    .filter(one => one.trim())
  const property = fc.property(text, one => {
    const markdown = summaryWith(one)
    expect(structure(markdown)).toEqual(plain)
    expect(markdown).not.toMatch(/^\s*::|##\[/m)
  })
  fc.assert(property, { seed: 2, numRuns: 200 })
})
