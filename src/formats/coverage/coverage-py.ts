import { keyOf, textOf } from '../../pages/tree/text.js'
import { checkTotal, coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { parseExcerpt } from '../kit/report.js'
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
    const page = await parseExcerpt(`<table>${header}</thead>${footer}`)
    const headings = page.select('thead tr:last-child th').map(heading => keyOf(textOf(heading)))
    const totals = page.select('tfoot td')
    const under = (heading: string): string | undefined => {
      const total = totals[headings.indexOf(heading)]
      return total && textOf(total)
    }
    const statements = count(under('statements'), 'the statements')
    const lines = { covered: statements - count(under('missing'), 'the missing statements'), total: statements }
    const branches = optionalCount(under('branches'), 'the branches') ?? 0
    const blend = fraction(totals.at(-1)?.attribs['data-ratio']?.replace(' ', '/'))
    // "partial" is not the number of missed branches, so without the exact ratio they are unknown.
    if (!blend) return coverage({ lines, total: branches === 0 ? lines : undefined })
    checkTotal('statements and branches', blend.total, statements + branches)
    return coverage({ lines, branches: { covered: blend.covered - lines.covered, total: branches }, total: blend })
  }
}
