import { Problem } from '../../core/problem.js'
import { parseJson } from '../../pages/keys/json.js'
import { cutOff, type Format } from '../format.js'
import { literalAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { required } from '../kit/scrape.js'
import { countBrokenFiles, durationOf, listResults } from './jest/results.js'

const INLINED = /id="jest-html-reports-result-data">\s*\{/
const IN_STRING = /(?<=window\.resData = )"/

async function readBeside(report: Report): Promise<unknown> {
  const $ = await report.query(/<body/, /<\/body/)
  const viewer = required($('script[src$="index.js"]').attr('src'), 'where its data is')
  const script = report.sibling(viewer.replace(/index\.js$/, 'result.js'))
  if (!script) {
    throw new Problem(
      'its data is in the folder `jest-html-reporters-attach` beside it, and is not there. Keep the two together, or set `inlineSource`.'
    )
  }
  const start = script.find(/\{/)
  if (start < 0) throw cutOff()
  return literalAt(script, start)
}

/** The viewer's code holds a made-up run too, so the data is found by its place and never by its keys. */
function readRun(report: Report): unknown {
  const inlined = report.find(INLINED)
  if (inlined >= 0) return literalAt(report, report.find(/\{/, inlined))
  const quoted = report.find(IN_STRING)
  return quoted >= 0 ? parseJson(String(parseJson(report.markup(quoted, /\n/)))) : readBeside(report)
}

export const jestHtmlReporters: Format = {
  name: 'jest-html-reporters',
  title: 'jest-html-reporters',
  family: 'tests',
  command: '`jest --reporters jest-html-reporters`',
  limits:
    'Needs the folder `jest-html-reporters-attach` beside it, unless `inlineSource` is set. Version 3 records no retries.',
  // The misspelt attribute is the tool's own.
  recognises: ({ head }) => head.includes('<meta name="keywords" contect="jest, reporters">'),
  async read(report) {
    const run = await readRun(report)
    // Options leave passed or skipped tests out of the list, but not out of the counts.
    const totals = tests({
      total: numberAt(run, 'numTotalTests'),
      passed: numberAt(run, 'numPassedTests'),
      failed: numberAt(run, 'numFailedTests'),
      skipped: numberAt(run, 'numPendingTests') + (optionalNumberAt(run, 'numTodoTests') ?? 0),
      errors: countBrokenFiles(run),
      duration: durationOf(run)
    })
    return { ...totals, tests: () => listResults(run) }
  }
}
