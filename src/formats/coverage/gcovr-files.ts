import path from 'node:path'
import type { CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { cellText } from '../../pages/tree/table.js'
import { keyOf } from '../../pages/tree/text.js'
import type { Report } from '../kit/report.js'
import { ratio, required, type Ratio } from '../kit/scrape.js'
import { indexRows } from './files/index-table.js'
import { linkIn, pathIn, queryPage, type IndexEntry, type PageLayout } from './files/linked-pages.js'
import { NOTHING, type Mark } from './files/marks.js'

/** A row of the list of files, in any theme. */
interface ListedRow {
  readonly name: string
  readonly link: string | undefined
  readonly textOf: (kind: string) => string | undefined
}

const COUNTS = /(?<![\d.])(\d+) ?(?:\/|of) ?(?:(\d+) ?\/ ?)?(\d+)(?: ?[-,] ?(\d+) ?excl)?/
const NEXT_SECTION = /<div id="[^"]*" class="js-enabled-hidden|<\/main/

/**
 * `3/4`, `3 of 4 lines`, or a dash for nothing. With exclusions, which the total includes and the percentage does not:
 * `3 / 1 / 5`, `3 / 5 - 1 excl` or `3 of 5, 1 excluded`.
 */
export function countsInText(text: string | undefined, what: string): Ratio | undefined {
  if (text === undefined) return undefined
  const plain = text.replace(/\s+/g, ' ').trim()
  const [, covered, between, total, behind] = COUNTS.exec(plain) ?? []
  if (covered === undefined && plain.startsWith('-')) return NOTHING
  const counts = required(ratio(covered, total, what), `the counts of ${what}`)
  return { ...counts, total: counts.total - Number(between ?? behind ?? 0) }
}

function tableRows($: CheerioAPI): ListedRow[] {
  const isListed = '.coverFile, .file-list th[scope=row]'
  return indexRows($(isListed).first().parents('table')[0], cell => $(cell).is(isListed)).map(
    ({ name, cells, under }) => ({
      name,
      link: linkIn($, cells[0]),
      textOf: kind => under(new RegExp(`^${kind}`))
    })
  )
}

/** The GitHub theme, and since 8.5 the default one. Early versions have no headings, but name the kind in each cell. */
function boxRows($: CheerioAPI): ListedRow[] {
  const box = $('.filelist').first()
  const textsIn = (row: Element | undefined): string[] => Array.from($(row).children(), cellText)
  const headings = textsIn(box.children('.Box-header')[0]).map(keyOf)
  return Array.from(box.children('.Box-row'), row => {
    const [name = '', ...texts] = textsIn(row)
    const textOf = (kind: string): string | undefined =>
      texts.find((text, index) => headings[index + 1] === kind || text.includes(` ${kind}`))
    return { name, link: linkIn($, row), textOf }
  })
}

/** The Boost theme has counts of lines only. */
function boostRows($: CheerioAPI): ListedRow[] {
  return Array.from($('.file-list-body').first().children('.file-row'), row => ({
    name: row.attribs['data-filename'] ?? '',
    link: linkIn($, row),
    textOf: kind => (kind === 'lines' ? $(row).find('.col-lines').text() : undefined)
  }))
}

function entries(markup: string, folder?: IndexEntry): IndexEntry[] {
  const $ = queryPage(markup)
  return [...tableRows($), ...boxRows($), ...boostRows($)].map(({ name, link, textOf }) => {
    const kind = (what: string): Ratio | undefined => countsInText(textOf(what), what)
    return {
      // With --html-nested, some versions name a file from the top folder, and others from its own.
      path: folder && name.startsWith(path.posix.join(folder.path, '/')) ? name : pathIn(folder, name),
      // All pages are in one folder, though version 5.1 links to them by absolute paths.
      link: link?.startsWith('#') ? link : link?.split(/[\\/]/).at(-1),
      isFolder: link !== undefined && (name.endsWith('/') || !path.posix.basename(name).includes('.')),
      lines: required(kind('lines'), 'the lines of a file'),
      counts: { branches: kind('branches'), functions: kind('functions') }
    }
  })
}

function marks(markup: string): Mark[] {
  const $ = queryPage(markup)
  return Array.from($('td:is(.coveredLine, .partialCoveredLine, .uncoveredLine)'), cell => [
    parseInt($(cell).parent().children().first().text(), 10),
    !$(cell).hasClass('uncoveredLine')
  ])
}

/** With --html-single-page. */
function section(report: Report, id: string): string | undefined {
  const start = report.raw.indexOf(`<div id="${Buffer.from(id).toString('latin1')}"`)
  return start < 0 ? undefined : report.markup(start, NEXT_SECTION)
}

// Since version 8, a line counts once for each function or template instance on it.
export const GCOVR_LAYOUT: PageLayout = { entries, marks, section, countsDiffer: true }
