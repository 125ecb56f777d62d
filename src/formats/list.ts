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
import { benchmarkJson } from './files/benchmark-json.js'
import { clover } from './files/clover.js'
import { cobertura } from './files/cobertura.js'
import { ctrf } from './files/ctrf.js'
import { goCover } from './files/go-cover.js'
import { jacocoXml } from './files/jacoco-xml.js'
import { junit } from './files/junit.js'
import { lcov } from './files/lcov.js'
import { nunit } from './files/nunit.js'
import { trx } from './files/trx.js'
import { xunit } from './files/xunit.js'
import type { Format } from './format.js'
import { androidLint } from './others/android-lint.js'
import { benchmarkDotNet } from './others/benchmarkdotnet.js'
import { checkstyle } from './others/checkstyle.js'
import { dependencyCheck } from './others/dependency-check.js'
import { eslint } from './others/eslint.js'
import { gatling } from './others/gatling.js'
import { k6 } from './others/k6.js'
import { lighthouse } from './others/lighthouse.js'
import { locust } from './others/locust.js'
import { pit } from './others/pit.js'
import { pmd } from './others/pmd.js'
import { spotbugs } from './others/spotbugs.js'
import { stryker } from './others/stryker.js'
import { zap } from './others/zap.js'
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
