import type { Source } from '../types.js'
import type { FoundFiles } from '../../host/files/glob.js'
import { hasWildcard } from '../../host/files/wildcards.js'
import { warning } from '../../core/measure.js'
import type { DatedName, Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'

/** Names are in local time, which is at most 14 hours ahead of UTC. */
const FURTHEST_ZONE_MS = 14 * 60 * 60 * 1000

/** A file from a wrong clock would stay the newest run, whatever later runs find. `names` are in list order. */
export function futureDateWarnings(source: Source, names: readonly DatedName[]): Note[] {
  const today = new Date(Date.now() + FURTHEST_ZONE_MS).toISOString().slice(0, 10)
  if ((names[0]?.date ?? '') <= today) return []
  const paths = names.filter(({ date }) => date > today).map(({ path }) => path)
  const fix = 'Rename or remove it, or check `date-order`.'
  return [warning(`${source.id}: a file dated in the future counts as the newest run (${listOf(paths, 3)}). ${fix}`)]
}

/** A sum that lacks a named file would pass for a better one. Globs may be alternatives, such as *.html and *.htm. */
export function checkFiles(source: Source, { names, missing: unmatched }: FoundFiles): Note[] {
  const missing = names.length > 0 ? unmatched : source.files
  if (source.optional || missing.length === 0) return []
  if (names.length > 0 && missing.every(hasWildcard)) {
    return [warning(`${source.id} is read without ${listOf(missing)}, which matches no file.`)]
  }
  throw new Problem(
    `no file matches ${missing.join(', ')}. Check the path from the working directory and the step that writes the file, or set \`optional: true\`.`
  )
}
