import type { Page } from '../tree/page.js'
import type { Doubt, Reading } from '../types.js'
import { doubtOfEncoding } from './encoding.js'
import { doubtOfNearMiss, doubtOfUnparsedData } from './near-miss.js'
import { doubtOfScripts } from './scripted.js'

export { doubtOfPlaceholder, doubtOfScripts } from './scripted.js'

/** Why a reading that found nothing may have had nothing to look in. Undefined when the figure is simply not there. */
export async function doubtOfAbsence(page: Page, reading: Reading): Promise<Doubt | undefined> {
  const { overview } = page
  const doubts = [
    doubtOfEncoding(overview, reading),
    await (reading.json === undefined ? doubtOfScripts(overview, reading) : doubtOfUnparsedData(overview, reading))
  ]
  return doubts.find(doubt => doubt?.isSure) ?? (await doubtOfNearMiss(overview, reading)) ?? doubts.find(Boolean)
}
