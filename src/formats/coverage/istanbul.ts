import { posix } from 'node:path'
import type { Format, ReportContents } from '../format.js'
import { assignedTo, at, stringAt } from '../kit/embedded.js'
import type { Report } from '../kit/report.js'
import { fraction, required, type Ratio } from '../kit/scrape.js'
import { filesInPages, pathIn, queryPage, type IndexEntry, type PageLayout } from './files/linked-pages.js'
import type { Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'
import { summaryCounts } from './istanbul-json.js'

const TITLE = /<title>\s*Code coverage report for /
// Rows and lines are cut out by pattern. Parsing thousands of them would take longer than all the rest of a step.
const LINE_MARK = /<span class="cline-any cline-(\w+)/g
const LINK = /<a href="([^"]*)">([^<]*)</
// `3/4`, or in 2014 `(3&nbsp;/&nbsp;4)`.
const COUNTS = /class="abs [^<>]*>\(?(\d+)(?:&nbsp;)?\/(?:&nbsp;)?(\d+)/g
// Before version 1, this stands for the top folder.
const TOP_FOLDER = '__root__/'

/** One cell holds a mark for every line of the file, in order. */
function marks(markup: string): Mark[] {
  return [...markup.matchAll(LINE_MARK)].flatMap(([, state], index): Mark[] =>
    state === 'neutral' ? [] : [[index + 1, state === 'yes']]
  )
}

function unescaped(text: string): string {
  return text.includes('&') ? queryPage(text).text() : text
}

function entries(markup: string, folder?: IndexEntry): IndexEntry[] {
  return markup
    .split('<td class="file ')
    .slice(1)
    .map(row => {
      const [statements, branches, functions, lines] = Array.from(row.matchAll(COUNTS), ([, covered, total]) => ({
        covered: Number(covered),
        total: Number(total)
      }))
      const [, link = '', name = ''] = required(LINK.exec(row) ?? undefined, 'the name of a file').map(unescaped)
      return {
        path: pathIn(folder, name === TOP_FOLDER ? '' : name),
        link,
        isFolder: link.endsWith('/index.html'),
        lines: required(lines, 'the lines of a file'),
        counts: { statements, branches, functions }
      }
    })
}

async function readPages(report: Report): Promise<ReportContents> {
  const $ = await report.query(/<\/h1/, /<table|<\/body/)
  // The layout of 2014 has no blocks, but one heading: "Lines: 85% (12 / 14) Ignored: 3".
  const inHeading = (label: string): string | undefined => $('h2').text().split(`${label}:`)[1]
  const kind = (label: string): Ratio | undefined =>
    fraction($(`.quiet:contains(${label}) + .fraction`).text() || inHeading(label))
  return coverageWithFiles(
    { lines: kind('Lines'), statements: kind('Statements'), branches: kind('Branches'), functions: kind('Functions') },
    () => filesInPages(report, { entries, marks })
  )
}

function leavesOf(node: unknown, folder?: IndexEntry): IndexEntry[] {
  const { lines, ...counts } = summaryCounts(at(node, 'metrics'))
  const path = pathIn(folder, stringAt(node, 'file') ?? '')
  // The page is in the top node's folder, so links start below that.
  const link = folder && posix.join(folder.link ?? '', stringAt(node, 'file') ?? '')
  const entry = { path, link, lines, counts }
  const children = at(node, 'children')
  return Array.isArray(children)
    ? children.flatMap(child => leavesOf(child, entry))
    : [{ ...entry, link: `${link}.html` }]
}

/** The html-spa reporter's page holds the tree of files as data, and has the usual page for each. */
function readApp(report: Report): ReportContents {
  const tree = assignedTo(report, /window\.data/)
  const layout: PageLayout = { entries: () => leavesOf(tree), marks }
  return coverageWithFiles(summaryCounts(at(tree, 'metrics')), () => filesInPages(report, layout, ''))
}

export const istanbul: Format = {
  name: 'istanbul',
  title: 'istanbul',
  family: 'coverage',
  command: '`jest --coverage`, `vitest --coverage`; for nyc and c8, `--reporter=html` or `html-spa`',
  limits: 'Lines come from the page of each file, so keep the folder whole.',
  platform: 'javascript',
  mark: /[Gg]enerated by\s*<a href="https?:\/\/istanbul[.-]js\.org/,
  recognises: ({ head, raw }) =>
    TITLE.test(head) || (head.includes('href="spa.css"') && /window\.data = \{"file":/.test(raw)),
  isPart: start => /<title>\s*Code coverage report for (?!All files\s*<)[^<]*</.test(start),
  read: report => (TITLE.test(report.head) ? readPages(report) : readApp(report))
}
