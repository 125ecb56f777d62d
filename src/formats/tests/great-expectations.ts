import { tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import { after, count, optionalCount, required, visibleText } from '../kit/scrape.js'
import type { Report } from '../kit/report.js'
import { flatText, linedText } from '../kit/text.js'
import type { ReportedTest } from './reported-test.js'

const EVALUATED = />\s*Evaluated Expectations\s*</

/** Older pages give only a rounded percentage. It is used when just one count rounds to it. */
function passedByPercent(text: string | undefined, total: number): number {
  const [digits, decimals = ''] = required(
    /\d+(?:\.(\d+))?/.exec(text ?? '') ?? undefined,
    'how many expectations were met'
  )
  const isRounded = text?.includes('≈')
  const exact = (Number(digits) * total) / 100
  const slack = isRounded ? (total * 10 ** -Math.max(decimals.length, 2)) / 200 : 1e-6
  if (slack < 0.5 && Math.abs(Math.round(exact) - exact) <= slack + 1e-6) return Math.round(exact)
  throw misread('its success percentage does not say how many expectations were met')
}

/** Expectations have no names. Each goes by its column and its sentence, and the page by its suite and data asset. */
async function listTests(report: Report): Promise<ReportedTest[]> {
  const $ = await report.query(/<div[^<>]*class="ge-section/, /<\/body|<\/html/)
  const subject = /Expectation Suite: ?(.*?) ?Status:/.exec(flatText($('.ge-section .alert').first()))?.[1]
  const rows = $('.ge-section tr').has('> td:first-child i.fas').toArray()
  return rows.map(row => {
    const cells = $(row).children('td')
    const [icon, expectation, observed] = [cells.eq(0), cells.eq(1), cells.eq(2)]
    const column = flatText($(row).closest('.ge-section').find('h5').first())
    const sentence = flatText(expectation.find('span').first())
    const problem = linedText(expectation.find('strong.text-danger')).trim()
    return {
      group: subject,
      path: [column, sentence],
      status: icon.find('.text-success').length > 0 ? 'passed' : 'failed',
      message: problem || `Observed: ${flatText(observed)}`
    }
  })
}

export const greatExpectations: Format = {
  name: 'great-expectations',
  title: 'Great Expectations',
  family: 'tests',
  command: '`context.build_data_docs()`',
  limits: 'The expectations of each validation result page, named by their column and sentence.',
  recognises: report =>
    (/compiled by Great Expectations|class="ge-section/.test(report.head) && report.find(EVALUATED) >= 0) ||
    report.isCutOffWith('Data documentation compiled by Great Expectations'),
  async read(report) {
    const text = visibleText(await report.tableWith(EVALUATED))
    const total = count(after(text, 'Evaluated Expectations'), 'the evaluated expectations')
    const passed =
      optionalCount(after(text, 'Successful Expectations'), 'the successful expectations') ??
      (total && passedByPercent(after(text, 'Success Percent'), total))
    const failed = optionalCount(after(text, 'Unsuccessful Expectations'), 'the unsuccessful expectations')
    const totals = tests({ total, passed, failed: failed ?? total - passed, skipped: 0 })
    return { ...totals, tests: () => listTests(report) }
  }
}
