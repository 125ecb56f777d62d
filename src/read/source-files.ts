import type { Source } from '../config/types.js'
import { findFiles, withoutMatches } from '../files/glob.js'
import { hasWildcard } from '../files/wildcards.js'
import { warning } from '../measure.js'
import type { Note } from '../model.js'
import { listOf, Problem } from '../problem.js'

export interface SourceFiles {
  readonly names: string[]
  /** The entries of `files` that match nothing. */
  readonly missing: readonly string[]
}

export async function filesOf({ files }: Source, directory: string): Promise<SourceFiles> {
  const names = await findFiles(files, directory)
  if (names.length === 0) return { names, missing: files }
  return { names, missing: files.length > 1 ? await withoutMatches(files, directory) : [] }
}

/** A sum that lacks a named file would pass for a better one. Globs may be alternatives, such as *.html and *.htm. */
export function checkFiles(source: Source, { names, missing }: SourceFiles): Note[] {
  if (source.optional || missing.length === 0) return []
  if (names.length > 0 && missing.every(hasWildcard)) {
    return [warning(`${source.id} is read without ${listOf(missing)}, which matches no file.`)]
  }
  throw new Problem(
    `no file matches ${missing.join(', ')}. Check the path from the working directory and the step that writes the file, or set \`optional: true\`.`
  )
}
