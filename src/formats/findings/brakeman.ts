import type { Cheerio } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { plural } from '../../core/text.js'
import { EmptyRun, type Format } from '../format.js'
import { findings } from '../kit/figures.js'
import { count } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { countFindings, type ReportedFinding } from './reported-finding.js'
import { column, hasColumns, tablesIn, type FindingTable } from './tables.js'

const TITLE = /<title>Brakeman Report<\/title>/
const SUMMARY = /<h2 id=['"]summary['"]/
const NEAR_LINE = / near line (\d+)/
const SEVERITIES = new Map([
  ['High', 'high'],
  ['Medium', 'medium'],
  ['Weak', 'low']
])

/** The cell also holds the code around the warning, under its file's name, and a long message once more, cut short. */
function readMessage(cell: Cheerio<Element>): Pick<ReportedFinding, 'message' | 'file' | 'line'> {
  const file = flatText(cell.find('caption'))
  cell.find('table, span[id^=message]').remove()
  const text = flatText(cell)
  return { message: text.replace(NEAR_LINE, ''), file, line: Number(NEAR_LINE.exec(text)?.[1]) }
}

/** General, controller, model and view warnings have a table each. Ignored ones have a column for a note. */
function listWarnings(tables: readonly FindingTable[]): ReportedFinding[] {
  return tables
    .filter(table => hasColumns(table, /^Confidence$/, /^Message$/) && !hasColumns(table, /^Note$/))
    .flatMap(table => {
      const [type, message] = [column(table, /^Warning Type$/), column(table, /^Message$/)]
      return table.rows.map(row => ({
        rule: flatText(type(row)),
        severity: SEVERITIES.get(flatText(row.first())),
        ...readMessage(message(row))
      }))
    })
}

export const brakeman: Format = {
  name: 'brakeman',
  title: 'Brakeman',
  family: 'findings',
  command: '`brakeman -o brakeman.html`',
  limits: 'Brakeman has no severities: high, medium and low are its confidence. Ignored warnings do not count.',
  mark: TITLE,
  recognises: ({ head }) => TITLE.test(head) && SUMMARY.test(head),
  async read(report) {
    const tables = tablesIn(await report.query(SUMMARY, /$/))
    const summary = new Map(tables[0]?.rows.map(row => [flatText(row.eq(0)), flatText(row.eq(1))]))
    // `2 (1)` is two warnings, of which one has high confidence.
    const [all, high] = summary.get('Security Warnings')?.split(/\s*[()]/) ?? []
    const total = count(all, 'the security warnings')
    if (total === 0 && ['Controllers', 'Models', 'Templates'].every(kind => !(Number(summary.get(kind)) > 0)))
      throw new EmptyRun('no controller, model or template was scanned. Check the path that Brakeman is given.')
    const errors = Number(summary.get('Errors'))
    const caveat = errors > 0 ? `lists ${plural(errors, 'error')}, so some files may not have been scanned.` : undefined
    const listed = listWarnings(tables)
    if (listed.length === total) return { ...countFindings(listed, [...SEVERITIES.values()]), caveat }
    return {
      ...findings({ total, high: count(high, 'the warnings of high confidence') }),
      caveat,
      findings: () => listed
    }
  }
}
