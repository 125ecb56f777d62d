import type { Source } from '../types.js'
import type { FoundFiles } from '../../host/files/glob.js'
import { hasWildcard } from '../../host/files/wildcards.js'
import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'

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
