import { coverage } from '../kit/figures.js'
import { NoTotals, type Format } from '../format.js'
import { ratio, required, type Ratio } from '../kit/scrape.js'

const TITLE = /<title[^<>]*>\s*Scoverage Code Coverage/
const OVERVIEW = /class="overview"/

export const scoverage: Format = {
  name: 'scoverage',
  title: 'scoverage',
  family: 'coverage',
  platform: 'jvm',
  recognises: ({ head }) => TITLE.test(head),
  isPart: start => TITLE.test(start) && /<frameset|<body[^]*<(?:table|ul)/.test(start) && !OVERVIEW.test(start),
  async read(report) {
    if (!OVERVIEW.test(report.head))
      throw new NoTotals('this page of scoverage holds no total. Use overview.html beside it.')
    const $ = await report.query(OVERVIEW, /<\/table/)
    const beside = (label: string): string | undefined => $(`td:contains(${label}:) + td`).text() || undefined
    const kind = (name: string): Ratio | undefined => ratio(beside(`Invoked ${name}`), beside(`Total ${name}`), name)
    return coverage({ statements: required(kind('statements'), 'the statements'), branches: kind('branches') })
  }
}
