import { NO_DETAILS } from '../../core/items/kinds.js'
import type { ComparedSuite, MeasuredSuite } from '../../core/suite.js'
import type { CompareContext } from './context.js'
import { carryMissingReports } from './carry.js'
import { compareCoverage } from './coverage.js'
import { compareFindings } from './findings.js'
import { compareMutants } from './mutants.js'
import { compareRows } from './rows.js'
import { compareTests } from './tests.js'

const STEPS = [carryMissingReports, compareTests, compareCoverage, compareFindings, compareMutants, compareRows]

/** Sets a suite's items against the baseline's. The changes become details, and measures like any other. */
export function compare(suite: MeasuredSuite, context: CompareContext): ComparedSuite {
  return STEPS.reduce<ComparedSuite>((compared, step) => step(compared, context), { ...suite, details: NO_DETAILS })
}
