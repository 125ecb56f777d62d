import { remark, warning } from '../../core/measure.js'
import type { Note, Run } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import { listSeries } from '../format/catalogue.js'
import { pathName } from '../../host/files/path-name.js'
import { SERIES_ROOT } from '../format/layout.js'
import type { FoundPast } from './past.js'
import type { Snapshot } from '../stores/store.js'

const SUITES_NAMED = 12

export async function whyNoBaseline(snapshot: Snapshot, suite: string, branches: readonly string[]): Promise<Note> {
  const hasSuite = (await snapshot.list(SERIES_ROOT)).includes(pathName(suite))
  const others = hasSuite ? [] : (await listSeries(snapshot, SUITES_NAMED)).map(key => key.suite)
  if (others.length > 0)
    return remark(
      `The suite "${suite}" has no history. These suites do: ${listOf(others, SUITES_NAMED)}. Set \`suite\` to compare with one.`
    )
  return remark(`There is no earlier run of ${[...new Set(branches)].join(' or ')} to compare with yet.`)
}

/** Names the measures that are not compared with the baseline itself. */
export function notesOn(recalled: readonly FoundPast[], baseline: Run | undefined): Note[] {
  const declined = recalled
    .filter(({ otherUnit }) => otherUnit !== undefined)
    .map(({ measure, otherUnit }) =>
      warning(
        `${measure.title} is not compared: its history is in ${otherUnit ?? 'no unit'}, which does not convert to ${measure.unit ?? 'no unit'}.`
      )
    )
  const older = recalled.filter(({ measure, past }) => {
    const compared = past.runs.find(({ sequence }) => sequence === 0)
    return measure.value !== null && compared && compared.run !== baseline
  })
  if (older.length === 0) return declined
  const titles = listOf(older.map(({ measure }) => measure.title))
  return [...declined, remark(`The baseline has no value for ${titles}, so the last value before it is used.`)]
}
