import type { Format } from '../format.js'
import { allure } from './allure.js'
import { ctrf } from './ctrf.js'
import { cucumber } from './cucumber.js'
import { cucumberJson } from './cucumber-json.js'
import { cucumberReporting } from './cucumber-reporting.js'
import { dartJson } from './dart-json.js'
import { extent } from './extent.js'
import { goTestJson } from './go-test-json.js'
import { gradleTest } from './gradle-test.js'
import { greatExpectations } from './great-expectations.js'
import { jestHtmlReporter } from './jest-html-reporter.js'
import { jestHtmlReporters } from './jest-html-reporters.js'
import { jestJson } from './jest-json.js'
import { junit } from './junit.js'
import { karate } from './karate.js'
import { mochaJson } from './mocha-json.js'
import { mochawesome } from './mochawesome.js'
import { multipleCucumberHtmlReporter } from './multiple-cucumber-html-reporter.js'
import { newmanHtmlextra } from './newman-htmlextra.js'
import { nunit } from './nunit.js'
import { playwright } from './playwright.js'
import { pytestHtml } from './pytest-html.js'
import { robotFramework } from './robot-framework.js'
import { robotXml } from './robot-xml.js'
import { rspecJson } from './rspec-json.js'
import { serenity } from './serenity.js'
import { surefire } from './surefire.js'
import { testng } from './testng.js'
import { testngXml } from './testng-xml.js'
import { trx } from './trx.js'
import { vitestHtml } from './vitest-html.js'
import { xunit } from './xunit.js'

export const TEST_FORMATS: readonly Format[] = [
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
  allure,
  serenity,
  cucumberReporting,
  multipleCucumberHtmlReporter,
  extent,
  karate,
  jestHtmlReporters,
  vitestHtml,
  junit,
  trx,
  nunit,
  xunit,
  ctrf,
  jestJson,
  mochaJson,
  rspecJson,
  dartJson,
  goTestJson,
  cucumberJson,
  robotXml,
  testngXml
]
