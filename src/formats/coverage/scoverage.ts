import { groupBy } from '../../core/collections.js'
import { NoTotals, type Format } from '../format.js'
import { ratio, required, type Ratio } from '../kit/scrape.js'
import { indexRows, type IndexRow } from './files/index-table.js'
import { filesInPages, linkIn, queryPage, type IndexEntry } from './files/linked-pages.js'
import { addRatios, type Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'

const TITLE = /<title[^<>]*>\s*Scoverage Code Coverage/
const OVERVIEW = /class="overview"/
const COVERED_COLOUR = '#AEF1AE'

/** Each total is followed by its column "Invoked". */
function ratioInRow({ headings, texts }: IndexRow, kind: string): Ratio | undefined {
  const column = headings.indexOf(kind)
  return ratio(texts[column + 1], texts[column], kind)
}

/** The rows are classes. Each links to the page of its source file, whose path is the file's. */
function entries(markup: string): IndexEntry[] {
  const $ = queryPage(markup)
  const classes = indexRows($('table.tablesorter').last()[0], cell => linkIn($, cell) !== undefined)
  return [...groupBy(classes, ({ cells }) => linkIn($, cells[0]) ?? '')].map(([link, own]) => {
    const kind = (name: string): Ratio => addRatios(own.map(row => ratioInRow(row, name)))
    const counts = { statements: kind('statements'), branches: kind('branches') }
    return { path: link.replace(/\.html$/, ''), link, lines: counts.statements, counts }
  })
}

function marks(markup: string): Mark[] {
  const $ = queryPage(markup)
  return Array.from($('.statementlist tr:has(td)'), statement => {
    const cells = $(statement).children()
    return [Number(cells.first().text()), !!cells.last().attr('style')?.includes(COVERED_COLOUR)]
  })
}

export const scoverage: Format = {
  name: 'scoverage',
  title: 'scoverage',
  family: 'coverage',
  command: '`sbt coverage test coverageReport`',
  limits: "The page is overview.html. A file's counts are statements.",
  platform: 'jvm',
  recognises: ({ head }) => TITLE.test(head),
  isPart: start => TITLE.test(start) && /<frameset|<body[^]*<(?:table|ul)/.test(start) && !OVERVIEW.test(start),
  async read(report) {
    if (!OVERVIEW.test(report.head))
      throw new NoTotals('this page of scoverage holds no total. Use overview.html beside it.')
    const $ = await report.query(OVERVIEW, /<\/table/)
    const beside = (label: string): string | undefined => $(`td:contains(${label}:) + td`).text() || undefined
    const kind = (name: string): Ratio | undefined => ratio(beside(`Invoked ${name}`), beside(`Total ${name}`), name)
    return coverageWithFiles(
      { statements: required(kind('statements'), 'the statements'), branches: kind('branches') },
      () => filesInPages(report, { entries, marks, countsDiffer: true })
    )
  }
}
