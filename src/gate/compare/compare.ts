import { groupBy } from '../../core/collections.js'
import { isOfChange } from '../../core/families.js'
import type { Measure } from '../../core/model.js'
import { groupsOf, NO_DETAILS } from '../../core/items/kinds.js'
import type { ComparedSuite, MeasuredSuite } from '../../core/suite.js'
import type { CompareContext, EarlierItems } from './context.js'
import { carryMissingReports } from './carry.js'
import { compareCoverage } from './coverage.js'
import { compareFindings } from './findings.js'
import { compareMutants } from './mutants.js'
import { compareRows } from './rows.js'
import { compareTests } from './tests.js'
import { testsNeedDiff } from './tests/needs-diff.js'

const STEPS = [carryMissingReports, compareTests, compareCoverage, compareFindings, compareMutants, compareRows]

/** Git is asked for the change only where the comparison has a use for it. */
export function needsDiff({ items }: MeasuredSuite, { baseline }: EarlierItems): boolean {
  const before = baseline?.items ?? []
  const hasLines = [...items, ...before].some(({ kind }) => kind !== 'rows' && kind !== 'tests')
  return hasLines || testsNeedDiff(groupsOf(items, 'tests'), groupsOf(before, 'tests'))
}

/** `api/tests` for `api/tests.failed`. */
const familyOf = ({ id }: Measure): string => id.slice(0, id.lastIndexOf('.'))

/** Puts each measure of the comparison after the others of its family. */
function inFamilyOrder(measures: readonly Measure[]): Measure[] {
  const added = groupBy(
    measures.filter(({ id }) => isOfChange(id)),
    familyOf
  )
  const read = measures.filter(({ id }) => !isOfChange(id))
  const lasts = new Map(read.map(measure => [familyOf(measure), measure]))
  const orphans = [...added].flatMap(([family, own]) => (lasts.has(family) ? [] : own))
  return [
    ...read.flatMap(one => [one, ...((lasts.get(familyOf(one)) === one && added.get(familyOf(one))) || [])]),
    ...orphans
  ]
}

/** Sets a suite's items against the baseline's. The changes become details, and measures like any other. */
export function compare(suite: MeasuredSuite, context: CompareContext): ComparedSuite {
  const compared = STEPS.reduce<ComparedSuite>((last, step) => step(last, context), { ...suite, details: NO_DETAILS })
  return { ...compared, measures: inFamilyOrder(compared.measures) }
}
