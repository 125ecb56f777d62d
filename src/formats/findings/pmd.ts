import { misread, type Format } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { heading } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'
import { column, hasColumns, tablesIn } from './tables.js'

// Maven's site comes in English and German.
const MAVEN = heading('PMD (?:Results|Ergebnisse)')
const BY_FILE = heading('(?:Files|Dateien)\\s*<')
const NO_PROBLEMS = /found no problems|hat keine Probleme/
const VIOLATION = /^(?:Violation|Verstoß)$/
const NATIVE = heading('Problems found')
const UNCHECKED = heading('Processing [Ee]rrors|Verarbeitungsprobleme')

async function countUnchecked(report: Report): Promise<number> {
  return report.find(UNCHECKED) < 0 ? 0 : (tablesIn(await report.query(UNCHECKED, /<\/table/))[0]?.rows.length ?? 0)
}

/** The rule is only in the link to its description, in lower case. */
async function listNative(report: Report): Promise<ReportedFinding[]> {
  const [table] = tablesIn(await report.query(NATIVE, /<\/table/))
  if (!table) throw misread('it has no table of problems')
  const numbers = table.rows.map(row => Number(flatText(row.eq(0))))
  // PMD 7 may number each file's rows from 1.
  if (!numbers.every((number, at) => number === 1 || number === (numbers[at - 1] ?? 0) + 1))
    throw misread('its figures do not add up: its problems are not numbered in order')
  return table.rows.map(row => ({
    rule: row.eq(3).children('a').attr('href')?.split('#')[1] ?? '',
    message: flatText(row.eq(3)),
    file: flatText(row.eq(1)),
    line: Number(flatText(row.eq(2)))
  }))
}

/** Each violation is listed by priority and again by file, so only the second list is read. */
async function listMaven(report: Report): Promise<ReportedFinding[]> {
  const tables = report.find(BY_FILE) < 0 ? [] : tablesIn(await report.query(BY_FILE, /$/))
  const violations = tables
    .filter(table => hasColumns(table, VIOLATION))
    .flatMap(table => {
      const [rule, message] = [column(table, /^(?:Rule|Regel)$/), column(table, VIOLATION)]
      // An aggregate report puts the module first: `core - shop/Cart.java`.
      const file = table.title.split(' - ').at(-1)
      return table.rows.map(row => ({
        rule: flatText(rule(row)),
        message: flatText(message(row)),
        file,
        line: parseInt(flatText(row.last()))
      }))
    })
  if (violations.length === 0 && !NO_PROBLEMS.test(report.raw))
    throw misread('it neither lists violations nor says that there are none')
  return violations
}

export const pmd: Format = {
  name: 'pmd',
  title: 'PMD',
  family: 'lint',
  command: '`pmd check -f html`, `mvn pmd:pmd`',
  limits: 'Files that could not be analysed count in `lint.unchecked`.',
  mark: /Site Renderer \S+ from \S+:maven-pmd-plugin:\S+:(?:aggregate-)?pmd\b/,
  recognises: ({ head }) => MAVEN.test(head) || (head.includes('PMD report') && NATIVE.test(head)),
  async read(report) {
    const listed = await (MAVEN.test(report.head) ? listMaven(report) : listNative(report))
    return { ...lint({ total: listed.length, unchecked: await countUnchecked(report) }), findings: () => listed }
  }
}
