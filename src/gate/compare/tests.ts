import { renamesOf, type Diff } from '../../core/diff.js'
import { measureOfFigure } from '../../core/families.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { countOnce, keyAmong, type CountedTest } from '../../core/items/tests/merge.js'
import { countUnnamed } from '../../core/items/tests/outcomes.js'
import { fullestFirst } from '../../core/items/tests/total.js'
import type { TestDetail, TestItem } from '../../core/items/test.js'
import { remark } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import type { CompareContext, CompareStep } from './context.js'
import { findFlaky } from './tests/flakiness.js'
import { findChanges, type TestChanges } from './tests/changes.js'
import { joinDetails, listDetails } from './tests/details.js'
import { withoutPlainPasses } from './tests/plain-passes.js'

type Parts = readonly Part<TestItem>[]
/** A sentence that says why something could not be compared. */
type Uncompared = string

interface Comparison {
  readonly changes: TestChanges['changes']
  readonly removed: TestChanges['removed'] | Uncompared
}

interface Told {
  readonly measures: readonly Measure[]
  readonly details: readonly TestDetail[]
  readonly notes: readonly Note[]
}

const TOTAL = 'tests.total'

/** A test goes with its file when git sees that renamed. A group is a path from the root, or from its package. */
function followRenames(parts: Parts, diff: Diff | null): Parts {
  const renames = diff && renamesOf(diff)
  if (!renames?.size) return parts
  return parts.map(part => {
    const start = part.home ? `${part.home}/` : ''
    const items = part.items?.map(test => {
      const inHome = renames.get(start + test.group)
      const group = inHome?.startsWith(start) ? inHome.slice(start.length) : renames.get(test.group ?? '')
      return group ? { ...test, group } : test
    })
    return { ...part, items: items ?? null }
  })
}

/** Another format may name the same tests in words that cannot be matched. */
function isNamedOtherwise(parts: Parts, baseline: Parts, { found, removed }: TestChanges): boolean {
  return removed.length > found && !baseline.some(({ format }) => parts.some(part => part.format === format))
}

/** A test that is no longer named may still be among those that are only counted. */
function findRemoved(parts: Parts, baseline: Parts, { found, removed }: TestChanges): Comparison['removed'] {
  const [now, then] = [countUnnamed(parts, 'total'), countUnnamed(baseline, 'total')]
  const isCertain = now === then && (now === 0 || (removed.length === 0 && found > 0))
  return isCertain ? removed : 'The reports do not name every test.'
}

function findBaseline(prefix: string, { baseline }: CompareContext): Parts | Uncompared {
  if (!baseline) return 'There is no baseline to compare the tests with.'
  const before = groupsOf(baseline.items ?? [], 'tests').find(group => group.prefix === prefix)?.parts
  if (!before) return 'The baseline has no list of these tests.'
  const isNameless = before.every(({ items }) => !items?.length) && countUnnamed(before, 'failed') > 0
  return isNameless ? 'The baseline does not name its failed tests.' : before
}

/** `all` has every test of this run that may be worth telling of. */
function compareWithBaseline(
  { prefix, parts }: ItemGroup<'tests'>,
  context: CompareContext,
  diff: Diff | null
): { all: readonly CountedTest[]; compared: Comparison | Uncompared } {
  const stored = findBaseline(prefix, context)
  const before = typeof stored === 'string' ? [] : followRenames(stored, diff)
  const wanted = withoutPlainPasses(parts, before, [...context.recentFailures, ...context.failuresOfCommit].flat())
  const all = countOnce(fullestFirst(parts), wanted.now)
  if (typeof stored === 'string') return { all, compared: stored }
  const ofRest = findChanges(all, countOnce(fullestFirst(before), wanted.before), keyAmong([...parts, ...before]))
  const changes = { ...ofRest, found: ofRest.found + wanted.plainPasses }
  if (isNamedOtherwise(parts, before, changes)) {
    return { all, compared: 'The baseline is of another format, which names the tests in other words.' }
  }
  return { all, compared: { changes: changes.changes, removed: findRemoved(parts, before, changes) } }
}

function measureOfChange(id: string, count: number | Uncompared, prefix: string, suite: ComparedSuite): Measure {
  const otherTotals = suite.measures.find(measure => measure.id === prefix + TOTAL)?.otherIds ?? []
  const otherIds = otherTotals.map(other => other.slice(0, -TOTAL.length) + id)
  return typeof count === 'number'
    ? measureOfFigure({ id, value: count }, prefix, { otherIds })
    : measureOfFigure({ id, value: 0 }, prefix, { otherIds, value: null, uncompared: count, needsRule: true })
}

function compareGroup(group: ItemGroup<'tests'>, suite: ComparedSuite, context: CompareContext): Told {
  const { prefix, parts } = group
  const diff = context.diff instanceof Problem ? null : context.diff
  const { all, compared } = compareWithBaseline(group, context, diff)
  const present = parts.filter(({ carried }) => !carried)
  const tests = present.length === parts.length ? all : all.filter(({ part }) => !part.carried)
  const unnamed = countUnnamed(present, 'failed')
  const flaky = findFlaky(tests, context)
  const measures = (newFailures: number | Uncompared, removed: number | Uncompared): Measure[] => [
    measureOfChange('tests.new-failures', newFailures, prefix, suite),
    measureOfChange('tests.removed', removed, prefix, suite)
  ]

  if (typeof compared === 'string') {
    const details = listDetails(tests, flaky, { changes: new Map(), removed: [] }, diff)
    // With no failure there is no new one, so a rule on them can still be judged.
    const hasFailures = unnamed > 0 || details.some(({ status }) => status === 'failed')
    return {
      measures: measures(hasFailures ? compared : 0, compared).map(measure => ({ ...measure, needsRule: true })),
      details,
      notes: hasFailures && context.baseline ? [remark(`The failed tests were not compared. ${compared}`)] : []
    }
  }
  const { changes, removed } = compared
  const details = listDetails(tests, flaky, { changes, removed: typeof removed === 'string' ? [] : removed }, diff)
  // A failure with no name cannot be shown to be an old one.
  const newFailures = details.filter(({ status, change }) => status === 'failed' && change === 'new').length + unnamed
  return {
    measures: measures(newFailures, typeof removed === 'string' ? removed : removed.length),
    details,
    notes: unnamed > 0 ? [remark(`Failed tests that the reports do not name count as new: ${unnamed}.`)] : []
  }
}

/** Says which tests are new failures, known ones, fixed, flaky, newly skipped or removed. */
export const compareTests: CompareStep = (suite, context) => {
  const groups = groupsOf(suite.items, 'tests').map(group => compareGroup(group, suite, context))
  const tests = joinDetails(groups.map(({ details }) => details))
  return {
    ...suite,
    measures: [...suite.measures, ...groups.flatMap(({ measures }) => measures)],
    notes: [...suite.notes, ...groups.flatMap(({ notes }) => notes)],
    details: { ...suite.details, tests }
  }
}
