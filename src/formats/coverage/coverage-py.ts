import { unescape } from 'node:querystring'
import { Problem } from '../../core/problem.js'
import { keyOf } from '../../pages/tree/text.js'
import type { Format } from '../format.js'
import { checkTotal } from '../kit/figures.js'
import { queryMarkup } from '../kit/report.js'
import { count, fraction, optionalCount, type Ratio } from '../kit/scrape.js'
import { indexRows, tableInPieces } from './files/index-table.js'
import { filesInPages, linkIn, queryPage, type IndexEntry } from './files/linked-pages.js'
import type { Mark } from './files/marks.js'
import { coverageWithFiles, type CoverageTotals } from './files/totals.js'

const HIDES_FILES = /skipped due to complete coverage/
const INDEX = /<table\s[^<>]*class=["']index\b/
const THIN_SPACE = '\u2009'

/** `exactRatio` is the `data-ratio` of the row's last cell, which pools statements and branches. */
function countsIn(
  under: (heading: string) => string | undefined,
  exactRatio?: string
): CoverageTotals & { lines: Ratio } {
  const statements = count(under('statements'), 'the statements')
  const lines = { covered: statements - count(under('missing'), 'the missing statements'), total: statements }
  const branches = optionalCount(under('branches'), 'the branches') ?? 0
  const blend = fraction(exactRatio?.replace(' ', '/'))
  // "partial" is not the number of missed branches, so without the exact ratio they are unknown.
  if (!blend) return { lines, total: branches === 0 ? lines : undefined }
  checkTotal('statements and branches', blend.total, statements + branches)
  return { lines, branches: { covered: blend.covered - lines.covered, total: branches }, total: blend }
}

function entriesIn(table: string): IndexEntry[] {
  const $ = queryPage(table)
  return indexRows($('table')[0], cell => $(cell).hasClass('name')).map(({ name, cells, under }) => {
    const { lines, branches } = countsIn(
      heading => under(new RegExp(`\\b${heading}$`)),
      cells.at(-1)?.attribs['data-ratio']
    )
    const link = linkIn($, cells[0])
    return { path: name.replaceAll(THIN_SPACE, ''), link: link && unescape(link), lines, counts: { branches } }
  })
}

const entries = (markup: string): IndexEntry[] => tableInPieces(markup, INDEX).flatMap(entriesIn)

/** Classes such as `run2` mark the further lines of a statement, which are not counted. */
function marks(markup: string): Mark[] {
  const $ = queryPage(markup)
  return Array.from($('#source p:is(.run, .par, .mis):not(.run2, .par2, .mis2)'), line => {
    const id = line.attribs.id ?? $(line).find('a').attr('id')
    return [Number(/^t(\d+)$/.exec(id ?? '')?.[1]), !$(line).hasClass('mis')]
  })
}

export const coveragePy: Format = {
  name: 'coverage-py',
  title: 'coverage.py',
  family: 'coverage',
  command: '`coverage html`, `pytest --cov --cov-report=html`',
  limits: 'With `skip_covered` it gives totals only.',
  platform: 'python',
  mark: /<a class=["']nav["'][^<>]*>coverage\.py v\d/,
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
    const cells = Array.from($('tfoot td'), total => $(total).text())
    const totals = countsIn(heading => cells[headings.indexOf(heading)], $('tfoot td').last().attr('data-ratio'))
    return coverageWithFiles(totals, () => {
      if (report.find(HIDES_FILES) < 0) return filesInPages(report, { entries, marks })
      throw new Problem(
        "it leaves out the files that are fully covered. Turn `skip_covered` off, or name coverage.py's XML or JSON."
      )
    })
  }
}
