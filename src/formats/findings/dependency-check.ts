import { isTag, type AnyNode, type Element } from 'domhandler'
import { textOf } from '../../pages/tree/text.js'
import type { Format } from '../format.js'
import { findings } from '../kit/figures.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { after, count, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { countFindings, type ReportedFinding } from './reported-finding.js'

/** The project's name, each dependency's, and its published findings. The evidence between them is most of the page. */
const PARTS =
  /<h2[^<>]*>\s*Project:[^]*?<\/h2>|<h3 class="subsectionheader[^]*?<\/h3>|(?<=>Published Vulnerabilities<\/h4>)[^]*?(?=<h[234][\s>]|$)/g
const TITLE = 'p:has(> b:first-child, > span:first-child > b)'
/** Where a finding's ratings disagree, the first of these counts. */
const RATINGS = [3, 4, 2]
  .map(version => new RegExp(String.raw`CVSSv${version}:\s*(?:Base Score:)?\s*([A-Z]+)`))
  .concat(/Severity:\s*([A-Za-z]+)/)

/** A finding has no element of its own: it is all that follows its title, up to the next. */
function nodesAfter(title: Element, titles: ReadonlySet<AnyNode>): AnyNode[] {
  const nodes: AnyNode[] = []
  for (let node = title.next; node && !titles.has(node); node = node.next) nodes.push(node)
  return nodes
}

function readFacts(nodes: readonly AnyNode[]): Pick<ReportedFinding, 'message' | 'severity'> {
  const description = nodes.find(node => isTag(node) && node.name === 'pre')
  const facts = nodes.map(node => (node === description ? '' : textOf(node))).join('\n')
  const rating = RATINGS.map(pattern => pattern.exec(facts)?.[1]).find(Boolean)
  return {
    message: description ? textOf(description) : '',
    severity: rating?.toLowerCase().replace('moderate', 'medium')
  }
}

async function listVulnerabilities(report: Report): Promise<ReportedFinding[]> {
  const $ = await queryMarkup(report.text().match(PARTS)?.join('') ?? '')
  const target = flatText($('h2').first())
  const nameIn = (title: Element): string => flatText(title.name === 'h3' ? $(title) : $(title).find('b').first())
  // A label in bold, such as `Notes:`, starts no finding.
  const titles = new Set(Array.from($(`h3, ${TITLE}`)).filter(title => !nameIn(title).endsWith(':')))
  let file: string | undefined
  return [...titles].flatMap(title => {
    const name = nameIn(title)
    // Databases reword their descriptions, so the name alone says which finding it is.
    if (title.name === 'p')
      return { rule: name, fingerprint: name, file, target, ...readFacts(nodesAfter(title, titles)) }
    file = name
    return []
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
