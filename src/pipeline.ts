import type { Config } from './config/types.js'
import type { Search } from './history/baseline.js'
import { recall, withoutHistory, type Recollection } from './history/recall.js'
import { remember, unstoredFiles, type Entry, type Recording } from './history/remember.js'
import type { Store } from './history/store.js'
import { conclusionOf, exceedsTolerance, judge } from './judge/verdict.js'
import { remark, warning } from './measure.js'
import type { FailOn, Layout, Note, Result, Section, Sheet } from './model.js'
import { asProblem } from './problem.js'
import { readMeasures } from './read/measures.js'

export interface History {
  readonly store: Store
  readonly search: Search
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
export async function read(config: Config, directory: string, suite: string, waitMs = 0): Promise<Sheet> {
  const measured = await readMeasures(config, directory, waitMs, async () =>
    (await import('./formats/reports.js')).readReports(config.reports, directory)
  )
  return { ...measured, suite, notes: measured.notes.map(note => ({ ...note, ofReading: true })) }
}

/** History, then judgement, then the record. Reporting and publishing are the entries' own. */
export async function decide(sheets: readonly Sheet[], gate: Gate): Promise<Result> {
  const { history, points, failOn } = gate
  const pasts: Recollection[] = []
  for (const { suite, measures } of sheets) {
    pasts.push(
      history
        ? await recall(history.store, { suite, measures, points, search: history.search })
        : withoutHistory(measures, points)
    )
  }
  const isExceeded = pasts.some(({ measures }) => measures.some(({ measure, past }) => exceedsTolerance(measure, past)))
  const waiver = isExceeded ? await gate.waiver?.() : null
  const sections = sheets.map(({ suite, notes }, index): Section => {
    const { measures, baseline, notes: more } = pasts[index] as Recollection
    const verdicts = measures.map(({ measure, past }) => judge(measure, past, { failOn, accepted: !!waiver }))
    const waived = waiver && verdicts.some(verdict => verdict.accepted) ? [remark(waiver)] : []
    return { suite, verdicts, baseline, notes: [...waived, ...notes, ...more] }
  })
  const conclusion = conclusionOf(sections.flatMap(section => section.verdicts))
  const failure = history ? await record(history, sheets, sections, pasts) : []
  const told = sections.map((section, index) =>
    index > 0 ? section : { ...section, notes: [...section.notes, ...(gate.notes ?? []), ...failure] }
  )
  return { title: gate.title, points, workingSet: gate.workingSet, failOn, conclusion, sections: told }
}

/** A run that cannot be recorded gets a warning: the verdict stands either way. */
async function record(
  { store, recording }: History,
  sheets: readonly Sheet[],
  sections: readonly Section[],
  pasts: readonly Recollection[]
): Promise<Note[]> {
  if (!recording) return []
  try {
    const entries: Entry[] = []
    for (const [index, section] of sections.entries()) {
      const { measures, withFiles } = sheets[index] as Sheet
      if (!pasts[index]?.isSound || measures.every(measure => measure.value === null)) continue
      const unstored = await unstoredFiles(
        await store.snapshot(),
        { suite: section.suite, branch: recording.branch },
        measures
      )
      entries.push({ section, measures: (unstored.size > 0 && (await withFiles?.(unstored))) || measures })
    }
    if (entries.length > 0) {
      const page = store.kind === 'branch' ? await import('./dashboard/branch-page.js') : undefined
      await remember(store, entries, recording, page?.pageAfterRun)
    }
    return pasts.every(past => past.isSound)
      ? []
      : [remark('This run was not recorded: history that cannot be read is never overwritten.')]
  } catch (error) {
    const { message, detail } = asProblem(error).at(`This run was not recorded in ${store.name}`)
    return [warning(message, detail)]
  }
}
