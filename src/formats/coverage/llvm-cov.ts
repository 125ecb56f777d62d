import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { parseExcerpt } from '../kit/report.js'
import { cell, fraction, required, type Ratio } from '../kit/scrape.js'

export const llvmCov: Format = {
  name: 'llvm-cov',
  title: 'llvm-cov',
  family: 'coverage',
  platform: 'native',
  recognises: ({ head }) => /<h[24]>\s*(?:Coverage Report|Created: )/.test(head) && /class=["']column-entry/.test(head),
  // With -show-directory-coverage, each folder has an index whose heading links to the folders above it.
  isPart: start =>
    /<div class=["']source-name-title["']/.test(start) ||
    /<h2>Coverage Report \((?:<a [^<>]*>[^<]*<\/a>[^<]*){2}/.test(start),
  async read(report) {
    const header = report.markup(/<table/, /<\/tr/)
    const label = report.raw.lastIndexOf('>Totals<')
    const totals = report.markup(label < 0 ? -1 : report.raw.lastIndexOf('<tr', label), /<\/tr/)
    const page = await parseExcerpt(header + totals)
    const kind = (name: string): Ratio | undefined => fraction(cell(page, 'Totals', `${name} Coverage`))
    return coverage({
      lines: required(kind('Line'), 'the lines'),
      branches: kind('Branch'),
      functions: kind('Function'),
      regions: kind('Region')
    })
  }
}
