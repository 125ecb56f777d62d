import path from 'node:path'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { after, ratio, required, visibleText, type Ratio } from '../kit/scrape.js'

const MARK = /<div class="containerleft">/

export const reportGenerator: Format = {
  name: 'reportgenerator',
  title: 'ReportGenerator',
  family: 'coverage',
  platform: 'any',
  recognises: ({ head }) => MARK.test(head) && /Coverage Report|Coverable lines/.test(head),
  isPart: start => MARK.test(start) && /<th>Class:<\/th>|<a href="index\.html?" class="back">/.test(start),
  // index.html, index.htm and summary.html
  runOf: ({ name }) => path.dirname(name),
  async read(report) {
    if (/No assemblies have been covered/.test(report.head)) return coverage({})
    const text = visibleText(await report.excerpt(MARK, /<(?:thead|coverage-info|risk-hotspots|\/body)/))
    const kind = (name: string, total: string): Ratio | undefined =>
      ratio(after(text, `Covered ${name}`), after(text, `${total} ${name}`), name)
    // A page without rows for the branch counts may have them beside the percentage.
    const [, covered, total] = /\((\d+) of (\d+)\)/.exec(after(text, 'Branch coverage') ?? '') ?? []
    return coverage({
      lines: required(kind('lines', 'Coverable'), 'the lines'),
      branches: kind('branches', 'Total') ?? ratio(covered, total, 'branches'),
      functions: kind('methods', 'Total')
    })
  }
}
