import { lint } from '../kit/figures.js'
import type { Format, ReportContents } from '../format.js'
import type { Report } from '../kit/report.js'
import { after, cell, count, heading, optionalCount, visibleText } from '../kit/scrape.js'

const HEADING = heading('Check[Ss]tyle (?:Audit|Results)')
const LABELLED = />\s*Total files checked\s*</

type Audit = ReportContents & { readonly checked: string | undefined }

async function readLabelled(report: Report): Promise<Audit> {
  const page = await report.tableWith(LABELLED)
  const violations = cell(page, 'first', 'Total violations')
  const checked = cell(page, 'first', 'Total files checked')
  if (violations !== undefined) return { checked, ...lint({ total: count(violations, 'the violations') }) }
  const text = visibleText(page)
  const errors = count(after(text, 'Total errors'), 'the errors')
  return { checked: after(text, 'Total files checked'), ...lint({ total: errors, errors }) }
}

async function readSeverities(report: Report): Promise<Audit> {
  const page = await report.tableWith(/<th[^<>]*>\s*Files\s*</)
  const errors = count(cell(page, 'first', 'Errors'), 'the errors')
  const warnings = optionalCount(cell(page, 'first', 'Warnings'), 'the warnings')
  const infos = optionalCount(cell(page, 'first', 'Infos', 'Info'), 'the infos')
  const total = errors + (warnings ?? 0) + (infos ?? 0)
  return { checked: cell(page, 'first', 'Files'), ...lint({ total, errors, warnings }) }
}

export const checkstyle: Format = {
  name: 'checkstyle',
  title: 'Checkstyle',
  family: 'lint',
  recognises: ({ head }) => HEADING.test(head) || (LABELLED.test(head) && head.includes('Files with errors')),
  async read(report) {
    const { checked, figures } = await (LABELLED.test(report.head) ? readLabelled(report) : readSeverities(report))
    // Not an error: Checkstyle's cache leaves out files that were clean and have not changed.
    return { figures, caveat: checked === '0' ? 'has no problems because no file was checked.' : undefined }
  }
}
