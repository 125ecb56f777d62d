import type { ReportSource } from '../format.js'
import { findFiles } from '../../host/files/glob.js'
import { Problem } from '../../core/problem.js'
import { sniffSubPage } from './sniff.js'
import { FORMATS } from '../list.js'
import { isRead, openReport, type OpenedReport } from './open.js'

/** Each pattern must find something: a shard that wrote no report would otherwise go unnoticed. */
function withoutFile(pattern: string): OpenedReport {
  const problem = new Problem('no file matches. Check the path, and that the step that writes the report has run.')
  return { name: pattern, problem }
}

function withPartCaveat(report: OpenedReport): OpenedReport {
  if (!isRead(report) || !report.isPart) return report
  return {
    ...report,
    summary: { ...report.summary, caveat: 'is a sub-page, and may cover only a part of its report.' }
  }
}

/** A sub-page counts only when it is the one file named. */
async function openFiles(source: ReportSource, directory: string): Promise<OpenedReport[]> {
  const { names, missing: unmatched } = await findFiles(source.files, directory)
  const forced = FORMATS.find(({ name }) => name === source.format)
  const missing = source.optional ? [] : unmatched.map(withoutFile)
  const [first, second] = names
  if (first === undefined) {
    const problem = new Problem('every file that matches is also excluded.')
    return unmatched.length > 0 ? missing : [{ name: source.files.join(', '), problem }]
  }
  if (second === undefined) return [withPartCaveat(await openReport(first, directory, true, forced)), ...missing]
  const wholes: OpenedReport[] = []
  const firstParts = new Map<unknown, string>()
  for (const name of names) {
    const sniffed = sniffSubPage(name, directory)
    const report = sniffed ? undefined : await openReport(name, directory, false, forced)
    if (report && !report.isPart) wholes.push(report)
    else if (!firstParts.has(sniffed ?? report?.format)) firstParts.set(sniffed ?? report?.format, name)
  }
  for (const [format, name] of firstParts) {
    if (!wholes.some(whole => whole.format === format)) wholes.push(await openReport(name, directory, false, forced))
  }
  return [...wholes, ...missing]
}

/** The files of one entry of `reports`. */
export async function openNamed(source: ReportSource, directory: string): Promise<OpenedReport[]> {
  return (await openFiles(source, directory)).map(report =>
    isRead(report) ? { ...report, retries: source.retries } : report
  )
}
