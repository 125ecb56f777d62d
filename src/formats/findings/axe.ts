import { EmptyRun, misread, type Format } from '../format.js'
import { heading } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { countFindings } from './reported-finding.js'
import { column, tablesIn } from './tables.js'

const NAME = String.raw`(?:Axe-core\S{0,6}|AXE) Accessibility Results`
const HEADING = heading(NAME)
/** It counts elements, where the table under it has a row for each rule. */
const HEADLINE = /<h\d>[^<]*\bfound (?:<span class="badge[^<>]*>)?\d+(?:<\/span>)? violation/i
const ADDRESS = /Page URL:\s*<a href="([^"]*)"/
const SEVERITIES = new Map([
  ['critical', 'critical'],
  ['serious', 'high'],
  ['moderate', 'medium'],
  ['minor', 'low']
])

/** The host is left out, since previews and local ports change from run to run. */
function pageOf(address: string): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined
  return url && url.pathname + url.hash
}

export const axe: Format = {
  name: 'axe',
  title: 'axe',
  family: 'findings',
  command: "axe-html-reporter's `createHtmlReport`",
  limits:
    'Violated rules, not elements. Serious is high, moderate is medium and minor is low. The file is the path of the page.',
  mark: new RegExp(`<title>${NAME}</title>`),
  recognises: report => HEADING.test(report.head) && report.find(HEADLINE) >= 0,
  subjectOf: ({ head }) => ADDRESS.exec(head)?.[1],
  async read(report) {
    const target = (await report.query(HEADING, HEADLINE))('a.card-link').attr('href')
    const $ = await report.query(HEADLINE, /<div|<\/table/)
    const file = pageOf(target ?? '')
    const listed = tablesIn($).flatMap(table => {
      const [rule, message, impact] = [
        column(table, /rule ID/i),
        column(table, /^Description/),
        column(table, /^Impact/)
      ]
      return table.rows.map(row => ({
        rule: flatText(rule(row)),
        message: flatText(message(row)),
        severity: SEVERITIES.get(flatText(impact(row))),
        file,
        target: target ?? report.name
      }))
    })
    const isClean = /(?<!\d)0 violations/.test(flatText($(':header').first()))
    if (isClean !== (listed.length === 0)) throw misread('its headline and its table of violations disagree')
    if (isClean && report.find(/axe returned 0 passed/) >= 0)
      throw new EmptyRun('no rule passed or failed. Check the page and the rules that axe is given.')
    return countFindings(listed)
  }
}
