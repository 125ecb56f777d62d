import type { Ratio } from '../kit/scrape.js'

/** What a file has counts of, besides its lines. */
export const COUNTED_KINDS = ['statements', 'branches', 'functions', 'instructions', 'regions'] as const
export type CountedKind = (typeof COUNTED_KINDS)[number]
export type KindCounts = Readonly<Partial<Record<CountedKind, Ratio>>>

/** Line numbers in ascending order. A line that ran in part is covered. */
export interface ReportedLines {
  readonly covered: readonly number[]
  readonly uncovered: readonly number[]
}

/** A source file, as a coverage report lists it. */
export interface ReportedFile {
  /** As the report has it. A path that ends in `/` is a folder or package whose files the report does not show. */
  readonly path: string
  /** Folders that the path may start from. */
  readonly roots?: readonly string[]
  /** Statements, for tools that count no lines. */
  readonly lines: Ratio
  /** Every file of a report has the same kinds, and they add up to its totals. */
  readonly counts?: KindCounts
  /**
   * May open a page, and gives undefined when that is not there. The lines listed need not be as many as are counted:
   * Go counts statements, llvm-cov counts a line once for each function on it, and coverage.py lists docstrings.
   */
  readonly readLines?: () => ReportedLines | undefined
  /** Whether each branch, function or statement ran, in an order that the shards of one run share. */
  readonly readUnits?: () => Readonly<Partial<Record<CountedKind, readonly boolean[]>>>
}
