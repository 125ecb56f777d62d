import type { Problem } from './problem.js'

/** Lines that took the place of others. With none added, `start` is the line after the removed ones. */
export interface Hunk {
  readonly start: number
  readonly added: number
  readonly removed: number
}

export interface FileChange {
  /** From the repository's root. */
  readonly path: string
  /** Its path before the change, or null for a new file. */
  readonly previous: string | null
  readonly isDeleted: boolean
  /** In order. Null where git does not tell lines, as for a binary or an untracked file: all count as added. */
  readonly hunks: readonly Hunk[] | null
}

export type FileChanges = ReadonlyMap<string, FileChange>

/** The change under judgement. Paths and lines are those of the checkout that was measured. */
export interface Diff {
  /** The commit that it is counted from. */
  readonly base: string
  readonly files: FileChanges
  /** What the checkout has and the head commit lacks: for a test merge, what the base branch gained meanwhile. */
  readonly sinceHead: FileChanges
}

/** Takes the diff when first called. Null where there is no change to speak of, and a problem where it cannot be had. */
export type DiffLoader = () => Promise<Diff | Problem | null>

export interface SourcePlace {
  readonly path: string
  readonly line: number
}

export function isAdded({ hunks }: FileChange, line: number): boolean {
  return hunks?.some(({ start, added }) => line >= start && line < start + added) ?? true
}

export function addsLines({ hunks, isDeleted }: FileChange): boolean {
  return !isDeleted && (hunks?.some(({ added }) => added > 0) ?? true)
}

/** Where a line of the checkout is in the head commit, which links and annotations need. Null if it is not there. */
export function placeAtHead({ sinceHead }: Diff, { path, line }: SourcePlace): SourcePlace | null {
  const change = sinceHead.get(path)
  if (!change) return { path, line }
  if (change.previous === null || change.isDeleted || isAdded(change, line)) return null
  const above = (change.hunks ?? []).filter(({ start }) => start <= line)
  return { path: change.previous, line: above.reduce((at, { added, removed }) => at - added + removed, line) }
}

/** The present paths of renamed files, by their earlier ones. */
export function renamesOf({ files }: Diff): Map<string, string> {
  return new Map(
    [...files.values()].flatMap(({ path, previous }) => (previous && previous !== path ? [[previous, path]] : []))
  )
}
