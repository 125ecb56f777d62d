import type { Format } from '../format.js'
import { listAt } from '../kit/embedded.js'
import { listScenarios } from './cucumber/features.js'
import { countListed } from './listed.js'
import { findPrinted, printedJson } from './printed-json.js'

const OPENING = /\[\s*\{\s*"/
const KEYS = [/"elements"\s*:\s*\[/, /"keyword"\s*:/, /"steps"\s*:\s*\[/, /"result"\s*:\s*\{/]

export const cucumberJson: Format = {
  name: 'cucumber-json',
  title: 'Cucumber JSON',
  family: 'tests',
  command: '`cucumber-js --format json:FILE`, or the plugin `json:FILE`',
  limits: 'Undefined and pending scenarios are failed. The file records no retries, and no hooks of the whole run.',
  isData: true,
  recognises: report => findPrinted(report, OPENING) >= 0 && KEYS.every(key => key.test(report.raw)),
  // Karate writes one for each feature into its own report's folder, and leaves those of earlier runs there.
  isPart: start => /^\[[^]*"location"\s*:\s*"karate"/.test(start),
  read: report => countListed(listAt(printedJson(report, OPENING)).flatMap(listScenarios))
}
