import { checkTotal, lint } from '../kit/figures.js'
import { misread, type Format, type ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { heading } from '../kit/scrape.js'

const NATIVE = heading('Problems found')
const MAVEN = heading('PMD Results')
const BY_FILE = heading('Files\\s*<')
const UNCHECKED = heading('Processing [Ee]rrors')
const DATA_ROWS = 'tr:has(> td:first-child)'

async function uncheckedFiles(report: Report): Promise<number> {
  return report.find(UNCHECKED) < 0 ? 0 : (await report.query(UNCHECKED, /<\/table/))(DATA_ROWS).length
}

/** The page prints no total, but numbers its rows. */
async function readNative(report: Report): Promise<ReportContents> {
  const rows = (await report.query(NATIVE, /<\/table/))(DATA_ROWS)
  checkTotal('problems', Number(rows.last().children().first().text()), rows.length)
  return lint({ total: rows.length, unchecked: await uncheckedFiles(report) })
}

/** Each violation is listed by priority and again by file, so only the second list is counted. */
async function readMaven(report: Report): Promise<ReportContents> {
  const $ = report.find(BY_FILE) < 0 ? undefined : await report.query(BY_FILE, /$/)
  const total = $?.('tr:first-child:has(> th:contains(Violation))').closest('table').find(DATA_ROWS).length ?? 0
  if (total === 0 && !/found no problems/.test(report.raw))
    throw misread('it neither lists violations nor says that there are none')
  return lint({ total, unchecked: await uncheckedFiles(report) })
}

export const pmd: Format = {
  name: 'pmd',
  title: 'PMD',
  family: 'lint',
  recognises: ({ head }) => MAVEN.test(head) || (head.includes('PMD report') && NATIVE.test(head)),
  read: report => (MAVEN.test(report.head) ? readMaven(report) : readNative(report))
}
