import { isTag } from 'domhandler'
import type { Format } from '../format.js'
import { checkTotal, lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, count, heading, optionalCount, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'

const HEADING = heading('ESLint Report')

/** One table: a row for each file, such as `[+] a.js <span>2 problems</span>`, and then a row for each of its problems. */
async function listProblems(report: Report): Promise<ReportedFinding[]> {
  const $ = await report.query(/<table/, /<\/table/)
  let file = ''
  return Array.from($('tr')).flatMap(row => {
    const cells = row.children.filter(isTag)
    if (cells.length === 1) file = flatText($(cells).contents().first()).replace('[+] ', '')
    if (cells.length < 4) return []
    const [place = '', severity = '', message = '', rule = ''] = cells.map(cell => $.text([cell]).trim())
    return { rule, message, severity: severity === 'Error' ? 'error' : 'warning', file, line: parseInt(place) }
  })
}

export const eslint: Format = {
  name: 'eslint',
  title: 'ESLint',
  family: 'lint',
  command: '`eslint -f html -o eslint.html`',
  mark: /<title>ESLint Report<\/title>/,
  recognises: ({ head }) => HEADING.test(head) && /id="overview"/.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(HEADING, /Generated on|<table/))
    const kind = (name: string): number => optionalCount(before(text, name), `the ${name}s`) ?? 0
    const [total, errors, warnings] = [count(before(text, 'problem'), 'the problems'), kind('error'), kind('warning')]
    checkTotal('problems', total, errors + warnings)
    return { ...lint({ total, errors, warnings }), findings: () => (total > 0 ? listProblems(report) : []) }
  }
}
