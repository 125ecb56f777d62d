import { NO_DETAILS } from '../../../src/core/items/kinds.js'
import { readReports } from '../../../src/formats/collect/reports.js'
import { compareTests } from '../../../src/gate/compare/tests.js'
import { jestHtml, JEST_JUNIT, merged, suite } from '../../formats/pages/named-tests.js'
import { named } from '../../formats/support.js'
import { workspace } from '../../support/workspace.js'

const PACKAGES = { 'a/package.json': '{}', 'b/package.json': '{}' }
const COUNTS_ONLY = '<testsuite tests="3" failures="1"/>'

/** A list stands for one report of the class T. */
function read(given) {
  const files = Array.isArray(given) ? { 'r.xml': suite('T', given) } : given
  return readReports([named(Object.keys(files))], workspace({ ...PACKAGES, ...files }).directory)
}

async function failuresOf(runs = []) {
  const all = await Promise.all(runs.map(read))
  return all.map(({ items }) => items[0].parts[0].items.filter(({ status }) => status === 'failed'))
}

async function compare(before, now, { recent, attempts, change = read => read, ...more } = {}) {
  const context = {
    baseline: before && { run: {}, items: before === 'totals' ? null : (await read(before)).items },
    recentFailures: await failuresOf(recent),
    failuresOfCommit: await failuresOf(attempts),
    diff: null,
    ...more
  }
  const { measures, details, notes } = compareTests(
    { ...change(await read(now)), notes: [], details: NO_DETAILS },
    context
  )
  const valueOf = id => measures.filter(one => one.id === id).map(({ value, uncompared }) => uncompared ?? value)[0]
  return {
    told: details.tests.map(test =>
      [test.name.replace('T › ', ''), test.status, test.change, test.flakiness].filter(Boolean).join(' ')
    ),
    new: valueOf('tests.new-failures'),
    removed: valueOf('tests.removed'),
    notes: notes.map(({ text }) => text).join('\n')
  }
}

test('each kind of change is told, new failures first', async () => {
  const before = ['known!', 'fixed!', 'broken', 'gone', 'muted', 'idle?', 'woken?', 'same']
  const now = ['known!', 'fixed', 'same', 'muted?', 'idle?', 'woken!', 'broken!', 'added!', 'fresh', 'planned?']
  expect(await compare(before, now)).toEqual({
    told: [
      'woken failed new',
      'broken failed new',
      'added failed new',
      'known failed known',
      'fixed passed fixed',
      'muted skipped new',
      'gone removed'
    ],
    new: 3,
    removed: 1,
    notes: ''
  })
})

describe('a new failure does not pass as known', () => {
  const [good, bad] = [suite('T', ['works']), suite('T', ['works!'])]
  test.each([
    ['when its twin was the one that failed', ['twin!', 'twin'], ['twin', 'twin!']],
    ['when the twin that failed is deleted', ['twin!', 'twin'], ['twin!']],
    ['when a second twin fails', ['twin!'], ['twin!', 'twin!']],
    [
      'when a namesake in another class failed',
      { 'r.xml': suite('a.T', ['works!']) },
      { 'r.xml': suite('b.T', ['works!']) }
    ],
    [
      'when a namesake in another package failed',
      { 'a/r.xml': bad, 'b/r.xml': good },
      { 'a/r.xml': good, 'b/r.xml': bad }
    ],
    ['when it failed in another variant only', { '1.xml': bad, '2.xml': good }, { '1.xml': good, '2.xml': bad }],
    ['when it has no name', ['a!'], { 'r.xml': merged(suite('T', ['a']), COUNTS_ONLY) }]
  ])('%s', async (_, before, now) => expect((await compare(before, now)).new).toBe(1))
})

