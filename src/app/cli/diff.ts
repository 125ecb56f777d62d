import { once } from '../../core/collections.js'
import type { DiffLoader } from '../../core/diff.js'
import { asProblem } from '../../core/problem.js'

/** The user asked for this diff by name, so where it cannot be had the command stops. */
export function diffLoader(base: string | undefined, directory: string): DiffLoader | undefined {
  if (base === undefined) return undefined
  return once(async () => {
    const { readWorkingDiff } = await import('../../host/git/diff.js')
    return readWorkingDiff(directory, base).catch((error: unknown) => {
      throw asProblem(error).at('--base')
    })
  })
}
