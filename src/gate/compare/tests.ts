import { renamesOf, type Diff } from '../../core/diff.js'
import { measureOfFigure } from '../../core/families.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { countOnce } from '../../core/items/test-merge.js'
import { countUnnamed } from '../../core/items/test-outcomes.js'
import { fullestFirst } from '../../core/items/test-total.js'
import type { Test, TestDetail } from '../../core/items/test.js'
import { remark } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import type { CompareContext, CompareStep } from './context.js'
import { findFlaky } from './flakiness.js'
import { findChanges, type TestChanges } from './test-changes.js'
import { listDetails, rankOfDetail } from './test-details.js'

type Parts = readonly Part<Test>[]
/** A count, or why there is none. */
type Counted = number | string

const TOTAL = 'tests.total'
const NO_CHANGES: TestChanges = { changes: new Map(), removed: [], found: 0 }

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

/** The baseline's parts under this prefix or one that the group had before, or why there are none. */
function findBaseline(prefixes: readonly string[], { baseline }: CompareContext): Parts | string {
  if (!baseline) return 'There is no baseline to compare the tests with.'
  const groups = groupsOf(baseline.items ?? [], 'tests')
  const [group] = prefixes.flatMap(prefix => groups.filter(one => one.prefix === prefix))
  if (!group) return 'The baseline has no list of these tests.'
  const namesNone = group.parts.every(({ items }) => !items?.length)
  return namesNone && countUnnamed(group.parts, 'failed') > 0
    ? 'The baseline does not name its failed tests.'
    : group.parts
}

/** Another format may name the same tests in words that cannot be matched. */
function isNamedOtherwise(parts: Parts, baseline: Parts, { found, removed }: TestChanges): boolean {
  return removed.length > found && !baseline.some(({ format }) => parts.some(part => part.format === format))
}

/** A test that is no longer named may still be among those that are only counted. */
function countRemoved(parts: Parts, baseline: Parts, { found, removed }: TestChanges): Counted {
  const [now, then] = [countUnnamed(parts, 'total'), countUnnamed(baseline, 'total')]
  const isCertain = now === then && (now === 0 || (removed.length === 0 && found > 0))
  return isCertain ? removed.length : 'The reports do not name every test.'
}

function compareGroup(
  { prefix, parts }: ItemGroup<'tests'>,
  suite: ComparedSuite,
  context: CompareContext
): { measures: Measure[]; details: TestDetail[]; notes: Note[] } {
  const diff = context.diff instanceof Problem ? null : context.diff
  const otherIds = suite.measures.find(({ id }) => id === prefix + TOTAL)?.otherIds ?? []
  const otherPrefixes = otherIds.map(id => id.slice(0, -TOTAL.length))
  const all = countOnce(fullestFirst(parts))
  const tests = all.filter(({ part }) => !part.carried)
  const unnamed = countUnnamed(
    parts.filter(({ carried }) => !carried),
    'failed'
  )

  let baseline = findBaseline([prefix, ...otherPrefixes], context)
  let compared = typeof baseline === 'string' ? NO_CHANGES : findChanges(all, parts, followRenames(baseline, diff))
  if (typeof baseline !== 'string' && isNamedOtherwise(parts, baseline, compared)) {
    ;[baseline, compared] = ['The baseline is of another format, which names the tests in other words.', NO_CHANGES]
  }
  const removed = typeof baseline === 'string' ? baseline : countRemoved(parts, baseline, compared)
  const named = typeof removed === 'number' ? compared : { ...compared, removed: [] }
  const details = listDetails(tests, findFlaky(tests, context), named, diff)
  const failures = details.filter(({ status }) => status === 'failed')

  const measure = (id: string, counted: Counted, fields?: Partial<Measure>): Measure =>
    measureOfFigure({ id, value: typeof counted === 'number' ? counted : 0 }, prefix, {
      otherIds: otherPrefixes.map(other => other + id),
      ...(typeof counted === 'string' && { value: null, uncompared: counted, needsRule: true }),
      ...fields
    })
  const notes: Note[] = []
  let newFailures: Measure
  if (typeof baseline !== 'string') {
    // A failure with no name cannot be shown to be an old one.
    newFailures = measure('tests.new-failures', failures.filter(({ change }) => change === 'new').length + unnamed)
    if (unnamed > 0) notes.push(remark(`Failed tests that the reports do not name count as new: ${unnamed}.`))
  } else if (failures.length + unnamed === 0) newFailures = measure('tests.new-failures', 0, { needsRule: true })
  else {
    newFailures = measure('tests.new-failures', baseline)
    if (context.baseline) notes.push(remark(`The failed tests were not compared. ${baseline}`))
  }
  return { measures: [newFailures, measure('tests.removed', removed)], details, notes }
}

/** Says which tests are new failures, known ones, fixed, flaky, newly skipped or removed. */
export const compareTests: CompareStep = (suite, context) => {
  const groups = groupsOf(suite.items, 'tests').map(group => compareGroup(group, suite, context))
  const tests = groups.flatMap(({ details }) => details).sort((a, b) => rankOfDetail(a) - rankOfDetail(b))
  return {
    ...suite,
    measures: [...suite.measures, ...groups.flatMap(({ measures }) => measures)],
    notes: [...suite.notes, ...groups.flatMap(({ notes }) => notes)],
    details: { ...suite.details, tests }
  }
}