describe('a known failure stays known, and nothing is removed', () => {
  const [first, second] = [suite(null, ['a', 'renders!']), suite(null, ['b', 'renders'])]
  const renamed = { files: new Map([['a/new.js', { path: 'a/new.js', previous: 'a/old.js' }]]), sinceHead: new Map() }
  test.each([
    ['among twins', ['twin', 'twin!'], ['twin', 'twin!']],
    ['when suites finish in another order', { 'r.xml': merged(first, second) }, { 'r.xml': merged(second, first) }],
    [
      'when it moves to another shard',
      { '1.xml': suite('T', ['a!', 'b']), '2.xml': suite('T', ['c']) },
      { '1.xml': suite('T', ['b']), '2.xml': suite('T', ['a!', 'c']) }
    ],
    [
      'when the reports are merged',
      { 'a/r.xml': suite('T', ['a!']), 'b/r.xml': suite('T', ['a']) },
      { 'all.xml': suite('T', ['a', 'a!']) }
    ],
    ['when the format changes', { 'r.html': jestHtml() }, { 'r.xml': JEST_JUNIT }],
    [
      'when git sees its file renamed',
      { 'a/r.xml': suite('old.js', ['a!']) },
      { 'a/r.xml': suite('new.js', ['a!']) },
      { diff: renamed }
    ]
  ])('%s', async (_, before, now, more = {}) => {
    expect(await compare(before, now, more)).toMatchObject({
      told: [expect.stringMatching(/failed known$/)],
      new: 0,
      removed: 0
    })
  })
})

describe('failures are not compared, and never all new', () => {
  test.each([
    ['without a baseline', null, /no baseline/],
    ['with a baseline that has no items', 'totals', /no list/],
    ['with a baseline that only counts its failures', { 'r.xml': COUNTS_ONLY }, /does not name/],
    ['with a format that names them otherwise', { 'r.html': jestHtml() }, /another format/]
  ])('%s', async (_, before, why) => {
    const reason = expect.stringMatching(why)
    expect(await compare(before, ['a!'])).toEqual({
      told: ['a failed'],
      new: reason,
      removed: reason,
      notes: before ? reason : ''
    })
  })
})

test('a test that may now be among those only counted is not called removed', async () => {
  const { told, removed } = await compare(['a', 'b'], { 'r.xml': merged(suite('T', ['a']), '<testsuite tests="1"/>') })
  expect([told, removed]).toEqual([[], expect.stringMatching(/do not name every test/)])
})

test('the tests of a carried report are neither failing nor removed', async () => {
  const files = { 'a/r.xml': suite('T', ['a!', 'b']), 'b/r.xml': suite('T', ['c']) }
  const carry = ({ items: [group], ...rest }) => ({
    ...rest,
    items: [{ ...group, parts: group.parts.map(part => ({ ...part, carried: part.home === 'a' })) }]
  })
  expect(await compare(files, files, { change: carry })).toMatchObject({ told: [], new: 0, removed: 0 })
})

test('a failure in two renderings that are kept apart is told once', async () => {
  const { items } = await read({ 'r.html': jestHtml() })
  const beside = suite => ({ ...suite, items: [...suite.items, { ...items[0], prefix: 'page/' }] })
  expect((await compare(null, { 'r.xml': JEST_JUNIT }, { change: beside })).told).toEqual(['tax charges VAT failed'])
})

describe('flakiness', () => {
  const runs = signs => [...signs].map(sign => [sign === 'x' ? 'a!' : 'a'])
  test.each([
    ['two recoveries', 'x.xx.', 'a', ['a flaky failed 3 of the last 5 runs']],
    ['a flaky test that fails is still a new failure', 'x.x.', 'a!', ['a failed new failed 2 of the last 4 runs']],
    ['one recovery is a fix', '.xxx.', 'a', []],
    ['so is a long failure that ends now', '.xxx', 'a', ['a passed fixed']]
  ])('%s', async (_, signs, now, told) => {
    const recent = runs(signs)
    expect((await compare(recent.at(-1), [now], { recent })).told).toEqual(told)
  })

  test('another attempt of the commit tells, either way', async () => {
    expect((await compare(['a', 'b', 'c'], ['a', 'b!', 'c!'], { attempts: [['a!', 'b', 'c!']] })).told).toEqual([
      'b failed new did not fail on another attempt of this commit',
      'c failed new',
      'a flaky failed on another attempt of this commit'
    ])
  })

  test('a pass on a retry needs no history', async () => {
    const files = { 'r.xml': '<testsuite><testcase name="a"><flakyFailure/></testcase></testsuite>' }
    expect((await compare(null, files)).told).toEqual(['a flaky passed on a retry'])
  })
})
