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
import { benchmarkJson } from './performance/benchmark-json.js'
import { clover } from './coverage/clover.js'
import { cobertura } from './coverage/cobertura.js'
import { ctrf } from './tests/ctrf.js'
import { goCover } from './coverage/go-cover.js'
import { jacocoXml } from './coverage/jacoco-xml.js'
import { junit } from './tests/junit.js'
import { lcov } from './coverage/lcov.js'
import { nunit } from './tests/nunit.js'
import { trx } from './tests/trx.js'
import { xunit } from './tests/xunit.js'
import type { Format } from './format.js'
import { androidLint } from './findings/android-lint.js'
import { benchmarkDotNet } from './performance/benchmarkdotnet.js'
import { checkstyle } from './findings/checkstyle.js'
import { dependencyCheck } from './findings/dependency-check.js'
import { eslint } from './findings/eslint.js'
import { gatling } from './performance/gatling.js'
import { k6 } from './performance/k6.js'
import { lighthouse } from './performance/lighthouse.js'
import { locust } from './performance/locust.js'
import { pit } from './mutation/pit.js'
import { pmd } from './findings/pmd.js'
import { spotbugs } from './findings/spotbugs.js'
import { stryker } from './mutation/stryker.js'
import { zap } from './findings/zap.js'
import { cucumber } from './tests/cucumber.js'
import { gradleTest } from './tests/gradle-test.js'
import { greatExpectations } from './tests/great-expectations.js'
import { jestHtmlReporter } from './tests/jest-html-reporter.js'
import { mochawesome } from './tests/mochawesome.js'
import { newmanHtmlextra } from './tests/newman-htmlextra.js'
import { playwright } from './tests/playwright.js'
import { pytestHtml } from './tests/pytest-html.js'
import { robotFramework } from './tests/robot-framework.js'
import { surefire } from './tests/surefire.js'
import { testng } from './tests/testng.js'

/** Coverage goes first, as discovery meets thousands of its sub-pages. */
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
  goCoverHtml,
  pytestHtml,
  gradleTest,
  surefire,
  playwright,
  robotFramework,
  mochawesome,
  jestHtmlReporter,
  testng,
  cucumber,
  greatExpectations,
  newmanHtmlextra,
  lighthouse,
  pit,
  stryker,
  locust,
  gatling,
  k6,
  benchmarkDotNet,
  eslint,
  checkstyle,
  pmd,
  spotbugs,
  androidLint,
  zap,
  dependencyCheck,
  junit,
  trx,
  nunit,
  xunit,
  ctrf,
  lcov,
  cobertura,
  clover,
  jacocoXml,
  goCover,
  benchmarkJson
]
