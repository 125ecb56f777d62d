import type { CheerioAPI } from 'cheerio/slim'
import { EmptyRun, misread, type Format } from '../format.js'
import { lint } from '../kit/figures.js'
import { after, before, heading, optionalCount, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { placeIn, type ReportedFinding } from './reported-finding.js'

const TITLE = /<title>detekt report<\/title>/
const METRICS = heading('Metrics<')
const FILES = 'number of kt files'
const FINDINGS = /<h2>(?:Findings|Issues)<\/h2>/

/** A rule's name, as in `LongMethod: 2`, is followed by its locations. */
function listFindings($: CheerioAPI): ReportedFinding[] {
  let rule = ''
  return Array.from($('span.rule, span.location')).flatMap(span => {
    const text = flatText($(span))
    if ($(span).hasClass('location')) return { rule, message: flatText($(span).siblings('.message')), ...placeIn(text) }
    rule = text.replace(/: [\d.,' ]+$/, '')
    return []
  })
}

export const detekt: Format = {
  name: 'detekt',
  title: 'detekt',
  family: 'lint',
  command: '`gradle detekt`',
  limits: 'The total only, as the page shows no severities.',
  oftenEmpty: true,
  mark: new RegExp(TITLE, 'i'),
  recognises: ({ head }) => TITLE.test(head) && METRICS.test(head) && FINDINGS.test(head),
  async read(report) {
    const summary = visibleText(await report.excerpt(METRICS, /<h3|<\/body/))
    const list = async (): Promise<ReportedFinding[]> => listFindings(await report.query(FINDINGS, /$/))
    // Old versions print no total.
    const total = optionalCount(after(summary, 'Total'), 'the findings') ?? (await list()).length
    if (total === 0 && (after(summary, FILES) ?? before(summary, FILES)) === '0')
      throw new EmptyRun("no Kotlin file was analysed. Check detekt's sources.")
    if (total === 0 && (await report.query(FINDINGS, /$/))('li, tr').length > 0)
      throw misread('its findings are not listed as detekt lists them')
    return { ...lint({ total }), findings: list }
  }
}
