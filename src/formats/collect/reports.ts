import { groupBy } from '../../core/collections.js'
import type { DiffLoader } from '../../core/diff.js'
import { bareId } from '../../core/families.js'
import { failedMeasure, remark, warning } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { asProblem, listOf } from '../../core/problem.js'
import { joinMeasurements, type Measurements } from '../../core/suite.js'
import { openRepository } from '../../host/files/repository.js'
import { EmptyRun, type Format, type ReportSource } from '../format.js'
import type { ReadContext } from '../kit/parts.js'
import { findCopies } from './copies.js'
import { discover, isExtraFormat } from './discover.js'
import { openNamed } from './named.js'
import { newestRuns } from './older-runs.js'
import { isRead, someNames, type OpenedReport } from './open.js'
import { measureReports } from './totals.js'

export interface ReportOptions {
  /** By a path from the working directory. */
  readonly isIgnored?: (path: string) => boolean
  readonly loadDiff?: DiffLoader
  readonly isShard?: boolean
  /** The working directory, for reports that lie elsewhere and are to be read as if they lay there. */
  readonly checkout?: string
  /** The files that the config's own measures read. */
  readonly ownFiles?: readonly string[]
}

async function openContext(
  directory: string,
  { isIgnored, loadDiff, isShard = false, checkout = directory }: ReportOptions
): Promise<ReadContext> {
  const repository = await openRepository(checkout)
  return {
    directory,
    repository,
    isShard,
    hasIgnore: isIgnored !== undefined,
    isIgnored: path => isIgnored?.(repository.toDirectory(path)) ?? false,
    loadDiff: loadDiff ?? (() => Promise.resolve(null))
  }
}

/** The reports that count, and notes on those that do not. */
async function selectReports(
  opened: readonly OpenedReport[],
  context: ReadContext
): Promise<{ kept: OpenedReport[]; notes: Note[] }> {
  const { kept: newest, older } = newestRuns(opened)
  const copies = await findCopies(newest.filter(isRead), context)
  // A parent module's report, or a suite's file, may be empty while the run as a whole is not.
  const filled = new Set(newest.filter(isRead).map(({ format }) => format))
  const idle = newest.filter(
    ({ format, problem }) => problem instanceof EmptyRun && format?.oftenEmpty && filled.has(format)
  )
  const leftOut = new Set([...copies, ...idle])
  const remarks = [
    older.length > 0 && `Not counted, as there is a newer run: ${someNames(older)}.`,
    copies.length > 0 && `Not counted, as another file holds the same run: ${someNames(copies)}.`,
    idle.length > 0 && `Nothing was measured in ${someNames(idle)}.`
  ]
  return {
    kept: newest.filter(report => !leftOut.has(report)),
    notes: remarks.flatMap(text => (text ? remark(text) : []))
  }
}

async function measureAll(
  reports: readonly OpenedReport[],
  name: string | null,
  isExtra: (format: Format) => boolean,
  context: ReadContext
): Promise<Measurements> {
  const measures = reports.flatMap(({ name, problem }) => (problem ? failedMeasure(name, problem) : []))
  const notes = reports.flatMap(({ name, summary }) => (summary?.caveat ? warning(`${name} ${summary.caveat}`) : []))
  return joinMeasurements([await measureReports(reports, name, isExtra, context), { measures, notes }])
}

function describe(reports: readonly OpenedReport[]): Note {
  const tools = [...groupBy(reports, ({ format }) => format?.title)]
  return remark(`Found reports of ${listOf(tools.map(([title, own]) => `${title} (${someNames(own)})`))}.`)
}

/** Coverage comes from a run of tests, so people expect the step to see their failures too. */
function whereTestsAreUnseen(reports: readonly OpenedReport[]): Note[] {
  const families = new Set(reports.map(({ format }) => format?.family))
  if (!families.has('coverage') || families.has('tests')) return []
  const ways =
    '`jest --json --outputFile=jest.json`, `vitest --reporter=junit --outputFile=junit.xml`, `pytest --junitxml=junit.xml` or `go test -json > tests.json`'
  return [
    remark(
      `Tests are not seen: no test report was found beside the coverage. Have the runner write one, as with ${ways}.`
    )
  ]
}

/** The reports under a folder that count, and what they give. Throws when there is none. */
export async function discoverReports(
  directory: string,
  options: ReportOptions = {}
): Promise<Measurements & { reports: readonly OpenedReport[] }> {
  const context = await openContext(directory, options)
  const discovery = await discover(directory, options.ownFiles ?? [])
  const { kept, notes } = await selectReports(discovery.reports, context)
  const measured = await measureAll(kept, null, isExtraFormat, context)
  // A data file of the same run as a page is no further report.
  const counted = new Set([
    ...measured.measures.flatMap(({ id, pages }) => [id, ...pages]),
    ...measured.items.flatMap(({ parts }) => parts.map(part => part.report))
  ])
  const reports = kept.filter(({ name, format }) => counted.has(name) || !format?.isData)
  const remarks = [describe(reports), ...whereTestsAreUnseen(kept), ...notes, ...discovery.notes]
  return { ...joinMeasurements([measured, { notes: remarks }]), reports }
}

async function readNamed(
  sources: readonly ReportSource[],
  name: string | null,
  context: ReadContext
): Promise<Measurements> {
  const byFile = new Map<string, OpenedReport>()
  for (const source of sources)
    for (const report of await openNamed(source, context.directory)) byFile.set(report.name, report)
  const opened = [...byFile.values()]
  const summarised = new Set(opened.filter(({ isPart }) => !isPart).map(({ format }) => format))
  const wholes = opened.filter(({ format, isPart }) => !isPart || !summarised.has(format))
  const { kept, notes } = await selectReports(wholes, context)
  return joinMeasurements([await measureAll(kept, name, () => false, context), { notes }])
}

/** These are red without a config only where the run broke. Until rules are applied, their bound tells that. */
const showsBrokenRun = ({ id, value, rules }: Measure): boolean =>
  ['tests.errors', 'tests.skipped', 'load.failed', 'benchmark.failed'].includes(bareId(id)) &&
  rules.green === 0 &&
  !!value

/** The measures of the named reports, or with null of those found under `directory`. Faults are failed measures. */
export async function readReports(
  reports: readonly ReportSource[] | null,
  directory: string,
  options: ReportOptions = {}
): Promise<Measurements & { isBroken: boolean }> {
  const all: Partial<Measurements>[] = []
  try {
    if (reports === null) all.push(await discoverReports(directory, options))
    const context = await openContext(directory, options)
    for (const [name, sources] of groupBy(reports ?? [], source => source.name))
      all.push(await readNamed(sources, name, context))
  } catch (error) {
    all.push({ measures: [failedMeasure('reports', asProblem(error))] })
  }
  const measured = joinMeasurements(all)
  return { ...measured, isBroken: measured.measures.some(showsBrokenRun) }
}
