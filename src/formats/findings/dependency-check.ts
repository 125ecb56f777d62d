import { findings } from '../kit/figures.js'
import type { Format } from '../format.js'
import { after, count, visibleText } from '../kit/scrape.js'

const PUBLISHED = />Published Vulnerabilities<\/h4>/
/** Where ratings disagree, the first of these counts. */
const RATINGS = [3, 4, 2]
  .map(version => new RegExp(String.raw`CVSSv${version}:\s*<ul>\s*<li>(?:Base Score:)?\s*([A-Z]+)`))
  .concat(/Severity:\s*([A-Za-z]+)/)

/** The page has no totals by severity, so each published finding is looked at. */
function severitiesIn(raw: string): (string | undefined)[] {
  const sections = raw
    .split(PUBLISHED)
    .slice(1)
    .map(rest => rest.split(/<h[234][\s>]/, 1)[0] ?? '')
  return sections
    .flatMap(section => section.split(/<p>\s*(?:<span[^<>]*>)?<b>/).slice(1))
    .map(finding => finding.slice(finding.lastIndexOf('</pre>') + 1))
    .map(facts =>
      RATINGS.map(rating => rating.exec(facts)?.[1])
        .find(Boolean)
        ?.toLowerCase()
        .replace('moderate', 'medium')
    )
}

export const dependencyCheck: Format = {
  name: 'dependency-check',
  title: 'Dependency-Check',
  family: 'findings',
  recognises: ({ head }) => /<title>\s*Dependency-Check Report/.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(/<li>\s*<i>dependency-check version/, /<\/ul/))
    const total = count(after(text, 'Vulnerabilities Found'), 'the vulnerabilities')
    const severities = severitiesIn(report.raw)
    if (severities.length !== total) {
      return {
        ...findings({ total }),
        caveat: 'lists other findings than it counts, so they are not given by severity.'
      }
    }
    const [critical, high, medium, low] = ['critical', 'high', 'medium', 'low'].map(
      level => severities.filter(severity => severity === level).length
    )
    const isEmpty = /^0\b/.test(after(text, 'Dependencies Scanned') ?? '')
    return {
      ...findings({ total, critical, high, medium, low }),
      caveat: isEmpty ? 'has no findings because no dependency was scanned.' : undefined
    }
  }
}
