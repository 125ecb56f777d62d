import { remark, warning } from '../../core/measure.js'
import type { DatedName, Measure, Note } from '../../core/model.js'
import type { JudgedSuite } from '../../core/suite.js'
import { asProblem, type Problem } from '../../core/problem.js'
import type { History } from '../baseline/load.js'
import { SharedSuite } from './add-run.js'
import { findUnstoredFiles, writeRuns, type BranchPage } from './write.js'

/** What recording needs from other stages, and seldom. */
interface Helpers {
  openOlderFiles(measures: readonly Measure[], wanted: Map<string, DatedName[]>): Promise<Measure[]>
  loadBranchPage(): Promise<BranchPage>
}

function whyNotRecorded({ measures, isPartial, isHistoryUnreadable }: JudgedSuite): string | undefined {
  if (isHistoryUnreadable) return 'history that cannot be read is never overwritten'
  if (measures.every(({ value }) => value === null)) return 'it has no value'
  return isPartial ? 'its sums may lack a part that could not be read' : undefined
}

/** Stores the suites that can be stored, and tells of the others. The verdict stands, unless there is a `refusal`. */
export async function recordSuites(
  history: History | null,
  suites: readonly JudgedSuite[],
  helpers: Helpers
): Promise<{ notes: Note[]; refusal?: Problem }> {
  if (!history?.recording) return { notes: [] }
  const { store, recording } = history
  const notes = suites.flatMap(one => {
    const reason = whyNotRecorded(one)
    return reason ? remark(`${suites.length > 1 ? one.suite : 'This run'} was not recorded: ${reason}.`) : []
  })
  try {
    const complete: JudgedSuite[] = []
    for (const one of suites.filter(suite => !whyNotRecorded(suite))) {
      const wanted = await findUnstoredFiles(
        await store.snapshot(),
        { suite: one.suite, branch: recording.branch },
        one.measures
      )
      complete.push(wanted.size > 0 ? { ...one, measures: await helpers.openOlderFiles(one.measures, wanted) } : one)
    }
    if (complete.length === 0) return { notes }
    await writeRuns(store, complete, recording, store.kind === 'branch' ? await helpers.loadBranchPage() : undefined)
    return { notes }
  } catch (error) {
    const problem = asProblem(error).at(`This run was not recorded in ${store.name}`)
    if (error instanceof SharedSuite) return { notes, refusal: problem }
    return { notes: [...notes, warning(problem.message, problem.detail)] }
  }
}
