import type { LineMarks, LineRange } from './line-marks.js'
import type { ItemKind, Part } from './part.js'
import { addCovers, coverFor, recount, type Cover, type CoverageKind, type FileCounts } from './source-files/counts.js'
import { totalOfFiles } from './source-files/total.js'
import { fileTuple, parseFileTuple } from './source-files/tuple.js'

/** A source file, as one report has it. */
export interface SourceFile {
  /** From the repository's root if it is resolved, or as the report has it. A folder's ends in `/`. */
  readonly path: string
  readonly isResolved: boolean
  readonly counts: FileCounts
  /** Which lines, branches and so on are covered. They are read only where needed, and never stored. */
  readonly marks?: Readonly<Partial<Record<CoverageKind, LineMarks>>>
  /** Tells unresolved namesakes apart, by the lines that they list. */
  readonly shape?: number
  /** Its counts over all reports that list it. They are stored, as they cannot be worked out without marks. */
  readonly merged?: FileCounts
}

export interface FileDetail {
  /** The measure that it counts towards. */
  readonly measure: string
  /** From the repository's root, or as the report has it. */
  readonly path: string
  /** Its path in the head commit, for links. Null where it is not known. */
  readonly headPath: string | null
  /** `unlisted`: changed, and in no report. `unmeasured`: left its report, and is still in the repository. */
  readonly state: 'measured' | 'carried' | 'unlisted' | 'unmeasured' | 'deleted'
  readonly covered: number | null
  readonly total: number | null
  readonly baseline: Cover | null
  /** Such as `6,21-22`, in the measured checkout. Null where the lines were not read. */
  readonly uncovered: string | null
  /** Null also where the change does not touch the file. */
  readonly uncoveredChanged: string | null
  /** `uncoveredChanged` at the head commit's line numbers. */
  readonly uncoveredAtHead: readonly LineRange[]
}

/** Up to this many lines, every file's uncovered lines are listed. Beyond it, only those of changed files. */
export const MOST_LINES_LISTED = 200_000

interface Ignoring {
  /** By a path from the repository's root. */
  readonly isIgnored: (path: string) => boolean
  readonly repository: { fromDirectory(name: string): string }
}

/** A path that was not resolved is matched as if it started from the working directory. */
export function isIgnoredFile({ path, isResolved }: SourceFile, { isIgnored, repository }: Ignoring): boolean {
  return isIgnored(isResolved ? path : repository.fromDirectory(path.replace(/^(?:[a-z]:|\.\.|\/)+/i, '')))
}

/** The part less some of its files, in its figures too. */
export function withoutFiles<File extends SourceFile>(
  part: Part<File>,
  isLeftOut: (file: File) => boolean
): Part<File> {
  const leftOut = new Set(part.items?.filter(isLeftOut))
  if (!part.items || leftOut.size === 0) return part
  const items = part.items.filter(file => !leftOut.has(file))
  const figures = part.figures.flatMap(figure =>
    recount(figure, addCovers([...leftOut].map(({ counts }) => coverFor(figure.id, counts))))
  )
  return { ...part, items, figures: items.length > 0 ? figures : [] }
}

export const SOURCE_FILES: ItemKind<SourceFile> = {
  total: totalOfFiles,
  stored: file => fileTuple(file, 'stored'),
  packed: file => fileTuple(file, 'packed'),
  parse: parseFileTuple,
  mapText: (file, change) => (file.isResolved ? file : { ...file, path: change(file.path) })
}
