import type { Format } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, optionalCount, required, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { placeIn, type ReportedFinding } from './reported-finding.js'

/** The totals are in the heading or, in pages of 2014, in a sentence under the date. */
const TOTALS = /\d\s+(?:error|warning|hint)|No (?:errors or warnings|issues)/i
const SEVERITIES = new Map([
  ['Fatal', 'error'],
  ['Error', 'error'],
  ['Warning', 'warning']
])

/** Each type of issue follows an anchor with its id. Messages in a `ul` are further places of the one before. */
async function listProblems(report: Report): Promise<ReportedFinding[]> {
  const $ = await report.query(/<body/, /$/)
  return Array.from($('.warningslist')).flatMap(list => {
    const card = $(list).closest('section').length > 0 ? $(list).closest('section') : $(list).parent()
    const rule = card.prev('a').attr('name') ?? ''
    const labels = Array.from(card.find('.mdl-chip__text, .issue > span'), label => flatText($(label)))
    const severity = labels.flatMap(label => SEVERITIES.get(label) ?? [])[0] ?? 'hint'
    return Array.from($(list).find('.message:not(ul *)'), message => ({
      rule,
      message: flatText($(message)),
      severity,
      ...placeIn(flatText($(message).prevUntil('.message', '.location').first()))
    }))
  })
}

export const androidLint: Format = {
  name: 'android-lint',
  title: 'Android lint',
  family: 'lint',
  command: '`gradle lint`',
  limits: 'The page lists at most 50 problems of a type. With more, name its SARIF file to get `lint.new`.',
  recognises: ({ head }) => head.includes('Lint Report') && head.includes('Check performed at'),
  async read(report) {
    const header = visibleText(await report.excerpt(/<body/, /<table|<main|<\/body/))
    const sentence = header.split('\n').find(line => TOTALS.test(line))
    const text = required(sentence?.split('(')[0], 'its errors and warnings')
    const kind = (name: string): number => optionalCount(before(text, name), `the ${name}s`) ?? 0
    const [errors, warnings] = [kind('error'), kind('warning')]
    const total = errors + warnings + kind('hint')
    // Older versions list hints and do not count them.
    const isCounted = ({ severity }: ReportedFinding): boolean => severity !== 'hint' || kind('hint') > 0
    return {
      ...lint({ total, errors, warnings }),
      findings: async () => (await listProblems(report)).filter(isCounted)
    }
  }
}
