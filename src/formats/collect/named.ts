import type { ReportSource } from '../format.js'
import { findFiles } from '../../host/files/glob.js'
import { Problem } from '../../core/problem.js'
import { sniffSubPage } from './sub-pages.js'
import { FORMATS } from '../list.js'
import { isRead, openReport, type OpenedReport } from './open.js'

/** Each pattern must find something: a shard that wrote no report would otherwise go unnoticed. */
function withoutFile(pattern: string): OpenedReport {
  const problem = new Problem('no file matches. Check the path, and that the step that writes the report has run.')
  return { name: pattern, problem }
}

function withPartCaveat(outcome: OpenedReport): OpenedReport {
  if (!isRead(outcome) || !outcome.isPart) return outcome
  return {
    ...outcome,
    summary: { ...outcome.summary, caveat: 'is a sub-page, and may cover only a part of its report.' }
  }
}

/** The files of one entry of `reports`. A sub-page counts only when it is the one file named. */
export async function openNamed(source: ReportSource, directory: string): Promise<OpenedReport[]> {
  const { names, missing: unmatched } = await findFiles(source.files, directory)
  const forced = FORMATS.find(({ name }) => name === source.format)
  const missing = unmatched.map(withoutFile)
  const [first, second] = names
  if (first === undefined) {
    const problem = new Problem('every file that matches is also excluded.')
    return missing.length > 0 ? missing : [{ name: source.files.join(', '), problem }]
  }
  if (second === undefined) return [withPartCaveat(await openReport(first, directory, true, forced)), ...missing]
  const wholes: OpenedReport[] = []
  const firstParts = new Map<unknown, string>()
  for (const name of names) {
    const sniffed = sniffSubPage(name, directory)
    const outcome = sniffed ? undefined : await openReport(name, directory, false, forced)
    if (outcome && !outcome.isPart) wholes.push(outcome)
    else if (!firstParts.has(sniffed ?? outcome?.format)) firstParts.set(sniffed ?? outcome?.format, name)
  }
  for (const [format, name] of firstParts) {
    if (!wholes.some(whole => whole.format === format)) wholes.push(await openReport(name, directory, false, forced))
  }
  return [...wholes, ...missing]
}
