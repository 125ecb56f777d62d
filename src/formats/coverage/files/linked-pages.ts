import path from 'node:path'
import { load, type CheerioAPI } from 'cheerio/slim'
import { Problem, quote } from '../../../core/problem.js'
import type { Report } from '../../kit/report.js'
import type { Ratio } from '../../kit/scrape.js'
import type { KindCounts, ReportedFile, ReportedLines } from '../reported-file.js'
import { countLines, isSameRatio, linesFrom, type Mark } from './marks.js'

/** A row of an index page: a source file, or a folder that has an index page of its own. */
export interface IndexEntry {
  readonly path: string
  readonly roots?: readonly string[]
  /** To its own page, from the page that lists it. */
  readonly link: string | undefined
  readonly isFolder?: boolean
  readonly lines: Ratio
  readonly counts?: KindCounts
}

/** How a tool lays out its index pages and the pages of its source files. */
export interface PageLayout {
  /** `folder` is the entry that links to this page, unless it is the summary. */
  entries(markup: string, folder?: IndexEntry): IndexEntry[]
  marks(markup: string): Mark[]
  /** The tool's counts are not simply the lines that it marks, so neither can check the other. */
  readonly countsDiffer?: true
  /** The markup that a `#link` leads to, for a tool that puts all in one page. */
  section?(report: Report, id: string): string | undefined
}

/** Cheerio's own parser is the quicker one, which counts over thousands of rows. */
export function queryPage(markup: string): CheerioAPI {
  return load(markup, { xml: { xmlMode: false, recognizeSelfClosing: true } })
}

export function pathIn(folder: IndexEntry | undefined, name: string): string {
  return path.posix.join(folder?.path ?? '', name)
}

export function linkIn($: CheerioAPI, cell: Parameters<CheerioAPI>[0]): string | undefined {
  return $(cell).find('a').attr('href')
}

function followLink(from: string, link: string | undefined): string | undefined {
  if (link === undefined || link.startsWith('#')) return link
  return path.posix.join(path.posix.dirname(from), link.replaceAll('\\', '/'))
}

/**
 * The files of a report that is a tree of pages, from the markup of its summary. Counts come from the index pages, and
 * a file's own page is opened only for its lines.
 */
export function filesInPages(report: Report, layout: PageLayout, summary = report.text()): ReportedFile[] {
  const visited = new Set<string>()

  function open(page: string): string | undefined {
    return page.startsWith('#') ? layout.section?.(report, page.slice(1)) : report.sibling(page)?.text()
  }

  function readLines(entry: IndexEntry, page: string): ReportedLines | undefined {
    const markup = open(page)
    if (markup === undefined) return undefined
    const lines = linesFrom(layout.marks(markup))
    const marked = countLines(lines)
    if (layout.countsDiffer ? marked.total > 0 || entry.lines.total === 0 : isSameRatio(marked, entry.lines))
      return lines
    throw new Problem(
      "a file's page does not show the lines that the index counts. Make the report again, with the sources in place.",
      `The file is ${quote(entry.path)}.`
    )
  }

  function filesOf(entry: IndexEntry, page: string | undefined): ReportedFile[] {
    const { path: name, roots, lines, counts } = entry
    if (!entry.isFolder) {
      return [{ path: name, roots, lines, counts, readLines: page ? () => readLines(entry, page) : undefined }]
    }
    const markup = page && !visited.has(page) ? open(page) : undefined
    const inside = page && markup ? filesListed(markup, page, entry) : []
    return inside.length > 0 ? inside : [{ path: path.posix.join(name || '.', '/'), roots, lines, counts }]
  }

  function filesListed(markup: string, page: string, folder?: IndexEntry): ReportedFile[] {
    visited.add(page)
    return layout.entries(markup, folder).flatMap(entry => filesOf(entry, followLink(page, entry.link)))
  }

  return filesListed(summary, path.basename(report.name))
}
