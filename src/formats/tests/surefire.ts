import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, count, heading, optionalCount, secondsIn } from '../kit/scrape.js'
import type { Report } from '../kit/report.js'
import { methodOf } from './class-names.js'
import { flatText } from './markup-text.js'
import type { ReportedTest } from './reported-test.js'

const HEADING = heading('(?:Surefire|Failsafe)(?: Report)?\\s*<')

/** Each class has a heading and a table. A test's row starts with an icon; the rows after it hold its failure. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(heading('Test Cases'), new RegExp(`${heading('Failure Details').source}|</body`))
  return $('h3')
    .toArray()
    .flatMap(title => {
      const [section, simple] = [$(title).parent(), flatText($(title))]
      // The package is only in an anchor, which old versions write with no dot before the class.
      const anchors = section
        .children('a')
        .toArray()
        .map(({ attribs }) => attribs.id ?? attribs.name ?? '')
      const inPackage = anchors
        .find(anchor => anchor.endsWith(simple))
        ?.slice(0, -simple.length)
        .replace(/\.$/, '')
      return section
        .find('tr:has(img)')
        .toArray()
        .map((row): ReportedTest => {
          const icon = $(row).find('img').attr('src') ?? ''
          const name = $(row).children('td').eq(1).clone()
          name.find('.detailToggle').remove()
          const [message, trace] = [
            $(row).next(':not(:has(img))'),
            $(row).next(':not(:has(img))').next(':not(:has(img))')
          ]
          return {
            ...methodOf(inPackage ? `${inPackage}.${simple}` : simple, flatText(name)),
            status: icon.includes('success') ? 'passed' : icon.includes('warning') ? 'skipped' : 'failed',
            message: message.children('td').eq(1).text(),
            trace: trace.children('td').eq(1).text()
          }
        })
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
