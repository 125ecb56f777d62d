import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { parseExcerpt } from '../kit/report.js'
import { cells, fraction, required, type Ratio } from '../kit/scrape.js'

const TITLE = /<title>\s*Code Coverage for /

export const phpunit: Format = {
  name: 'phpunit',
  title: 'PHPUnit',
  family: 'coverage',
  platform: 'php',
  recognises: ({ head }) => TITLE.test(head) && /class="breadcrumb"/.test(head),
  isPart: start =>
    /<title>\s*(?:Code Coverage|Dashboard) for /.test(start) &&
    /class="breadcrumb">\s*<li[^<>]*>\s*<a href="[^"]*index\.html"/.test(start),
  async read(report) {
    const header = report.markup(/<table/, /<tbody/)
    const page = await parseExcerpt(header + report.markup(/<tbody/, /<\/tr/))
    const kind = (heading: string): Ratio | undefined => fraction(cells(page, 'Total', heading).at(-1))
    return coverage({
      lines: required(kind('Lines'), 'the lines'),
      branches: kind('Branches'),
      functions: kind('Functions and Methods') ?? kind('Methods')
    })
  }
}
