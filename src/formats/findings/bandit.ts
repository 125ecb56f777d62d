import { plural } from '../../core/text.js'
import { EmptyRun, misread, type Format } from '../format.js'
import { parseExcerpt, queryMarkup, type Report } from '../kit/report.js'
import { after, count, required, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { countFindings, type ReportedFinding } from './reported-finding.js'

const TITLE = /<title>\s*Bandit Report\s*<\/title>/
const RESULTS = /<div id="results">/
const SEVERITIES = ['high', 'medium', 'low']

/** Some versions do not escape a message, which may quote any string. So each issue is parsed apart from the rest. */
async function readIssue(markup: string): Promise<ReportedFinding> {
  const page = await parseExcerpt(markup)
  const [block] = page.select('.issue-block')
  const severity = required(/issue-sev-(\w+)/.exec(block?.attribs.class ?? '')?.[1], "an issue's severity")
  const text = visibleText(page)
  return {
    rule: after(text, 'Test ID') ?? '',
    message: /^\S+: (.*)/.exec(text)?.[1] ?? '',
    severity,
    file: after(text, 'File'),
    line: Number(after(text, 'Line number'))
  }
}

async function listIssues(report: Report): Promise<ReportedFinding[]> {
  const [opening = '', ...issues] = report.markup(RESULTS, /$/).split(/<div id="issue-\d+">/)
  if (flatText((await queryMarkup(opening)).root()))
    throw misread('its results are not in blocks as Bandit writes them')
  const listed: ReportedFinding[] = []
  for (const issue of issues) listed.push(await readIssue(issue))
  return listed
}

export const bandit: Format = {
  name: 'bandit',
  title: 'Bandit',
  family: 'findings',
  command: '`bandit -r . -f html -o bandit.html`',
  limits: 'Older versions print no lines. A file that was skipped is a warning.',
  mark: TITLE,
  recognises: ({ head }) => TITLE.test(head) && head.includes('<span id="loc">'),
  async read(report) {
    const $ = await report.query(/<div id="metrics"/, RESULTS)
    const listed = await listIssues(report)
    if (listed.length === 0 && count(flatText($('#loc')), 'the lines of code') === 0)
      throw new EmptyRun('no code was scanned. Check the paths that Bandit is given, and `-r`.')
    const skipped = $('#skipped b:contains(reason)').length
    const caveat = skipped > 0 ? `lists ${plural(skipped, 'file')} that could not be scanned.` : undefined
    return { ...countFindings(listed, SEVERITIES), caveat }
  }
}
