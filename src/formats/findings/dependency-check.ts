import type { Cheerio } from 'cheerio/slim'
import { isText, type Element } from 'domhandler'
import { findings } from '../kit/figures.js'
import type { Format } from '../format.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { after, count, visibleText } from '../kit/scrape.js'

const PUBLISHED = /(?<=>Published Vulnerabilities<\/h4>)[^]*?(?=<h[234][\s>]|$)/g
const TITLE = 'p:has(> b:first-child, > span:first-child > b)'
/** The labels of a finding's ratings. Where they disagree, the first counts. Unscored findings have no label. */
const RATINGS = ['CVSSv3:', 'CVSSv4:', 'CVSSv2:', '']

function severityAmong(lists: Cheerio<Element>): string | undefined {
  const items = RATINGS.map(label =>
    lists.filter((_, { prev }) => !label || (!!prev && isText(prev) && prev.data.trim().endsWith(label))).children()
  )
  const text = items.find(found => found.length > 0)?.first()
  return /^(?:Base Score:|Severity:)?\s*([a-z]+)/i.exec(text?.text().trim() ?? '')?.[1]?.toLowerCase()
}

/** The page has no totals by severity, so each published finding is looked at. */
async function severitiesIn(report: Report): Promise<(string | undefined)[]> {
  const $ = await queryMarkup(report.raw.match(PUBLISHED)?.join('') ?? '')
  return Array.from($(TITLE), title => severityAmong($(title).nextUntil(TITLE, 'ul'))?.replace('moderate', 'medium'))
}

export const dependencyCheck: Format = {
  name: 'dependency-check',
  title: 'Dependency-Check',
  family: 'findings',
  recognises: ({ head }) => /<title>\s*Dependency-Check Report/.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(/<li>\s*<i>dependency-check version/, /<\/ul/))
    const total = count(after(text, 'Vulnerabilities Found'), 'the vulnerabilities')
    const severities = await severitiesIn(report)
    if (severities.length !== total) {
      const caveat = 'lists other findings than it counts, so they are not given by severity.'
      return { ...findings({ total }), caveat }
    }
    const [critical, high, medium, low] = ['critical', 'high', 'medium', 'low'].map(
      level => severities.filter(severity => severity === level).length
    )
    const isEmpty = /^0\b/.test(after(text, 'Dependencies Scanned') ?? '')
    const caveat = isEmpty ? 'has no findings because no dependency was scanned.' : undefined
    return { ...findings({ total, critical, high, medium, low }), caveat }
  }
}
