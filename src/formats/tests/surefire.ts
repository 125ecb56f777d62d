import type { Cheerio } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, count, heading, optionalCount, secondsIn } from '../kit/scrape.js'
import type { Report } from '../kit/report.js'
import { flatText } from '../kit/text.js'
import { methodOf } from './class-names.js'
import type { ReportedTest } from './reported-test.js'

const HEADING = heading('(?:Surefire|Failsafe)(?: Report)?\\s*<')

/** A test's row starts with an icon. The two rows after a failure hold its message and its trace. */
function readTest(row: Cheerio<Element>, className: string): ReportedTest {
  const icon = row.find('img').attr('src') ?? ''
  const cell = row.children('td').eq(1)
  cell.find('.detailToggle').remove()
  const naming = methodOf(className, flatText(cell))
  if (icon.includes('success')) return { ...naming, status: 'passed' }
  const below = row.nextUntil(':has(img)')
  // A failed assertion of JUnit 3 has the same icon as a skipped test.
  if (icon.includes('warning') && !below.text().includes('junit.framework.')) return { ...naming, status: 'skipped' }
  const [message, trace] = [0, 1].map(at => below.eq(at).children('td').eq(1).text())
  // Old versions drop the line breaks between frames.
  return { ...naming, status: 'failed', message, trace: trace?.replace(/(?<=\S)at (?=[\w$]+\.[\w$.<>]+\()/g, '\nat ') }
}

/** Each class has a heading and a table. Its package is only in an anchor, in old versions with no dot after it. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(heading('Test Cases'), new RegExp(`${heading('Failure Details').source}|</body`))
  return [...$('h3')].flatMap(title => {
    const [section, simple] = [$(title).parent(), flatText($(title))]
    const anchors = Array.from(section.children('a'), ({ attribs }) => attribs.id ?? attribs.name ?? '')
    const anchor = anchors.find(one => one.endsWith(simple)) ?? simple
    const inPackage = anchor.slice(0, -simple.length).replace(/\.$/, '')
    const className = inPackage ? `${inPackage}.${simple}` : simple
    return Array.from(section.find('tr:has(img)'), row => readTest($(row), className))
  })
}

export const surefire: Format = {
  name: 'surefire',
  title: 'Surefire',
  family: 'tests',
  command: '`mvn surefire-report:report`',
  limits: "Failsafe's page too.",
  mark: /<title>[^<]*(?:Surefire|Failsafe) Report\s*</,
  platform: 'jvm',
  oftenEmpty: true,
  recognises: ({ head }) => HEADING.test(head) && /Doxia|Success Rate/.test(head),
  async read(report) {
    const page = await report.tableWith(/<th[^<>]*>\s*Success Rate/)
    const under = (column: string): number => count(cell(page, 'first', column), column)
    const totals = tests({
      total: under('Tests'),
      failed: under('Errors') + under('Failures'),
      skipped: under('Skipped'),
      flaky: optionalCount(cell(page, 'first', 'Flakes'), 'Flakes'),
      duration: secondsIn(cell(page, 'first', 'Time'))
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
