import path from 'node:path'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { fraction, ratio, required, type Ratio } from '../kit/scrape.js'

const MARK = /<div class="containerleft">/

export const reportGenerator: Format = {
  name: 'reportgenerator',
  title: 'ReportGenerator',
  family: 'coverage',
  platform: 'any',
  recognises: ({ head }) => MARK.test(head) && /Coverage Report|Coverable lines/.test(head),
  isPart: start => MARK.test(start) && /<th>Class:<\/th>|<a href="index\.html?" class="back">/.test(start),
  // One run writes its summary up to three times: index.html, index.htm and summary.html.
  runOf: ({ name }) => path.dirname(name),
  async read(report) {
    if (/No assemblies have been covered/.test(report.head)) return coverage({})
    const $ = await report.query(MARK, /<(?:thead|coverage-info|risk-hotspots|\/body)/)
    const beside = (label: string): string | undefined => $(`th:contains(${label}:) + td`).first().text() || undefined
    const kind = (name: string, total: string): Ratio | undefined =>
      ratio(beside(`Covered ${name}`), beside(`${total} ${name}`), name)
    return coverage({
      lines: required(kind('lines', 'Coverable'), 'the lines'),
      // Without rows for the branch counts, they may stand beside the percentage: "33.3% (1 of 3)".
      branches: kind('branches', 'Total') ?? fraction(beside('Branch coverage')?.replace(' of ', '/')),
      functions: kind('methods', 'Total')
    })
  }
}
