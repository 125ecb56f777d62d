import type { Format, ReportContents } from '../format.js'
import { at, literalAt, numberAt, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, count, optionalCount, textAt, visibleText } from '../kit/scrape.js'
import { flatText, flatTexts, jsonInAttribute, linedText } from '../kit/text.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

const DATA = /<body[^<>]*\sdata-raw="\{&quot;/
const STATIC = /class="summary-col summary-/

function statusOf(test: unknown): ReportedTest['status'] {
  if (at(test, 'state') === 'failed' || at(test, 'fail') === true) return 'failed'
  return at(test, 'state') === 'passed' || at(test, 'pass') === true ? 'passed' : 'skipped'
}

/** Cypress names the file on the outermost suite only. */
function testsIn(suite: unknown, outer: readonly string[], outerFile?: string): ReportedTest[] {
  const file = stringAt(suite, 'fullFile') || stringAt(suite, 'file') || outerFile
  const groups = [...outer, stringAt(suite, 'title') ?? ''].filter(Boolean)
  const own = optionalListAt(suite, 'tests').map(test => ({
    group: file,
    path: at(test, 'title') ? [...groups, stringAt(test, 'title') ?? ''] : [],
    status: statusOf(test),
    message: stringAt(test, 'err', 'message'),
    trace: stringAt(test, 'err', 'estack'),
    file
  }))
  return [...own, ...optionalListAt(suite, 'suites').flatMap(inner => testsIn(inner, groups, file))]
}

/** Older data has one root suite, and newer a list of them. */
function listTests(report: Report): ReportedTest[] {
  const data = jsonInAttribute(report, 'data-raw')
  return [...optionalListAt(data, 'results'), at(data, 'suites')].flatMap(suite => testsIn(suite, []))
}

function readData(report: Report): ReportContents {
  const member = report.markup(/[{,]&quot;stats&quot;:\{/, /\}/).replaceAll('&quot;', '"')
  const stats = literalAt(`${member}}`, member.indexOf(':') + 1)
  const [failed, duration] = [numberAt(stats, 'failures'), optionalNumberAt(stats, 'duration')]
  const hooks = optionalNumberAt(stats, 'other') ?? 0
  if (failed < 0) {
    // Cypress miscounts `it.skip`: it takes one from the failures, and adds one to the failed hooks.
    const list = listTests(report)
    const counts = { ...countOutcomes(list), flaky: undefined }
    return { ...tests({ ...counts, duration, errors: Math.max(0, hooks + failed - counts.failed) }), tests: () => list }
  }
  // "Skipped" tests are those that a failed hook kept from running.
  const skipped = numberAt(stats, 'pending') + (optionalNumberAt(stats, 'skipped') ?? 0)
  const totals = tests({ passed: numberAt(stats, 'passes'), failed, skipped, errors: hooks, duration })
  return { ...totals, tests: () => listTests(report) }
}

async function listStaticTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(/<div class="summary-col/, /<\/body|<\/html/)
  return [...$('.suite .test')].map(element => {
    const [test, suites] = [$(element), $(element).parents('.suite')]
    const groups = flatTexts(suites.children('.suite-title'))
    const file = flatText(suites.first().children('.suite-filename')).replace(/^[\\/]/, '') || undefined
    return {
      group: file,
      // The title follows a hidden "it".
      path: [...groups.reverse(), flatText(test.find('.test-title').contents().last())].filter(Boolean),
      status: test.hasClass('failed') ? 'failed' : test.hasClass('passed') ? 'passed' : 'skipped',
      message: test.find('.test-error-message').contents().first().text(),
      trace: linedText(test.find('.test-error-stack code')),
      file
    }
  })
}

/** Version 1 has its figures in the markup. */
async function readStatic(report: Report): Promise<ReportContents> {
  const page = await report.excerpt(/<div class="summary-col/, /<div class="details|<\/body/)
  const counter = (name: string): number => count(textAt(page, `.summary-${name} .summary-count`), `the ${name}`)

  const [total, passed, failed] = [counter('tests'), counter('passes'), counter('failures')]
  const errors = optionalCount(before(visibleText(page), 'Failed Hook'), 'the failed hooks')
  // Tests that a failed hook kept from running are in the total, and in no column.
  const skipped = Math.max(counter('pending'), total - passed - failed)
  return { ...tests({ total, passed, failed, skipped, errors }), tests: () => listStaticTests(report) }
}

export const mochawesome: Format = {
  name: 'mochawesome',
  title: 'mochawesome',
  family: 'tests',
  command: '`mocha --reporter mochawesome`',
  limits: 'Tests that a failed hook kept from running are skipped.',
  mark: /<title>Mochawesome Report/,
  recognises: ({ head, raw }) =>
    (DATA.test(head) && raw.includes('&quot;passPercent&quot;')) ||
    (STATIC.test(head) && head.includes('summary-passes')),
  // Cypress writes a page for each spec file, named for the time.
  subjectOf: ({ head }) => /&quot;file&quot;:&quot;([^&]+)&quot;/.exec(head)?.[1],
  read: report => (DATA.test(report.head) ? readData(report) : readStatic(report))
}
