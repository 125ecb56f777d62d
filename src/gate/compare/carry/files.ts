import { groupBy } from '../../../core/collections.js'
import { groupsOf, type ItemGroup } from '../../../core/items/kinds.js'
import type { Part } from '../../../core/items/part.js'
import { COVERAGE_KINDS, type FileCounts } from '../../../core/items/source-files/counts.js'
import { mergeFiles } from '../../../core/items/source-files/merge.js'
import { isIgnoredFile, withoutFiles, type SourceFile } from '../../../core/items/source-file.js'
import { keyOfPart } from './groups.js'
import type { ChangedTree } from '../changed/tree.js'
import type { CompareContext } from '../context.js'

type FileParts = readonly Part<SourceFile>[]

/** A missing report, less the files that were deleted or ignored since. */
function withPresentFiles(part: Part<SourceFile>, tree: ChangedTree, context: CompareContext): Part<SourceFile> {
  // A built file is absent where its package did not run, so a diff that starts at the baseline has the last word.
  const changes = tree.diff?.base === context.baseline?.run.commit ? tree.diff?.files : undefined
  const isDeleted = (path: string): boolean => (changes ? !!changes.get(path)?.isDeleted : tree.isDeleted(path))
  return withoutFiles(part, file => isIgnoredFile(file, context) || (file.isResolved && isDeleted(file.path)))
}

/**
 * A file that a present report lists too has its stored merged counts, less all that the present reports no longer
 * cover. The missing report may well cover that too, but nothing shows it, and a loss must not be hidden.
 */
function withLosses(carried: FileParts, present: FileParts, earlier: FileParts): FileParts {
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

/** The coverage reports of `carried`, brought up to date with what is known of this run. */
export function updateCarriedFiles(
  groups: Readonly<Record<'carried' | 'present' | 'earlier', ItemGroup>>,
  tree: ChangedTree,
  context: CompareContext
): FileParts {
  const partsOf = (group: ItemGroup): FileParts => groupsOf([group], 'files')[0]?.parts ?? []
  const carried = partsOf(groups.carried).map(part => withPresentFiles(part, tree, context))
  return withLosses(carried, partsOf(groups.present), partsOf(groups.earlier))
}
