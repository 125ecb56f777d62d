import { renamesOf, type Diff } from '../../../core/diff.js'
import { groupsOf, type ItemGroup } from '../../../core/items/kinds.js'
import { Problem } from '../../../core/problem.js'
import type { CompareContext } from '../context.js'

/** What became of the baseline's files and folders, as far as the checkout and the diff tell. */
export interface ChangedTree {
  readonly diff: Diff | null
  /** False in a job that has only reports or result files, where a file's absence says nothing. */
  readonly hasSources: boolean
  /** A file's path now, after a rename. */
  pathNow(path: string): string
  isDeleted(path: string): boolean
}

/** The root is ''. */
export const isUnder = (path: string, folder: string): boolean => folder === '' || path.startsWith(`${folder}/`)

export function changedTree(groups: readonly ItemGroup[], context: CompareContext): ChangedTree {
  const { repository } = context
  const diff = context.diff instanceof Problem ? null : context.diff
  const renames = diff ? renamesOf(diff) : new Map<string, string>()
  const hasSources =
    repository.has('.git') ||
    groups.some(({ parts }) => parts.some(({ home }) => home && repository.has(home))) ||
    groupsOf(groups, 'files').some(({ parts }) =>
      parts.some(({ items }) => items?.some(({ path, isResolved }) => isResolved && repository.has(path)))
    )
  return {
    diff,
    hasSources,
    pathNow: path => renames.get(path) ?? path,
    // A job that reports for others may have another commit checked out, so the diff comes first.
    isDeleted: path => diff?.files.get(path)?.isDeleted ?? (!renames.has(path) && hasSources && !repository.has(path))
  }
}
