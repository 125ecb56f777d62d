import { remark, warning } from '../../core/measure.js'
import type { Note, Run } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import type { FoundPast } from './past.js'

export function notesOnBroken(passedOver: readonly Run[]): Note[] {
  if (passedOver.length === 0) return []
  const names = listOf(
    passedOver.map(({ commit, time }) => commit?.slice(0, 7) ?? time),
    3
  )
  return [remark(`A broken run is never compared with, so the baseline is older than ${names}.`)]
}

/** Names the measures that are not compared with the baseline itself. */
export function notesOnPasts(recalled: readonly FoundPast[], baseline: Run | undefined): Note[] {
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
