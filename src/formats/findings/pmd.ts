import { checkTotal, lint } from '../kit/figures.js'
import { misread, type Format, type ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { heading, occurrences, sum } from '../kit/scrape.js'

const NATIVE = heading('Problems found')
const MAVEN = heading('PMD Results')
const UNCHECKED = heading('Processing [Ee]rrors')

/** Neither page prints a total, and either may be huge, so rows are counted in the markup. */
function dataRows(table: string): number {
  return occurrences(table, /<tr[^<>]*>\s*<td/)
}

function uncheckedFiles(report: Report): number {
  return report.find(UNCHECKED) < 0 ? 0 : dataRows(report.markup(UNCHECKED, /<\/table/))
}

function readNative(report: Report): ReportContents {
  const table = report.markup(NATIVE, /<\/table/)
  const total = dataRows(table)
  const lastNumber = /^<tr[^<>]*>\s*<td[^<>]*>\s*(\d+)/.exec(table.slice(table.lastIndexOf('<tr')))?.[1]
  checkTotal('problems', Number(lastNumber ?? 0), total)
  return lint({ total, unchecked: uncheckedFiles(report) })
}

/** Each violation is listed by priority and again by file. */
function readMaven(report: Report): ReportContents {
  const byFile = report.find(heading('Files\\s*<'))
  const tables = byFile < 0 ? [] : report.raw.slice(byFile).split('</table')
  const total = sum(tables.filter(table => /<th[^<>]*>\s*Violation\s*</.test(table)).map(dataRows))
  if (total === 0 && !/found no problems/.test(report.raw))
    throw misread('it neither lists violations nor says that there are none')
  return lint({ total, unchecked: uncheckedFiles(report) })
}

export const pmd: Format = {
  name: 'pmd',
  title: 'PMD',
  family: 'lint',
  recognises: ({ head }) => MAVEN.test(head) || (head.includes('PMD report') && NATIVE.test(head)),
  read: report => (MAVEN.test(report.head) ? readMaven(report) : readNative(report))
}
