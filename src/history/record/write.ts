import { momentOf, pointsOf } from '../../core/dates/order.js'
import { definitionOf } from '../../core/measure.js'
import type { DatedName, Measure, Run } from '../../core/model.js'
import type { JudgedSuite } from '../../core/suite.js'
import type { SeriesKey } from '../format/layout.js'
import { addPoints, monthOf, readPoints } from '../format/points.js'
import { addItems } from '../items/files.js'
import { addRun } from './add-run.js'
import { withChanges, type Changes, type Snapshot, type Store } from '../stores/store.js'

/** Which branch a run is recorded on, and all that is stored of it but its values. */
export interface Recording {
  readonly branch: string
  readonly run: Omit<Run, 'values'>
  /** This attempt records each suite once, so finding it stored means that two jobs share the suite. */
  readonly isOnlyOfAttempt?: boolean
}

/** The README and badges for the same write, made from the history as it will then be. */
export type BranchPage = (snapshot: Snapshot, key: SeriesKey) => Promise<Changes>

/** By measure id, the dated files that have been neither opened nor stored. */
export async function findUnstoredFiles(
  snapshot: Snapshot,
  key: SeriesKey,
  measures: readonly Measure[]
): Promise<Map<string, DatedName[]>> {
  const unstored = new Map<string, DatedName[]>()
  for (const { id, files } of measures) {
    const unread = files.filter(file => file.unread)
    if (unread.length === 0) continue
    const stored = new Set((await readPoints(snapshot, key, id, [...new Set(unread.map(monthOf))])).map(momentOf))
    unstored.set(
      id,
      unread.filter(file => !stored.has(momentOf(file)))
    )
  }
  return unstored
}

function runOf({ verdicts }: JudgedSuite, { run }: Recording): Run {
  const values = verdicts.map(({ measure, color, accepted }) => {
    // The newest dated file has a new name in each run, and its points name it already.
    const definition = { ...definitionOf(measure.dated ? { ...measure, pages: [] } : measure), shards: measure.shards }
    return { definition, value: measure.error ? null : measure.value, color, accepted }
  })
  return { ...run, values }
}

/** Records every suite in one write. */
export function writeRuns(
  store: Store,
  suites: readonly JudgedSuite[],
  recording: Recording,
  page?: BranchPage
): Promise<void> {
  const { commit, url, commitUrl } = recording.run
  const links = { commit, url, commitUrl }
  return store.update(
    `Record ${commit ? `${commit.slice(0, 7)} of ` : 'a run of '}${recording.branch}`,
    async before => {
      const changes: Changes = new Map()
      const snapshot = withChanges(before, changes)
      const add = (more: Changes | undefined): void => more?.forEach((text, path) => changes.set(path, text))
      for (const suite of suites) {
        const key = { suite: suite.suite, branch: recording.branch }
        add(await addRun(snapshot, key, runOf(suite, recording), recording.isOnlyOfAttempt))
        add(await addItems(snapshot, key, recording.run, suite.items))
        for (const { id, unit, files, combine } of suite.measures.filter(measure => measure.dated && !measure.error)) {
          const [newest = []] = pointsOf(files, combine)
          const points = files.flatMap(file =>
            file.value === null ? [] : [{ ...file, value: file.value, unit, ...(newest.includes(file) && links) }]
          )
          add(await addPoints(snapshot, key, id, points))
        }
        add(await page?.(snapshot, key))
      }
      return changes
    }
  )
}
