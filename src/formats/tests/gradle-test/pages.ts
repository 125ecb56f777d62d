import type { CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { groupBy } from '../../../core/collections.js'
import type { Report } from '../../kit/report.js'
import { flatText } from '../../kit/text.js'
import { methodOf } from '../class-names.js'
import type { ReportedTest } from '../reported-test.js'

/** Up to the output of the tests, which can be huge. */
const END_OF_RESULTS = /<h2>\s*standard (?:output|error)|<\/body|<\/html/i
const DEEPEST = 20

function statusOf({ attribs }: Element): ReportedTest['status'] {
  return attribs.class?.includes('failures') ? 'failed' : attribs.class?.includes('skipped') ? 'skipped' : 'passed'
}

function decoded(href: string): string {
  return href.replace(/(?:%[\da-f]{2})+/gi, codes => Buffer.from(codes.replaceAll('%', ''), 'hex').toString())
}

/** Links stay inside the report's folder, so every page is opened from its index. */
async function follow(index: Report, link: string, until = /<\/body|<\/html/): Promise<CheerioAPI | undefined> {
  const page = index.sibling(link) ?? index.sibling(decoded(link))
  return page?.closesHtml ? page.query(/<body/, until) : undefined
}

const tab = ($: CheerioAPI, title: string): ReturnType<CheerioAPI> =>
  $('h2')
    .filter((_, heading) => flatText($(heading)) === title)
    .parent()

/** Up to Gradle 9.2, the index links to a page for each class. Without that page, it names the tests that did not pass. */
async function listByClass(index: Report, $: CheerioAPI): Promise<ReportedTest[]> {
  const linked = (['failed', 'skipped'] as const).flatMap(status =>
    tab($, status === 'failed' ? 'Failed tests' : 'Ignored tests')
      .find('li')
      .toArray()
      .map(item => {
        const links = $(item).find('a')
        return { page: links.attr('href'), name: flatText(links.last()), status }
      })
  )
  const linkedByPage = groupBy(linked, ({ page }) => page)
  const lists: ReportedTest[][] = []
  for (const link of tab($, 'Classes').find('td a').toArray()) {
    const [href = '', className] = [link.attribs.href, flatText($(link))]
    const page = await follow(index, href, END_OF_RESULTS)
    const own = page && testsOfClass(page, className)
    lists.push(
      own ?? (linkedByPage.get(href) ?? []).map(({ name, status }) => ({ ...methodOf(className, name), status }))
    )
  }
  return lists.flat()
}

function testsOfClass($: CheerioAPI, className: string): ReportedTest[] {
  const failures = groupBy(tab($, 'Failed tests').find('.test').toArray(), test => flatText($(test).find('h3')))
  return tab($, 'Tests')
    .find('tr > td:first-child')
    .toArray()
    .map(cell => {
      const [name, status] = [flatText($(cell)), statusOf(cell)]
      const failure = status === 'failed' ? failures.get(name)?.shift() : undefined
      return { ...methodOf(className, name), status, trace: failure && $(failure).find('pre').first().text() }
    })
}

/** From 9.3 on, each page has a table of its children: suites, classes, and at last tests, each with a page of its own. */
async function listChildren(
  index: Report,
  $: CheerioAPI,
  folder: string,
  outer: readonly string[]
): Promise<ReportedTest[]> {
  // A page repeats its failed and skipped children in tabs of their own, and has these tables for each test task.
  const tables = $('table.test-results').filter(
    (_, table) => !/^(?:Failed|Skipped)$/.test(flatText($(table).prev('h2')))
  )
  const lists: ReportedTest[][] = []
  const opened = new Set<string>()
  for (const row of tables.find('tr:has(td)').toArray()) {
    const cells = $(row).children('td').toArray()
    const [first, second] = cells
    if (!first) continue
    const [href, shown, status] = [$(first).find('a').attr('href') ?? '', flatText($(first)), statusOf(first)]
    const isTest = !/(?:^|\/)index\.html$/.test(href)
    if (!isTest && opened.has(href)) continue
    opened.add(href)
    const page = href && (!isTest || status === 'failed') ? await follow(index, folder + href) : undefined
    if (isTest || page?.('table.test-results').length === 0) {
      const className = outer.findLast(name => /^[\w$]+(?:\.[\w$]+)+$/.test(name)) ?? outer.at(-1)
      lists.push([{ ...methodOf(className, shown), status, trace: page?.('.result-details pre').first().text() }])
    } else if (page && outer.length < DEEPEST && href.includes('/') && !href.includes('..')) {
      const name = cells.length > 6 && second ? flatText($(second)) : shown
      lists.push(await listChildren(index, page, folder + href.slice(0, -'index.html'.length), [...outer, name]))
    }
  }
  return lists.flat()
}

export function listTests(index: Report, $: CheerioAPI): Promise<ReportedTest[]> {
  return $('table.test-results').length > 0 ? listChildren(index, $, '', []) : listByClass(index, $)
}
