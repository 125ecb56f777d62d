import { remember, unstoredFiles, type Entry, type Recording } from './write.js'
import type { Store } from '../stores/store.js'
import { remark, warning } from '../../core/measure.js'
import type { Note, JudgedSuite, MeasuredSuite } from '../../core/model.js'
import { asProblem } from '../../core/problem.js'

export interface Judged {
  readonly sheet: MeasuredSuite
  readonly section: JudgedSuite
  /** Whether its history could be read. */
  readonly isSound: boolean
}

function whyNot({ sheet, isSound }: Judged): string | undefined {
  if (!isSound) return 'history that cannot be read is never overwritten'
  if (sheet.measures.every(({ value }) => value === null)) return 'it has no value'
  return sheet.isPartial ? 'its sums may lack a part that could not be read' : undefined
}

async function entryOf({ sheet, section }: Judged, store: Store, branch: string): Promise<Entry> {
  const unstored = await unstoredFiles(await store.snapshot(), { suite: sheet.suite, branch }, sheet.measures)
  return { section, measures: (unstored.size > 0 && (await sheet.withFiles?.(unstored))) || sheet.measures }
}

/** Stores the suites that can be stored, and tells of the others. The verdict stands either way. */
export async function record(store: Store, recording: Recording, suites: readonly Judged[]): Promise<Note[]> {
  const notes = suites.flatMap(one => {
    const reason = whyNot(one)
    return reason ? remark(`${suites.length > 1 ? one.sheet.suite : 'This run'} was not recorded: ${reason}.`) : []
  })
  try {
    const entries: Entry[] = []
    for (const one of suites) if (!whyNot(one)) entries.push(await entryOf(one, store, recording.branch))
    if (entries.length === 0) return notes
    const page = store.kind === 'branch' ? await import('../../render/branch-page.js') : undefined
    await remember(store, entries, recording, page?.pageAfterRun)
    return notes
  } catch (error) {
    const { message, detail } = asProblem(error).at(`This run was not recorded in ${store.name}`)
    return [...notes, warning(message, detail)]
  }
}
