import type { Cheerio } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { EmptyRun, misread, type Format } from '../format.js'
import { heading } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { countFindings, type ReportedFinding } from './reported-finding.js'

const TITLE = /<title>\s*(?:([^<]*) - )?Trivy Report - /
const EMPTY = heading('Trivy Returned Empty Report')

/** A vulnerability's row starts with its package, and a misconfiguration's with its type. The id is second in both. */
function findingOf(row: Cheerio<Element>, target: string | undefined): ReportedFinding {
  const severity = /\bseverity-(CRITICAL|HIGH|MEDIUM|LOW|UNKNOWN)\b/.exec(row.attr('class') ?? '')?.[1]?.toLowerCase()
  if (!severity) throw misread("a row has no severity where Trivy's own template puts it")
  const cells = row.children()
  const [name, rule] = [flatText(cells.eq(0)), flatText(cells.eq(1))]
  if (cells.hasClass('misconf-type'))
    return { rule, message: flatText(cells.last().contents().first()), severity, target }
  // A package that is updated and still has the vulnerability is the same finding.
  return { rule, message: `${name} ${flatText(cells.filter('.pkg-version'))}`, fingerprint: name, severity, target }
}

export const trivy: Format = {
  name: 'trivy',
  title: 'Trivy',
  family: 'findings',
  command: '`trivy image --format template --template @contrib/html.tpl`',
  limits:
    "Trivy's own html.tpl, which shows no files, secrets or licences; its SARIF does. `UNKNOWN` counts in the total only.",
  mark: /<title>[^<]*Trivy (?:\w+ ){0,2}Report/,
  recognises: ({ head }) => EMPTY.test(head) || (TITLE.test(head) && head.includes('class="group-header"')),
  subjectOf: ({ head }) => TITLE.exec(head)?.[1]?.replace(/[:@ ][^/]*$/, ''),
  async read(report) {
    if (EMPTY.test(report.head)) throw new EmptyRun('Trivy found nothing that it can scan. Check its target.')
    const $ = await report.query(/<table/, /$/)
    const target = TITLE.exec(report.head)?.[1] ?? report.name
    const listed = Array.from($('tr:has(> td)'), row => findingOf($(row), target))
    if (listed.length === 0 && $('th:contains(No Vulnerabilities found)').length === 0)
      throw misread('it neither lists vulnerabilities nor says that there are none')
    return countFindings(listed)
  }
}
