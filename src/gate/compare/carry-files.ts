import { groupBy } from '../../core/collections.js'
import type { Part } from '../../core/items/part.js'
import { COVERAGE_KINDS, type FileCounts } from '../../core/items/source-file-counts.js'
import { mergeFiles } from '../../core/items/source-file-merge.js'
import { isIgnoredFile, withoutFiles, type SourceFile } from '../../core/items/source-file.js'
import { keyOfPart } from './carry-groups.js'
import type { ChangedTree } from './changed-tree.js'
import type { CompareContext } from './context.js'

type FileParts = readonly Part<SourceFile>[]

/** A missing report, less the files that were deleted or ignored since. */
export function withPresentFiles(part: Part<SourceFile>, tree: ChangedTree, context: CompareContext): Part<SourceFile> {
  return withoutFiles(part, file => isIgnoredFile(file, context) || (file.isResolved && tree.isDeleted(file.path)))
}

/**
 * A file that a present report lists too has its stored merged counts, less all that the present reports no longer
 * cover. The missing report may well cover that too, but nothing shows it, and a loss must not be hidden.
 */
export function withLosses(carried: FileParts, present: FileParts, earlier: FileParts): FileParts {
  const [keys, now] = [new Set(present.map(keyOfPart)), groupBy(mergeFiles(present), ({ path }) => path)]
  const before = groupBy(
    earlier.filter(part => keys.has(keyOfPart(part))).flatMap(part => part.items?.map(file => ({ file, part })) ?? []),
    ({ file }) => file.path
  )
  const lessLosses = (path: string, merged: FileCounts): FileCounts => {
    const sources = now.get(path)?.flatMap(file => file.sources) ?? []
    const covers = COVERAGE_KINDS.flatMap(kind => {
      const losses = (before.get(path) ?? []).map(({ file, part }) => {
        const successor = sources.find(source => keyOfPart(source.part) === keyOfPart(part))
        return Math.max((file.counts[kind]?.covered ?? 0) - (successor?.file.counts[kind]?.covered ?? 0), 0)
      })
      const cover = merged[kind]
      return cover
        ? [
            [
              kind,
              {
                ...cover,
                covered: Math.max(
                  losses.reduce((a, b) => a - b, cover.covered),
                  0
                )
              }
            ] as const
          ]
        : []
    })
    return { ...merged, ...Object.fromEntries(covers) }
  }
  return carried.map(part => ({
    ...part,
    items:
      part.items?.map(file => (file.merged ? { ...file, merged: lessLosses(file.path, file.merged) } : file)) ?? null
  }))
}
