import fc from 'fast-check'
import { NO_DETAILS } from '../../../src/core/items/kinds.js'
import { formatItems, parseItems } from '../../../src/core/items/serial.js'
import { Problem } from '../../../src/core/problem.js'
import { readReports } from '../../../src/formats/collect/reports.js'
import { compareFindings } from '../../../src/gate/compare/findings.js'
import { problem } from '../../formats/findings/support.js'
import * as page from '../../formats/pages/findings.js'
import { named } from '../../formats/support.js'
import { workspace } from '../../support/workspace.js'

const SOURCES = { 'src/a.js': '', 'src/b.js': '' }

/** A list stands for one SARIF file. */
function read(given, options) {
  const files = Array.isArray(given) ? { 'lint.sarif': page.sarif(given) } : given
  return readReports([named(Object.keys(files))], workspace({ ...SOURCES, ...files }).directory, options)
}

const stored = async given => parseItems(formatItems((await read(given)).items, 'stored'))

/** One file that gained `lines`, and was perhaps renamed. */
function diffOf(path, lines, previous = path) {
  const hunks = lines.map(start => ({ start, added: 1, removed: 0 }))
  return { base: 'main', files: new Map([[path, { path, previous, isDeleted: false, hunks }]]), sinceHead: new Map() }
}

async function compare(before, now, { diff = null, isIgnored = () => false } = {}) {
  const baseline = before && { run: {}, items: before === 'totals' ? null : await stored(before) }
  const suite = { ...(await read(now, { isIgnored })), notes: [], details: NO_DETAILS }
  const { measures, details, notes } = compareFindings(suite, { baseline, diff, isIgnored })
  const { value, uncompared } = measures.find(({ id }) => id.endsWith('.new'))
  return {
    new: uncompared ?? value,
    told: details.findings.map(({ change, file, line }) => `${change} ${file}:${line}`),
    notes: notes.map(({ text }) => text).join('\n'),
    total: measures[0]
  }
}

const at = (...lines) => lines.map(line => problem({ line }))
const hashed = (hash, more) => problem({ partialFingerprints: { lineHash: hash }, ...more })

test('new ones come first and gravest first, then known and fixed ones', async () => {
  const before = [problem(), problem({ rule: 'semi' })]
  const now = [problem({ line: 30 }), problem({ message: 'Other', isWarning: true }), problem({ file: 'src/b.js' })]
  expect(await compare(before, now)).toMatchObject({
    new: 2,
    told: ['new src/b.js:3', 'new src/a.js:3', 'known src/a.js:30', 'fixed src/a.js:null']
  })
})

test('of three equal ones, the one in a changed line is new', async () => {
  const { told } = await compare(at(3, 8), at(3, 5, 9), { diff: diffOf('src/a.js', [5]) })
  expect(told).toEqual(['new src/a.js:5', 'known src/a.js:3', 'known src/a.js:9'])
})

test.each([
  ['a line', "'x' is already declared on line 5 column 9.", "'x' is already declared on line 12 column 3.", 0],
  ['a place', 'Method is defined at both a.rb:5 and a.rb:9.', 'Method is defined at both a.rb:6 and a.rb:10.', 0],
  ['a link', 'Depends on [input](1).', 'Depends on [input](2).', 0],
  ['any other number', 'No magic number: 5.', 'No magic number: 12.', 1]
])('a message that differs in %s', async (_, before, now, added) => {
  expect((await compare([problem({ message: before })], [problem({ message: now })])).new).toBe(added)
})

describe('a renamed file', () => {
  const moved = more => problem({ file: 'src/b.js', ...more })
  const diff = diffOf('src/b.js', [7], 'src/a.js')

  test('keeps its findings, also those that name it, and may gain one', async () => {
    const before = [hashed('a'), problem({ message: 'Class A is long' }), problem({ message: 'Gone' })]
    const now = [hashed('b', moved()), moved({ message: 'Class B is long' }), moved({ message: 'Added', line: 7 })]
    expect((await compare(before, now, { diff })).told).toEqual([
      'new src/b.js:7',
      'known src/b.js:3',
      'known src/b.js:3',
      'fixed src/b.js:null'
    ])
  })

  test('has new ones where the diff cannot be had, which is said', async () => {
    const { notes, ...changes } = await compare([problem()], [moved()], { diff: new Problem('Refused') })
    expect([changes.new, notes]).toEqual([1, expect.stringContaining('renamed file counts as new')])
  })
})

