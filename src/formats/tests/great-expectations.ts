import { tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import { after, count, optionalCount, required, visibleText } from '../kit/scrape.js'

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

export const greatExpectations: Format = {
  name: 'great-expectations',
  title: 'Great Expectations',
  family: 'tests',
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
    return tests({ total, passed, failed: failed ?? total - passed, skipped: 0 })
  }
}
