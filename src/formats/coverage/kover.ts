import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, fraction, required, type Ratio } from '../kit/scrape.js'

export const kover: Format = {
  name: 'kover',
  title: 'Kover or IntelliJ',
  family: 'coverage',
  command: '`gradle koverHtmlReport`',
  limits: 'It lists classes and no files, so it gives totals only. `koverXmlReport` has files and lines.',
  platform: 'jvm',
  recognises: ({ head }) => /Coverage Summary/.test(head) && /class="coverageStats"/.test(head),
  isPart: (start, name) =>
    start.includes('class="breadCrumbs"') &&
    (/<h1>[^<]*Coverage Summary for /.test(start) || name.includes('index_SORT_BY_')),
  async read(report) {
    const page = await report.tableWith(/class="coverageStats"/)
    const under = (name: string): string | undefined => cell(page, 'first', `${name}, %`)
    const kind = (name: string): Ratio | undefined => fraction(under(name))
    required(under('Line'), 'the lines')
    return coverage({
      lines: kind('Line'),
      branches: kind('Branch'),
      functions: kind('Method'),
      instructions: kind('Instruction')
    })
  }
}
