import * as v from 'valibot'
import { Problem } from '../../core/problem.js'
import { MARKER, SERIES_ROOT } from './layout.js'
import { damaged, lineOf, parsedFile } from './lines.js'
import type { Snapshot } from '../stores/store.js'

const VERSION = 1
const MARKER_FILE = v.object({
  format: v.literal('sparkgate-history'),
  version: v.pipe(v.number(), v.integer(), v.minValue(1))
})

export const MARKER_TEXT = lineOf({ format: 'sparkgate-history', version: VERSION })

/** Refuses a history that this release cannot read. Says whether there is one at all. */
export async function checkVersion(snapshot: Snapshot): Promise<boolean> {
  // Writers store the marker first. In this order, a history that is just being started never seems to lack it.
  const hasSeries = (await snapshot.list(SERIES_ROOT)).length > 0
  const text = (await snapshot.read([MARKER])).get(MARKER)
  if (text === undefined && hasSeries) throw damaged(MARKER, 'it is missing')
  if (text === undefined) return false
  const { version } = parsedFile(MARKER_FILE, text, MARKER)
  if (version === VERSION) return true
  throw new Problem(
    `it has format version ${version}, and this release reads up to version ${VERSION}. Update Sparkgate.`
  )
}
