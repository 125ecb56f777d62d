import { checkTotal, tests } from '../kit/figures.js'
import { NoTotals, type Format } from '../format.js'
import { count, grid, required, sum } from '../kit/scrape.js'
import type { Report } from '../kit/report.js'
import { flatText, flatTexts, linedText } from '../kit/text.js'
import { methodOf } from './class-names.js'
import type { ReportedTest } from './reported-test.js'

const HEADER = /<th[^<>]*>\s*# Passed\s*</
const INDEX = /<title>TestNG reports<\/title>/

/** The second table has a link for each result, under headings such as "Cart — failed". It leads to the exception. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(/<table/, /<\/body|<\/html/)
  const headings = new Map(
    $('h3[id]')
      .toArray()
      .map(title => [`#${title.attribs.id}`, $(title)])
  )
  const [list, retried]: [ReportedTest[], Map<string, string>] = [[], new Map<string, string>()]
  let outcome = ''
  for (const element of $('table').eq(1).children('tbody').find('th, a').toArray()) {
    const title = headings.get(element.attribs.href ?? '')
    if (element.name === 'th') outcome = flatText($(element)).split(' — ').at(-1) ?? ''
    if (!title) continue
    const result = title.next('table')
    const parameters = flatTexts(result.find('tr.param > td'))
    const [className, method = ''] = flatText(title).split('#')
    const naming = methodOf(className, parameters.length > 0 ? `${method}[${parameters.join(', ')}]` : method)
    const [key, trace] = [JSON.stringify(naming), outcome === 'passed' ? '' : linedText(result.find('.stacktrace'))]
    if (outcome === 'retried') retried.set(key, trace)
    else if (outcome === 'passed' && retried.has(key))
      list.push({ ...naming, status: 'flaky', trace: retried.get(key) })
    else if (outcome === 'passed' || outcome === 'failed' || outcome === 'skipped')
      list.push({ ...naming, status: outcome, trace })
    if (outcome !== 'retried') retried.delete(key)
  }
  return list
}

export const testng: Format = {
  name: 'testng',
  title: 'TestNG',
  family: 'tests',
  command: 'Written by default, as `emailable-report.html`',
  limits: 'Retried attempts are not tests.',
  mark: /<title>TestNG Report<\/title>/,
  platform: 'jvm',
  recognises: ({ head }) =>
    INDEX.test(head) || (HEADER.test(head) && head.includes('# Skipped') && head.includes('# Failed')),
  isPart: start => INDEX.test(start),
  async read(report) {
    if (INDEX.test(report.head))
      throw new NoTotals('this page of TestNG holds no total. Use emailable-report.html beside it.')
    const page = await report.tableWith(HEADER)
    const [headings = [], ...body] = grid(page)
    const rows = body.filter(row => new Set(row).size > 1)
    const lastRow = page.select('tr:last-child > th:nth-child(2)').length > 0 ? rows.pop() : undefined
    const under = (name: string): number => {
      const column = required(headings.includes(name) ? headings.indexOf(name) : undefined, name)
      const all = sum(rows.map(row => count(row[column], name)))
      checkTotal(name, lastRow && count(lastRow[column], name), all)
      return all
    }
    const $ = await report.query(/<table/, /<h2|<\/body|<\/html/)
    const totals = tests({
      passed: under('# Passed'),
      failed: under('# Failed'),
      skipped: under('# Skipped'),
      duration: headings.includes('Time (ms)') ? under('Time (ms)') : undefined,
      // A set-up method that fails only makes its tests skipped.
      errors: $('th:contains("failed (configuration methods)")').length
    })
    return { ...totals, tests: () => listTests(report) }
  }
}
