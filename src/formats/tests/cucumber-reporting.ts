import type { CheerioAPI } from 'cheerio/slim'
import { BrokenRun, type Format } from '../format.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { count, grid } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import { isBackground, mapLinkedPages } from './cucumber/pages.js'
import type { ReportedTest } from './reported-test.js'

const TABLE = /<table id="tablesorter"/
const titled = (page: string): RegExp =>
  new RegExp(String.raw`<title>Cucumber(?:-JVM)?(?: Html)? Reports[^<>]{0,60}?- (?:${page})`, 'i')
const [OVERVIEW, ERROR_PAGE] = [titled('Features Overview'), titled('Error Page')]
const SUB_PAGE = titled('(?:Tags|Steps|Failures|Trends) Overview|Feature: |Tag: ')

/** The page of failures links each scenario to its feature. A feature's own page has that name at its top. */
function scenariosIn($: CheerioAPI): ReportedTest[] {
  const feature = flatText($('.feature > .brief .name'))
  return $('.element')
    .toArray()
    .flatMap(node => {
      const [element, brief] = [$(node), $(node).find('.brief').first()]
      if (isBackground(flatText(brief.find('.keyword')))) return []
      const path = [
        feature || flatText(element.children('.indention').first().find('a')),
        flatText(brief.find('.name'))
      ]
      if (brief.hasClass('passed')) return { path, status: 'passed' }
      return { path, status: 'failed', trace: element.find('.message pre').first().text() }
    })
}

async function listTests(report: Report, features: readonly (string | undefined)[]): Promise<ReportedTest[] | null> {
  return (
    (await mapLinkedPages(report, features, scenariosIn)) ??
    mapLinkedPages(report, ['overview-failures.html'], scenariosIn)
  )
}

export const cucumberReporting: Format = {
  name: 'cucumber-reporting',
  title: 'cucumber-reporting',
  family: 'tests',
  command: 'The Maven plugin `maven-cucumber-reporting`; the page is overview-features.html',
  limits: 'It has no skipped scenarios: one that did not pass is failed. Names come from the pages beside it.',
  platform: 'jvm',
  mark: /href="https:\/\/github\.com\/damianszczepanik\/cucumber-sandwich"/,
  recognises: ({ head }) => OVERVIEW.test(head) || ERROR_PAGE.test(head),
  isPart: start => SUB_PAGE.test(start),
  async read(report) {
    if (ERROR_PAGE.test(report.head)) {
      throw new BrokenRun("cucumber-reporting could not read Cucumber's JSON. Open the page to see why.")
    }
    if (report.head.includes('You have no features')) return tests({ passed: 0, failed: 0, skipped: 0 })
    const [groups = [], headings = []] = grid(await report.excerpt(TABLE, /<\/thead/))
    const $ = await report.query(TABLE, /<\/table/)
    // Steps have columns of the same names. The footer's second row is percentages.
    const under = (name: string): number => {
      const column = headings.findIndex((text, at) => text === name && groups[at] === 'Scenarios')
      const cell = $('tfoot tr').first().children().get(column)
      return count(column < 0 || !cell ? undefined : flatText($(cell)), `"${name}" for scenarios`)
    }
    const links = $('tbody td.tagname a')
      .toArray()
      .map(link => link.attribs.href)
    const totals = tests({ total: under('Total'), passed: under('Passed'), failed: under('Failed'), skipped: 0 })
    return { ...totals, tests: () => listTests(report, links) }
  }
}
