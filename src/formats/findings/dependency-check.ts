import type { Cheerio } from 'cheerio/slim'
import { isText, type Element } from 'domhandler'
import type { Format } from '../format.js'
import { findings } from '../kit/figures.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { after, count, visibleText } from '../kit/scrape.js'
import { countFindings, type ReportedFinding } from './reported-finding.js'
import { lineOf } from './tables.js'

/** The project's name, each dependency's, and its published findings. The evidence between them is most of the page. */
const PARTS =
  /<h2[^<>]*>\s*Project:[^]*?<\/h2>|<h3 class="subsectionheader[^]*?<\/h3>|(?<=>Published Vulnerabilities<\/h4>)[^]*?(?=<h[234][\s>]|$)/g
const TITLE = 'p:has(> b:first-child, > span:first-child > b)'
/** The labels of a finding's ratings. Where they disagree, the first counts. Unscored findings have no label. */
const RATINGS = ['CVSSv3:', 'CVSSv4:', 'CVSSv2:', '']

function severityAmong(lists: Cheerio<Element>): string | undefined {
  const items = RATINGS.map(label =>
    lists.filter((_, { prev }) => !label || (!!prev && isText(prev) && prev.data.trim().endsWith(label))).children()
  )
  const text = items.find(found => found.length > 0)?.first()
  const word = /^(?:Base Score:|Severity:)?\s*([a-z]+)(?: \(|$)/i.exec(text ? lineOf(text) : '')?.[1]
  return word?.toLowerCase().replace('moderate', 'medium')
}

async function listVulnerabilities(report: Report): Promise<ReportedFinding[]> {
  const $ = await queryMarkup(report.text().match(PARTS)?.join('') ?? '')
  const target = lineOf($('h2').first())
  let file: string | undefined
  return Array.from($(`h3, ${TITLE}`)).flatMap(element => {
    if (element.name === 'h3') {
      file = lineOf($(element))
      return []
    }
    const facts = $(element).nextUntil(`h3, ${TITLE}`)
    const rule = lineOf($(element).find('b').first())
    const message = lineOf(facts.filter('pre').first())
    // Databases reword their descriptions, so the name alone says which finding it is.
    return { rule, message, fingerprint: rule, severity: severityAmong(facts.filter('ul')), file, target }
  })
}

export const dependencyCheck: Format = {
  name: 'dependency-check',
  title: 'Dependency-Check',
  family: 'findings',
  command: '`dependency-check --format HTML`',
  limits:
    "Severity by CVSS v3, else v4, else v2. A finding's file is the dependency, with its version. A scan of no dependencies is a warning.",
  recognises: ({ head }) => /<title>\s*Dependency-Check Report/.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(/<li>\s*<i>dependency-check version/, /<\/ul/))
    const total = count(after(text, 'Vulnerabilities Found'), 'the vulnerabilities')
    // The page has no totals by severity.
    const listed = await listVulnerabilities(report)
    if (listed.length !== total) {
      const caveat = 'lists other findings than it counts, so they are not given by severity.'
      return { ...findings({ total }), caveat }
    }
    if (/^0\b/.test(after(text, 'Dependencies Scanned') ?? ''))
      return { ...countFindings(listed), caveat: 'has no findings because no dependency was scanned.' }
    const hasFailed = report.find(/<h2>Analysis Exceptions</) >= 0
    return {
      ...countFindings(listed),
      caveat: hasFailed ? 'lists errors of the analysis, so it may lack findings.' : undefined
    }
  }
}
