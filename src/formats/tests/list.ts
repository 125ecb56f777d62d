import type { Format } from '../format.js'
import { ctrf } from './ctrf.js'
import { cucumber } from './cucumber.js'
import { gradleTest } from './gradle-test.js'
import { greatExpectations } from './great-expectations.js'
import { jestHtmlReporter } from './jest-html-reporter.js'
import { junit } from './junit.js'
import { mochawesome } from './mochawesome.js'
import { newmanHtmlextra } from './newman-htmlextra.js'
import { nunit } from './nunit.js'
import { playwright } from './playwright.js'
import { pytestHtml } from './pytest-html.js'
import { robotFramework } from './robot-framework.js'
import { surefire } from './surefire.js'
import { testng } from './testng.js'
import { trx } from './trx.js'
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
  junit,
  trx,
  nunit,
  xunit,
  ctrf
]
