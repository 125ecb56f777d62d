import type { Config } from './config/types.js'
import type { BaselineSearch } from './history/baseline/find.js'
import { recall, withoutHistory } from './history/baseline/load.js'
import type { Recording } from './history/record/write.js'
import type { Store } from './history/stores/store.js'
import { conclusionOf, exceedsTolerance, judge } from './gate/judge/verdict.js'
import { remark } from './core/measure.js'
import type { FailOn, Layout, Note, Result, MeasuredSuite } from './core/model.js'
import { readMeasures } from './pages/sources/read.js'
import { record, type Judged } from './history/record/record.js'

export interface History {
  readonly store: Store
  readonly search: BaselineSearch
  readonly recording: Recording | null
}

export interface Gate extends Layout {
  readonly failOn: FailOn
  readonly history: History | null
  /** Why tolerances are waived, if they are. Asked only when one is exceeded. */
  readonly waiver?: () => Promise<string | null>
  /** Grows while the baseline and the waiver are looked up. */
  readonly notes?: readonly Note[]
}

/** Read: pages into measures. */
export async function read(config: Config, directory: string, suite: string, waitMs = 0): Promise<MeasuredSuite> {
  const measured = await readMeasures(config, directory, waitMs, async () =>
    (await import('./formats/collect/reports.js')).readReports(config.reports, directory)
  )
  return { ...measured, suite, notes: measured.notes.map(note => ({ ...note, ofReading: true })) }
}

/** History, then judgement, then the record. Reporting and publishing are the entries' own. */
export async function decide(sheets: readonly MeasuredSuite[], gate: Gate): Promise<Result> {
  const { history, title, points, workingSet, failOn } = gate
  const recalled = []
  for (const sheet of sheets) {
    const question = history && { ...sheet, points, search: history.search }
    recalled.push({
      sheet,
      ...(question ? await recall(history.store, question) : withoutHistory(sheet.measures, points))
    })
  }

  const isExceeded = recalled.some(({ measures }) =>
    measures.some(({ measure, past }) => exceedsTolerance(measure, past))
  )
  const waiver = isExceeded ? await gate.waiver?.() : null
  const suites = recalled.map(({ sheet, measures, baseline, notes, isSound }): Judged => {
    const verdicts = measures.map(({ measure, past }) => judge(measure, past, { failOn, accepted: !!waiver }))
    const waived = waiver && verdicts.some(verdict => verdict.accepted) ? [remark(waiver)] : []
    return {
      sheet,
      isSound,
      section: { suite: sheet.suite, verdicts, baseline, notes: [...waived, ...sheet.notes, ...notes] }
    }
  })

  const unrecorded = history?.recording ? await record(history.store, history.recording, suites) : []
  const sections = suites.map(({ section }, index) =>
    index > 0 ? section : { ...section, notes: [...section.notes, ...(gate.notes ?? []), ...unrecorded] }
  )
  return { title, points, workingSet, conclusion: conclusionOf(sections.flatMap(({ verdicts }) => verdicts)), suites: sections }
}
