import type { DiffLoader } from '../../core/diff.js'

export function diffLoader(base: string | undefined, directory: string): DiffLoader | undefined {
  void [base, directory]
  return undefined
}
