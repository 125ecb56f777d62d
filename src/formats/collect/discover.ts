import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import { BrokenRun, EmptyRun, NoTotals, type Format } from '../format.js'
import { plural } from '../../core/text.js'
import { findCandidates, type Candidates } from './candidates.js'
import { NotAReport, openReport, type OpenedReport } from './open.js'
import { isPage, sniffData, sniffSubPage } from './sniff.js'

const HINTS_SHOWN = 3
/** SimpleCov's raw counts lie beside its page, and take in code that the page leaves out. */
const WORKING_FILE = /(?:^|\/)\.resultset\.json$/

/** Frozen: workflows rely on the ids and values that these pages give by themselves. No name is ever added. */
const FIRST_RELEASED = new Set(
  `istanbul jacoco coverage-py lcov-genhtml gcovr llvm-cov reportgenerator simplecov phpunit scoverage kover tarpaulin
  go-cover-html pytest-html gradle-test surefire playwright robot-framework mochawesome jest-html-reporter testng
  cucumber great-expectations newman-htmlextra lighthouse pit stryker locust gatling k6 benchmarkdotnet eslint
  checkstyle pmd spotbugs android-lint zap dependency-check`.split(/\s+/)
)

/** Whether discovery learnt it after the first release. Finding one must not change what a workflow measured before. */
export const isExtraFormat = ({ name }: Format): boolean => !FIRST_RELEASED.has(name)

function nothingFound({ written, committed }: Candidates, directory: string, hints: readonly string[]): Problem {
  const [pages, tracked] = [written.filter(isPage), committed.filter(isPage)]
  const skipped = `node_modules, vendor folders, virtual environments and unchanged files that git tracks${tracked.length > 0 ? ` (${listOf(tracked, 3)})` : ''}`
  const seen =
    pages.length > 0 ? `Its ${plural(pages.length, 'other HTML file')} gave no totals (${listOf(pages, 3)}).` : ''
  const fix =
    'Run the tools first, name the files in `reports`, or read any other page with `sparkgate find PAGE NUMBER`.'
  const where = `no known report was found in the working directory or below it, leaving out ${skipped}.`
  return new Problem([where, seen, ...hints, fix].filter(Boolean).join(' '), `The working directory is ${directory}.`)
}

/** Nobody asked for this file, and nothing is known to be wrong with its run. */
function isOnlyAHint({ format, problem }: OpenedReport): boolean {
  if (!problem || problem instanceof BrokenRun) return false
  return !format || !!format.isData || problem instanceof NoTotals
}

/** The known reports under a folder, less sub-pages. Throws when there is none. `ownFiles` are read by the config. */
export async function discover(
  directory: string,
  ownFiles: readonly string[]
): Promise<{ reports: OpenedReport[]; notes: Note[] }> {
  const candidates = await findCandidates(directory)
  const own = new Set(ownFiles)
  const opened: OpenedReport[] = []
  for (const name of candidates.written) {
    if (isPage(name) ? sniffSubPage(name, directory) : WORKING_FILE.test(name) || !sniffData(name, directory)) continue
    const report = await openReport(name, directory, false)
    const isTaken = own.has(name) && (!report.format || isExtraFormat(report.format))
    if (!(report.problem instanceof NotAReport) && !report.isPart && !isTaken) opened.push(report)
  }
  const reports = opened.filter(report => !isOnlyAHint(report))
  // The totals that a page lacks may be in a data file that was found, and a module may have nothing to measure.
  const needsNoHint = ({ format, problem }: OpenedReport): boolean =>
    (problem instanceof NoTotals && reports.some(one => one.format?.isData && one.format.family === format?.family)) ||
    (problem instanceof EmptyRun && !!format?.oftenEmpty && reports.some(one => one.format === format))
  const hints = opened
    .filter(report => isOnlyAHint(report) && !needsNoHint(report))
    .map(({ name, problem }) => problem?.at(name).message ?? '')
  if (reports.length === 0) throw nothingFound(candidates, directory, hints.slice(0, HINTS_SHOWN))

  const notes = hints.slice(0, HINTS_SHOWN).map(hint => warning(hint))
  if (hints.length > HINTS_SHOWN)
    notes.push(warning(`${plural(hints.length - HINTS_SHOWN, 'more file')} could not be read.`))
  if (candidates.gitFailure) {
    notes.push(
      warning('Git would not list its files, so a committed report may have been counted.', candidates.gitFailure)
    )
  }
  return { reports, notes }
}
