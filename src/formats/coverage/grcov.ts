import { NoTotals, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { fraction, required, type Ratio } from '../kit/scrape.js'
import { indexRows } from './files/index-table.js'
import { filesInPages, pathIn, queryPage, type IndexEntry } from './files/linked-pages.js'
import type { Mark } from './files/marks.js'
import { makesRate } from './files/rate.js'
import { coverageWithFiles } from './files/totals.js'

const TITLE = /<title>\s*Grcov report -/
const ROOT_FOLDER = /<title>\s*Grcov report -\s*</

/** With --abs-link-prefix the links lead to a web site, so a page is found by its name. */
function entries(markup: string, folder?: IndexEntry): IndexEntry[] {
  const $ = queryPage(markup)
  return indexRows($('table')[0], cell => cell.name === 'th').map(({ name, headings, under }) => {
    const isFolder = headings[0] === 'directory'
    return {
      path: pathIn(folder, name),
      link: isFolder ? `${name}/index.html` : `${name}.html`,
      isFolder,
      lines: required(fraction(under(/^line/)), 'the lines of a file'),
      counts: { branches: fraction(under(/^branches/)), functions: fraction(under(/^functions/)) }
    }
  })
}

function marks(markup: string): Mark[] {
  const $ = queryPage(markup)
  return Array.from($('.column[id] + :is(.has-background-success, .has-background-danger)'), hits => [
    Number($(hits).prev().attr('id')),
    $(hits).hasClass('has-background-success')
  ])
}

/** grcov writes the page of the files in the project's root over its summary. Its badge tells whether those are all. */
function checkIsSummary(report: Report, lines: Ratio): void {
  if (!ROOT_FOLDER.test(report.head) || makesRate(lines, report.sibling('coverage.json')?.raw)) return
  throw new NoTotals(
    "this page of grcov shows only the files in the project's root. Have it write LCOV too (`-t lcov`)."
  )
}

export const grcov: Format = {
  name: 'grcov',
  title: 'grcov',
  family: 'coverage',
  command: '`grcov . -t html --branch`',
  limits: "With source files both in the project's root and in folders, grcov writes no summary: use `-t lcov`.",
  platform: 'native',
  recognises: ({ head }) => TITLE.test(head),
  isPart: start => /<title>\s*Grcov report -(?!\s*(?:top_level\s*)?<)[^<]*</.test(start),
  async read(report) {
    const $ = await report.query(/<nav class="level"/, /<\/nav/)
    const kind = (label: string): Ratio | undefined => fraction($(`.heading:contains(${label}) + * abbr`).attr('title'))
    const lines = required(kind('Lines'), 'the lines')
    checkIsSummary(report, lines)
    return coverageWithFiles({ lines, branches: kind('Branches'), functions: kind('Functions') }, () =>
      filesInPages(report, { entries, marks })
    )
  }
}
