import fc from 'fast-check'
import { NO_DETAILS } from '../../../src/core/items/kinds.js'
import { allTests } from '../../../src/core/items/tests/passes.js'
import { tests as figuresOf } from '../../../src/formats/kit/figures.js'
import { toItems } from '../../../src/formats/tests/items.js'
import { countOutcomes } from '../../../src/formats/tests/outcomes.js'
import { compareTests } from '../../../src/gate/compare/tests.js'
import { withoutPlainPasses } from '../../../src/gate/compare/tests/plain-passes.js'
import { openRepository } from '../../../src/host/files/repository.js'
import { workspace } from '../../support/workspace.js'

let context
beforeAll(async () => {
  const { directory } = workspace({})
  context = { directory, repository: await openRepository(directory) }
})

function partOf({ tests, home = '', format = 'junit' }, at = 0) {
  const report = `${at}.xml`
  const { figures } = figuresOf(countOutcomes(tests))
  return { report, format, home, figures, items: toItems(tests, report, context) }
}

function compare(before, now, recentFailures) {
  const itemsOf = parts => [{ kind: 'tests', family: 'tests', prefix: '', parts }]
  const { measures, details } = compareTests(
    { items: itemsOf(now), measures: [], notes: [], details: NO_DETAILS },
    { baseline: { run: {}, items: itemsOf(before) }, recentFailures, failuresOfCommit: [], diff: null }
  )
  return { values: measures.map(({ value }) => value), told: details.tests.map(test => JSON.stringify(test)).sort() }
}

test('leaving out the tests that passed both times changes no result', () => {
  const status = fc.constantFrom(
    'passed',
    'passed',
    'passed',
    'passed',
    'failed',
    'failed',
    'skipped',
    'flaky',
    'absent',
    'absent'
  )
  const path = fc.tuple(fc.constantFrom('x', 'x', 'x', 'y'), fc.constantFrom('a', 'a', 'a', 'a!', 'b'))
  const reported = fc.record({ group: fc.constantFrom('A', 'A', 'B', undefined), path, before: status, now: status })
  const home = fc.constantFrom('', '', '', 'one', 'two')
  const format = fc.constantFrom('junit', 'junit', 'junit', 'junit', 'trx')
  const report = fc.record({ tests: fc.array(reported, { minLength: 1 }), before: home, now: home, format })
  let leftOut = 0
  const property = fc.property(fc.array(report, { minLength: 1, maxLength: 3 }), fc.nat(15), (reports, troubled) => {
    const [before, now] = ['before', 'now'].map(run =>
      reports.flatMap((one, at) => {
        const tests = one.tests.flatMap(test => (test[run] === 'absent' ? [] : { ...test, status: test[run] }))
        return tests.length > 0 ? partOf({ tests, home: one[run], format: one.format }, at) : []
      })
    )
    const failures = allTests(now[0]?.items ?? null)
      .slice(troubled)
      .map(test => ({ ...test, status: 'failed' }))
    const recent = [failures, [], failures, []]
    const singly = parts => parts.map(part => ({ ...part, items: allTests(part.items) }))
    expect(compare(before, now, recent)).toEqual(compare(singly(before), singly(now), recent))
    leftOut += withoutPlainPasses(now, before, failures).plainPasses
  })
  fc.assert(property, { seed: 3, numRuns: 2000 })
  expect(leftOut).toBeGreaterThan(100)
})

test('a scope of thousands of tests is compared as a whole', () => {
  const run = (first, last) => {
    const titles = Array.from({ length: last - first + 1 }, (_, at) => `case ${first + at}`)
    return [partOf({ tests: titles.map(title => ({ group: 'A', path: [title], status: 'passed' })) })]
  }
  const [before, now] = [run(0, 2500), run(1, 2502)]
  const wanted = withoutPlainPasses(now, before, [])
  expect(wanted.plainPasses).toBe(2500)
  expect(wanted.before(before[0]).map(({ title }) => title)).toEqual(['case 0'])
  expect(wanted.now(now[0]).map(({ title }) => title)).toEqual(['case 2501', 'case 2502'])
})
