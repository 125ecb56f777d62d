import type { DiffLoader } from '../../core/diff.js'
import { asProblem } from '../../core/problem.js'
import { readWorkingDiff } from '../../host/git/diff-working.js'

/** The user asked for this diff, so git starts on it while the reports are read, and a failure stops the command. */
export function diffLoader(base: string | undefined, directory: string): DiffLoader | undefined {
  if (base === undefined) return undefined
  const taken = readWorkingDiff(directory, base).catch((error: unknown) => asProblem(error).at('--base'))
  return async () => {
    const diff = await taken
    if (diff instanceof Error) throw diff
    return diff
  }
}
