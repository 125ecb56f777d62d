import { coveragePy } from './coverage/coverage-py.js'
import { gcovr } from './coverage/gcovr.js'
import { goCoverHtml } from './coverage/go-cover-html.js'
import { istanbul } from './coverage/istanbul.js'
import { jacoco } from './coverage/jacoco.js'
import { kover } from './coverage/kover.js'
import { lcovGenhtml } from './coverage/lcov-genhtml.js'
import { llvmCov } from './coverage/llvm-cov.js'
import { phpunit } from './coverage/phpunit.js'
import { reportGenerator } from './coverage/reportgenerator.js'
import { scoverage } from './coverage/scoverage.js'
import { simplecov } from './coverage/simplecov.js'
import { tarpaulin } from './coverage/tarpaulin.js'
import type { Format } from './format.js'

/** The first that recognises a file reads it. */
export const FORMATS: readonly Format[] = [
  istanbul,
  jacoco,
  coveragePy,
  lcovGenhtml,
  gcovr,
  llvmCov,
  reportGenerator,
  simplecov,
  phpunit,
  scoverage,
  kover,
  tarpaulin,
  goCoverHtml
]
