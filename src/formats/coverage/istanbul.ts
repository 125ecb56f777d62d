import { assignedTo, numberAt } from '../kit/embedded.js'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { fraction, type Ratio } from '../kit/scrape.js'

type CountsByLabel = (label: string) => Ratio | undefined

const TITLE = /<title>\s*Code coverage report for /

async function inHeader(report: Report): Promise<CountsByLabel> {
  const $ = await report.query(/<\/h1/, /<table|<\/body/)
  // The layout of 2014 has no blocks, but one heading: "Lines: 85% (12 / 14) Ignored: 3".
  const inHeading = (label: string): string | undefined => $('h2').text().split(`${label}:`)[1]
  return label => fraction($(`.quiet:contains(${label}) + .fraction`).text() || inHeading(label))
}

/** The html-spa reporter's page. */
function inData(report: Report): CountsByLabel {
  const data = assignedTo(report, /window\.data/)
  const part = (label: string, name: string): number => numberAt(data, 'metrics', label.toLowerCase(), name)
  return label => ({ covered: part(label, 'covered'), total: part(label, 'total') })
}

export const istanbul: Format = {
  name: 'istanbul',
  title: 'istanbul',
  family: 'coverage',
  platform: 'javascript',
  recognises: ({ head, raw }) =>
    TITLE.test(head) || (head.includes('href="spa.css"') && /window\.data = \{"file":/.test(raw)),
  isPart: start => /<title>\s*Code coverage report for (?!All files\s*<)[^<]*</.test(start),
  async read(report) {
    const kind = TITLE.test(report.head) ? await inHeader(report) : inData(report)
    return coverage({
      lines: kind('Lines'),
      statements: kind('Statements'),
      branches: kind('Branches'),
      functions: kind('Functions')
    })
  }
}
