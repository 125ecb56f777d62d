import { groupBy } from '../../../core/collections.js'
import type { MergedFile } from '../../../core/items/source-files/merge.js'
import { keyOfPart } from '../carry/groups.js'
import type { ChangedTree } from '../changed/tree.js'

/** A file in this run and in the baseline. Without `now` it left its report, and `fate` says why. */
export type FilePair =
  | { readonly now: MergedFile; readonly before: MergedFile | undefined; readonly fate?: undefined }
  | { readonly now?: undefined; readonly before: MergedFile; readonly fate: 'deleted' | 'unmeasured' | 'unknown' }

function fateOf(
  { path, isResolved }: MergedFile,
  tree: ChangedTree,
  resolvesPaths: boolean
): 'deleted' | 'unmeasured' | 'unknown' {
  if (isResolved) return tree.isDeleted(path) ? 'deleted' : 'unmeasured'
  // Where other paths lead to files, one that leads to none is of no file in the repository.
  return resolvesPaths && !path.endsWith('/') ? 'deleted' : 'unknown'
}

/** Pairs files by path, following renames. Unresolved namesakes are paired by their report. */
export function pairFiles(files: readonly MergedFile[], earlier: readonly MergedFile[], tree: ChangedTree): FilePair[] {
  const byPath = groupBy(earlier, ({ path }) => tree.pathNow(path))
  const unpaired = new Set(earlier)
  const reportOf = ({ sources }: MergedFile): string => keyOfPart(sources[0].part)
  const pairs = [...groupBy(files, ({ path }) => path)].flatMap(([path, namesakes]) =>
    namesakes.map((now): FilePair => {
      const candidates = byPath.get(path) ?? []
      const isOnly = namesakes.length === 1 && candidates.length === 1
      const before = isOnly
        ? candidates[0]
        : candidates.find(one => unpaired.has(one) && reportOf(one) === reportOf(now))
      if (before) unpaired.delete(before)
      return { now, before }
    })
  )
  const resolvesPaths = files.some(({ isResolved }) => isResolved)
  const left = [...unpaired].map((before): FilePair => ({
    before: { ...before, path: tree.pathNow(before.path) },
    fate: fateOf(before, tree, resolvesPaths)
  }))
  return [...pairs, ...left]
}
