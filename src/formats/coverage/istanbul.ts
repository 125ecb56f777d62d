import { coverage } from '../figures.js'
import type { Format } from '../format.js'
import { after, fraction, visibleText, type Ratio } from '../scrape.js'

export const istanbul: Format = {
  name: 'istanbul',
  title: 'istanbul',
  family: 'coverage',
  platform: 'javascript',
  recognises: ({ head }) => /<title>\s*Code coverage report for /.test(head),
  isPart: start => /<title>\s*Code coverage report for (?!All files\s*<)[^<]*</.test(start),
  async read(report) {
    const header = visibleText(await report.excerpt(/<\/h1/, /<table|<\/body/))
    // Every layout has the counts after the label: "Lines 12/14", or "Lines: 85% (12 / 14)".
    const lines = header.replace(/(Statements|Branches|Functions|Lines):?\s*/g, '\n$1:')
    const kind = (label: string): Ratio | undefined => fraction(after(lines, label))
    return coverage({
      lines: kind('Lines'),
      statements: kind('Statements'),
      branches: kind('Branches'),
      functions: kind('Functions')
    })
  }
}
