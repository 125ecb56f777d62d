import type { Format } from '../format.js'
import { clover } from './clover.js'
import { cobertura } from './cobertura.js'
import { coveragePyJson } from './coverage-py-json.js'
import { coveragePy } from './coverage-py.js'
import { gcovr } from './gcovr.js'
import { goCoverHtml } from './go-cover-html.js'
import { goCover } from './go-cover.js'
import { grcov } from './grcov.js'
import { istanbulJson, istanbulSummary } from './istanbul-json.js'
import { istanbul } from './istanbul.js'
import { jacocoXml } from './jacoco-xml.js'
import { jacoco } from './jacoco.js'
import { kover } from './kover.js'
import { lcovGenhtml } from './lcov-genhtml.js'
import { lcov } from './lcov.js'
import { llvmCov } from './llvm-cov.js'
import { phpunit } from './phpunit.js'
import { reportGenerator } from './reportgenerator.js'
import { scoverage } from './scoverage.js'
import { simplecovJson } from './simplecov-json.js'
import { simplecov } from './simplecov.js'
import { tarpaulin } from './tarpaulin.js'

export const COVERAGE_FORMATS: readonly Format[] = [
  istanbul,
  jacoco,
  coveragePy,
  lcovGenhtml,
  gcovr,
  llvmCov,
  grcov,
  reportGenerator,
  simplecov,
  phpunit,
  scoverage,
  kover,
  tarpaulin,
  goCoverHtml,
  lcov,
  cobertura,
  clover,
  jacocoXml,
  goCover,
  istanbulJson,
  istanbulSummary,
  coveragePyJson,
  simplecovJson
]
