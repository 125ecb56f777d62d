import { groupBy } from '../../core/collections.js'
import type { ReportSource } from '../format.js'
import { failedMeasure, remark, warning } from '../../core/measure.js'
import type { Measurements, Note } from '../../core/model.js'
import { asProblem, listOf } from '../../core/problem.js'
import { discover } from './discover.js'
import { EmptyRun } from '../format.js'
import { openNamed } from './named.js'
import { isRead, someNames, type OpenedReport } from './open.js'
import { withoutRepeats } from './repeats.js'
import { totalsOf } from './totals.js'

function joined(all: readonly Measurements[]): Measurements {
  return { measures: all.flatMap(({ measures }) => measures), notes: all.flatMap(({ notes }) => notes) }
}

/** The reports that count, and notes on those that do not. */
async function counting(
  outcomes: readonly OpenedReport[],
  directory: string
): Promise<{ kept: OpenedReport[]; notes: Note[] }> {
  const { kept, notes } = await withoutRepeats(outcomes, directory)
  // A parent module's report, or a suite's file, may be empty while the run as a whole is not.
  const filled = new Set(kept.filter(isRead).map(({ format }) => format))
  const isIdle = ({ format, problem }: OpenedReport): boolean =>
    problem instanceof EmptyRun && !!format?.oftenEmpty && filled.has(format)
  const idle = kept.filter(isIdle).map(({ name }) => name)
  return {
    kept: kept.filter(outcome => !isIdle(outcome)),
    notes: idle.length > 0 ? [...notes, remark(`Nothing was measured in ${listOf(idle, 3)}.`)] : notes
  }
}

function measured(outcomes: readonly OpenedReport[], name: string | null, notes: readonly Note[]): Measurements {
  const measures = outcomes.flatMap(({ name, problem }) => (problem ? failedMeasure(name, problem) : []))
  const caveats = outcomes.flatMap(({ name, summary }) => (summary?.caveat ? warning(`${name} ${summary.caveat}`) : []))
  return joined([totalsOf(outcomes, name), { measures, notes: [...caveats, ...notes] }])
}

function describe(outcomes: readonly OpenedReport[]): Note {
  const tools = [...groupBy(outcomes, ({ format }) => format?.title)]
  const found = tools.map(([title, own]) => `${title} (${someNames(own)})`)
  return remark(`Found reports of ${found.join(', ')}.`)
}

/** The reports under a folder that count, and what they give. Throws when there is none. */
export async function discoverReports(directory: string): Promise<Measurements & { reports: readonly OpenedReport[] }> {
  const discovery = await discover(directory)
  const { kept, notes } = await counting(discovery.outcomes, directory)
  return { ...measured(kept, null, [describe(kept), ...notes, ...discovery.notes]), reports: kept }
}

async function readNamed(
  sources: readonly ReportSource[],
  name: string | null,
  directory: string
): Promise<Measurements> {
  const byFile = new Map<string, OpenedReport>()
  for (const source of sources)
    for (const outcome of await openNamed(source, directory)) byFile.set(outcome.name, outcome)
  const outcomes = [...byFile.values()]
  const summarised = new Set(outcomes.filter(({ isPart }) => !isPart).map(({ format }) => format))
  const wholes = outcomes.filter(({ format, isPart }) => !isPart || !summarised.has(format))
  const { kept, notes } = await counting(wholes, directory)
  return measured(kept, name, notes)
}

/** The measures of the named reports, or with null of those found under `directory`. Faults are failed measures. */
export async function readReports(reports: readonly ReportSource[] | null, directory: string): Promise<Measurements> {
  try {
    if (reports === null) return joined([await discoverReports(directory)])
    const all: Measurements[] = []
    for (const [name, sources] of groupBy(reports, source => source.name))
      all.push(await readNamed(sources, name, directory))
    return joined(all)
  } catch (error) {
    return { measures: [failedMeasure('reports', asProblem(error))], notes: [] }
  }
}
