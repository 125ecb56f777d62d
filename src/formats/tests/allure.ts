import { Problem } from '../../core/problem.js'
import { NoTotals, type Format } from '../format.js'
import { at, numberAt, optionalListAt, optionalNumberAt } from '../kit/embedded.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { openFiles, type AllureFiles } from './allure/files.js'
import { listSuites, listTree } from './allure/trees.js'
import type { ReportedTest } from './reported-test.js'

/** What tests attached, such as a page's source: in the report, and among the results that it is made from. */
const ATTACHMENT = /(?:^|\/)(?:data\/attachments\/[\da-f]+|[\da-f-]{36}-attachment)\.\w+$/

const isAllure2 = ({ head }: Report): boolean =>
  head.includes('<div id="alert">') && head.includes('<div id="popup">') && head.includes('spinner__circle')
const isAllure3 = ({ head, raw }: Report): boolean =>
  head.includes('<div id="app">') && /window\.allureReportOptions = \{"/.test(raw)

function findCounts(files: AllureFiles): { counts: unknown; duration?: number } {
  const old = files('widgets/summary.json')
  if (old) return { counts: at(old, 'statistic'), duration: optionalNumberAt(old, 'time', 'duration') }
  const summary = files('summary.json')
  if (at(summary, 'plugin') === 'Dashboard') {
    throw new NoTotals("Allure's dashboard has only charts. Use the index.html of the report itself.")
  }
  const counts = files('widgets/statistic.json') ?? files('widgets/allure_statistic.json') ?? at(summary, 'stats')
  if (counts) return { counts, duration: optionalNumberAt(summary, 'duration') }
  throw new Problem(
    "Allure's totals are in the folder `widgets` beside this page, and they are not there. Keep the report's folder whole, or make it with `--single-file`."
  )
}

function listTests(files: AllureFiles): ReportedTest[] | null {
  const suites = files('data/suites.json')
  if (suites) return listSuites(suites, files)
  const tree = files('widgets/tree.json')
  return tree ? listTree(tree, files) : null
}

export const allure: Format = {
  name: 'allure',
  title: 'Allure',
  family: 'tests',
  command: '`allure generate`',
  limits: 'Versions 2 and 3, as a whole folder or a single file. Broken is failed, and unknown is skipped.',
  platform: 'any',
  mark: /<title>Allure Report<\/title>/,
  recognises: report => isAllure2(report) || isAllure3(report),
  isPart: (_, name) => ATTACHMENT.test(name),
  // Allure 3 writes a report for each plugin, and each groups the same tests in its own way.
  runOf: ({ raw }) => /["']reportUuid["']: ?["']([\da-f-]{36})["']/.exec(raw)?.[1],
  read(report) {
    const files = openFiles(report)
    const { counts, duration } = findCounts(files)
    // Allure 3 has no key for a zero.
    const countOf = (status: string): number => optionalNumberAt(counts, status) ?? 0
    const totals = tests({
      total: numberAt(counts, 'total'),
      passed: countOf('passed'),
      failed: countOf('failed') + countOf('broken'),
      skipped: countOf('skipped') + countOf('unknown'),
      errors: optionalListAt(files('widgets/globals.json'), 'errors').length,
      duration
    })
    return { ...totals, tests: () => listTests(files) }
  }
}
