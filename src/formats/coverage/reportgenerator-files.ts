import type { CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { groupBy } from '../../core/collections.js'
import type { Report } from '../kit/report.js'
import { fraction, ratio, required, type Ratio } from '../kit/scrape.js'
import { queryPage } from './files/linked-pages.js'
import { addRatios, countLines, linesFrom, type Mark } from './files/marks.js'
import type { KindCounts, ReportedFile } from './reported-file.js'

/** What one class has in one source file. */
interface ClassInFile extends KindCounts {
  readonly path: string
  readonly lines: Ratio
  /** Undefined when the source was not there to be shown. */
  readMarks(): Mark[] | undefined
}

/** From the top of the summary, or of a class's page. */
export function countsInSummary($: CheerioAPI): KindCounts & { lines: Ratio } {
  const beside = (label: string): string | undefined => $(`th:contains(${label}:) + td`).first().text() || undefined
  const kind = (name: string, total: string): Ratio | undefined =>
    ratio(beside(`Covered ${name}`), beside(`${total} ${name}`), name)
  return {
    lines: required(kind('lines', 'Coverable'), 'the lines'),
    // Without rows for the branch counts, they may stand beside the percentage: "33.3% (1 of 3)".
    branches: kind('branches', 'Total') ?? fraction(beside('Branch coverage')?.replace(' of ', '/')),
    functions: kind('methods', 'Total')
  }
}

/** The rows of the source of a class's first, second… file. */
function sourceRows($: CheerioAPI, fileIndex: number): Element[] {
  return Array.from($(`.lineAnalysis a[id^=file${fileIndex}_line]`), anchor => anchor.parent?.parent as Element)
}

/** Orange is partly covered, and grey is not code. */
function marksIn($: CheerioAPI, rows: readonly Element[]): Mark[] | undefined {
  if (rows.length === 0) return undefined
  return rows.flatMap((row): Mark[] => {
    const colour = $(row).children().attr('class')
    return colour === 'gray' ? [] : [[Number($(row).find('a + code').text()), colour !== 'red']]
  })
}

/** A partial class has totals for all its files together, so each one's lines are counted. */
function partialClass($: CheerioAPI, paths: readonly string[]): ClassInFile[] {
  return paths.map((path, index) => {
    const rows = sourceRows($, index)
    const marks = marksIn($, rows)
    // "Partially covered (3 visits, 1 of 2 branches are covered)"
    const branches = addRatios(rows.map(row => fraction(row.attribs.title?.replace(' of ', '/'))))
    return { path, lines: countLines(linesFrom(marks ?? [])), branches, readMarks: () => marks }
  })
}

/** Only the top of the page is parsed, until the lines are asked for. */
function classInFiles(report: Report, link: string): ClassInFile[] | undefined {
  const page = report.sibling(link)
  if (!page) return undefined
  const $ = queryPage(page.markup(/<th>Class:/, /<h1|<\/body/))
  const paths = Array.from($('th:contains("File(s):") + td a'), file => $(file).text())
  const [path] = paths
  if (path === undefined || paths.length > 1) return partialClass(queryPage(page.text()), paths)
  function readMarks(): Mark[] | undefined {
    const whole = queryPage(report.sibling(link)?.text() ?? '')
    return marksIn(whole, sourceRows(whole, 0))
  }
  return [{ path, ...countsInSummary($), readMarks }]
}

function reportedFile([path, classes]: [string, ClassInFile[]]): ReportedFile {
  const add = (kind: 'lines' | 'branches' | 'functions'): Ratio => addRatios(classes.map(one => one[kind]))
  return {
    path,
    lines: add('lines'),
    counts: { branches: add('branches'), functions: add('functions') },
    readLines() {
      const marks = classes.map(one => one.readMarks())
      return marks.every(own => own !== undefined) ? linesFrom(marks.flat()) : undefined
    }
  }
}

/** The summary lists classes, and only their own pages name the files. A summary without those pages has no files. */
export function filesOfClasses(report: Report): ReportedFile[] {
  const $ = queryPage(report.text())
  const links = Array.from(
    $('table.overview').last().find('tbody > tr > td:first-child > a'),
    link => link.attribs.href ?? ''
  )
  const classes = links.flatMap(link => classInFiles(report, link) ?? [])
  return [...groupBy(classes, one => one.path)].map(reportedFile)
}