describe("the tool's fingerprint", () => {
  const trivy = version => problem({ message: `Package: zlib\nInstalled Version: ${version}` })
  test.each([
    ['outlasts a new message', hashed('a'), hashed('a', { message: 'Reworded' }), null, 0],
    ['tells equal messages apart', hashed('a'), hashed('b'), null, 1],
    ['does so in a changed line', hashed('a'), hashed('b'), diffOf('src/a.js', [3]), 1],
    ['may change for an untouched line', hashed('a'), hashed('b'), diffOf('src/a.js', [4]), 0],
    ['may be missing from the baseline', problem(), hashed('b'), null, 0],
    ['may be missing now', hashed('a'), problem(), null, 0],
    ["is not Semgrep's placeholder", hashed('requires login'), hashed('requires login', { message: 'Other' }), null, 1],
    ["is the package for Trivy's", trivy('1.0'), trivy('1.1'), null, 0]
  ])('%s', async (_, before, now, diff, added) => {
    expect((await compare([before], [now], { diff })).new).toBe(added)
  })
})

test('a finding that two reports of the baseline had excuses only one', async () => {
  const before = { 'one.sarif': page.sarif(at(3)), 'two.sarif': page.sarif([...at(3), problem({ rule: 'semi' })]) }
  expect((await compare(before, at(3, 4))).new).toBe(1)
})

test('a file that is ignored since has none that are fixed', async () => {
  expect((await compare(at(3), at(3), { isIgnored: () => true })).told).toEqual([])
})

describe('what cannot be compared', () => {
  const fancy = { 'spotbugs.html': page.spotbugsFancy(3, 2) }
  const reworded = { 'lint.xml': page.checkstyleXml([problem({ message: 'Expected ===' })]) }
  test.each([
    ['a baseline with totals only', 'totals', at(3), /baseline has no list/],
    ["a baseline's report that lists none", fancy, at(3), /baseline has no list/],
    ['a report that lists none', at(3), fancy, /Not every finding is listed in spotbugs\.html/],
    ['another format with other words', at(3), reworded, /another format/]
  ])('%s', async (_, before, now, why) => {
    const changes = await compare(before, now)
    expect(changes).toMatchObject({ new: expect.stringMatching(why), notes: expect.stringMatching(/not compared/) })
    expect(changes.told.filter(text => !text.startsWith('null'))).toEqual([])
  })

  test('a first run needs no remark, and a clean one has none that are new', async () => {
    expect(await compare(null, at(3))).toMatchObject({ new: expect.stringMatching(/no baseline/), notes: '' })
    expect((await compare('totals', [])).new).toBe(0)
  })

  test('another format with the same words is compared', async () => {
    expect((await compare(at(3), { 'lint.json': page.eslintJson(at(3, 4)) })).new).toBe(1)
  })

  test('a total with repeats taken out is not set against a plain sum', async () => {
    const twice = { 'one.sarif': page.sarif(at(3)), 'two.sarif': page.sarif(at(3, 4)) }
    expect((await compare('totals', twice)).total.uncompared).toMatch(/counted another way/)
    expect((await compare('totals', at(3))).total.uncompared).toBeUndefined()
  })
})

test('the baseline, plus the new, less the fixed, is always this run', async () => {
  const finding = fc.record({
    file: fc.constantFrom(...Object.keys(SOURCES)),
    line: fc.integer({ min: 1, max: 4 }),
    rule: fc.constantFrom('one', 'two'),
    message: fc.constantFrom('A', 'B'),
    fingerprints: fc.constantFrom({}, { hash: 'a' }, { hash: 'b' })
  })
  const diffs = fc.constantFrom(null, diffOf('src/a.js', [2]), diffOf('src/b.js', [1], 'src/a.js'))
  await fc.assert(
    fc.asyncProperty(fc.array(finding), fc.array(finding), diffs, async (before, now, diff) => {
      const changes = await compare(before, now, { diff })
      const fixed = changes.told.filter(text => text.startsWith('fixed')).length
      expect(before.length + changes.new - fixed).toBe(now.length)
      expect((await compare(now, now.toReversed())).new).toBe(0)
    }),
    { seed: 13, numRuns: 60 }
  )
})
