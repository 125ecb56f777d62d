import { keyOf } from '../../pages/tree/text.js'
import { checkTotal, coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { queryMarkup } from '../kit/report.js'
import { count, fraction, optionalCount } from '../kit/scrape.js'

export const coveragePy: Format = {
  name: 'coverage-py',
  title: 'coverage.py',
  family: 'coverage',
  platform: 'python',
  recognises: ({ head }) => /class=["']pc_cov["']/.test(head),
  // The lists of functions and of classes repeat the total, and the latter leaves some code out.
  isPart: (start, name) =>
    /<body[^<>]*["']pyfile["']/.test(start) ||
    (start.includes('pc_cov') &&
      (/class="button current">\s*(?:Functions|Classes)/.test(start) || /(?:function|class)_index\.html$/.test(name))),
  async read(report) {
    const header = report.markup(/<thead/, /<\/thead/)
    const footer = report.markup(report.raw.lastIndexOf('<tfoot'), /<\/tfoot/)
    const $ = await queryMarkup(`<table>${header}</thead>${footer}`)
    const headings = Array.from($('thead tr:last-child th'), heading => keyOf($(heading).text()))
    const totals = Array.from($('tfoot td'), total => $(total).text())
    const under = (heading: string): string | undefined => totals[headings.indexOf(heading)]
    const statements = count(under('statements'), 'the statements')
    const lines = { covered: statements - count(under('missing'), 'the missing statements'), total: statements }
    const branches = optionalCount(under('branches'), 'the branches') ?? 0
    const blend = fraction($('tfoot td').last().attr('data-ratio')?.replace(' ', '/'))
    // "partial" is not the number of missed branches, so without the exact ratio they are unknown.
    if (!blend) return coverage({ lines, total: branches === 0 ? lines : undefined })
    checkTotal('statements and branches', blend.total, statements + branches)
    return coverage({ lines, branches: { covered: blend.covered - lines.covered, total: branches }, total: blend })
  }
}
