import type { CheerioAPI } from 'cheerio/slim'
import type { Format } from '../format.js'
import { fraction, required, type Ratio } from '../kit/scrape.js'
import { indexRows } from './files/index-table.js'
import { filesInPages, pathIn, type IndexEntry } from './files/linked-pages.js'
import type { Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'

const TITLE = /<title>\s*Grcov report -/

/** With --abs-link-prefix the links lead to a web site, so a page is found by its name. */
function entries($: CheerioAPI, folder?: IndexEntry): IndexEntry[] {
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

function marks($: CheerioAPI): Mark[] {
  return Array.from($('.column[id] + :is(.has-background-success, .has-background-danger)'), hits => [
    Number($(hits).prev().attr('id')),
    $(hits).hasClass('has-background-success')
  ])
}

export const grcov: Format = {
  name: 'grcov',
  title: 'grcov',
  family: 'coverage',
  limits: 'Without `--branch` there are no branches.',
  platform: 'native',
  recognises: ({ head }) => TITLE.test(head),
  // A page whose title names no folder is the top one: that of a project whose files are all in its root.
  isPart: start => /<title>\s*Grcov report -(?!\s*(?:top_level\s*)?<)[^<]*</.test(start),
  async read(report) {
    const $ = await report.query(/<nav class="level"/, /<\/nav/)
    const kind = (label: string): Ratio | undefined => fraction($(`.heading:contains(${label}) + * abbr`).attr('title'))
    return coverageWithFiles(
      { lines: required(kind('Lines'), 'the lines'), branches: kind('Branches'), functions: kind('Functions') },
      () => filesInPages(report, { entries, marks })
    )
  }
}
