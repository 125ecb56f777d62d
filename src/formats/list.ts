import type { Format } from './format.js'
import { COVERAGE_FORMATS } from './coverage/list.js'
import { FINDING_FORMATS } from './findings/list.js'
import { MUTATION_FORMATS } from './mutation/list.js'
import { PERFORMANCE_FORMATS } from './performance/list.js'
import { TEST_FORMATS } from './tests/list.js'

/** Coverage goes first, as discovery meets thousands of its sub-pages. */
export const FORMATS: readonly Format[] = [
  ...COVERAGE_FORMATS,
  ...TEST_FORMATS,
  ...PERFORMANCE_FORMATS,
  ...MUTATION_FORMATS,
  ...FINDING_FORMATS
]
