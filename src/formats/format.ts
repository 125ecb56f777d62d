import type { Family, Figure } from '../core/families.js'
import { Problem } from '../core/problem.js'
import type { Report } from './kit/report.js'

/** What one report says. */
export interface ReportContents {
  readonly figures: readonly Figure[]
  /** Why the figures may flatter: the rest of a sentence that starts with the file's name. */
  readonly caveat?: string
}

export interface Format {
  readonly name: string
  /** As people call it. */
  readonly title: string
  readonly family: Family
  /** Not HTML, so read only when named. */
  readonly isData?: true
  /**
   * Tools of one family that share a platform may have measured the same thing, so their figures are kept apart.
   * `any` is for a tool that shows what others measured.
   */
  readonly platform?: string
  /** The tool also writes a report for a module that has nothing to measure. */
  readonly oftenEmpty?: true
  recognises(report: Report): boolean
  /**
   * Whether this is one of the tool's sub-pages. `start` may be only the first few thousand characters of any page,
   * so this must see both the tool's mark and a sign of the sub-page.
   */
  isPart?(start: string, name: string): boolean
  /** For a page that does not end with `</html>`. */
  isWhole?(report: Report): boolean
  /** What was measured, where file names do not tell: a run never replaces one of another subject. */
  subjectOf?(report: Report): string | undefined
  /** What every page of one run has in common. */
  runOf?(report: Report): string | undefined
  read(report: Report): ReportContents | Promise<ReportContents>
}

/** One entry of `reports`. */
export interface ReportSource {
  readonly files: readonly string[]
  readonly name: string | null
  readonly format: string | null
}

/** The page is sound, but holds no total. The message names the file that does. */
export class NoTotals extends Problem {}

/** The report is whole, but nothing was measured. */
export class EmptyRun extends Problem {}

/** A known tool's page that lacks what it should hold. */
export function misread(what: string, detail = ''): Problem {
  return new Problem(
    `${what}. If the report is whole, this layout is not known: \`sparkgate find PAGE NUMBER\` writes a config that reads it.`,
    detail
  )
}

export function cutOff(): Problem {
  return new Problem('the report stops before its end: it was cut off, or is still being written (see `wait`).')
}
