import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { count, milliseconds, required, sum } from '../kit/scrape.js'
import { listTests } from './gradle-test/pages.js'

const TITLE = /<title>\s*Test results - /

export const gradleTest: Format = {
  name: 'gradle-test',
  title: 'Gradle',
  family: 'tests',
  command: '`gradle test`',
  limits: 'Names and messages come from the pages beside `index.html`.',
  mark: TITLE,
  platform: 'jvm',
  oftenEmpty: true,
  recognises: ({ head }) => TITLE.test(head) && /class="infoBox/.test(head),
  isPart: start =>
    TITLE.test(start) && !/^\s*(?:Test Summary|All Results)\s*$/.test(/<h1>([^<]*)</.exec(start)?.[1] ?? 'All Results'),
  async read(report) {
    const $ = await report.query(/<div[^<>]*class="infoBox/, /<\/body|<\/html/)
    // From Gradle 9.3 on, a page for several test tasks has a tab with counters for each.
    const counters = $('.counter').toArray()
    const texts = (...labels: string[]): string[] =>
      counters.filter(one => labels.includes($(one).next('p').text().trim())).map(one => $(one).text())
    const all = (...labels: string[]): number => sum(texts(...labels).map(text => count(text, `the ${labels[0]}`)))
    required(texts('tests')[0] && texts('failures')[0], 'its counters')
    const durations = texts('duration').map(text => milliseconds(text, 's'))
    const totals = tests({
      total: all('tests'),
      failed: all('failures'),
      skipped: all('ignored', 'skipped'),
      duration: durations.length > 0 && durations.every(time => time !== undefined) ? sum(durations) : undefined
    })
    return { ...totals, tests: () => listTests(report, $) }
  }
}
