import type { Family, Figure } from '../core/families.js'
import { Problem } from '../core/problem.js'
import type { ReportedFile } from './coverage/reported-file.js'
import type { ReportedFinding } from './findings/reported-finding.js'
import type { ReportedMutant } from './mutation/reported-mutant.js'
import type { ReportedTest } from './tests/reported-test.js'
import type { Report } from './kit/report.js'

/** Reads the items when they are needed. Null says that the report lists none. What it throws is a warning. */
export type Listing<Item> = () => readonly Item[] | null | Promise<readonly Item[] | null>

/** What one report says. */
export interface ReportContents {
  readonly figures: readonly Figure[]
  /** Why the figures may flatter: the rest of a sentence that starts with the file's name. */
  readonly caveat?: string
  /** For a format that serves two families, as SARIF does. */
  readonly family?: Family
  readonly tests?: Listing<ReportedTest>
  readonly files?: Listing<ReportedFile>
  readonly findings?: Listing<ReportedFinding>
  readonly mutants?: Listing<ReportedMutant>
}

export interface Format {
  readonly name: string
  /** As people call it. */
  readonly title: string
  readonly family: Family
  /** For the manual's table: how to make the tool write it, in Markdown. */
  readonly command?: string
  /** For the manual's table: what it cannot give or needs beside it, in a sentence or two of Markdown. */
  readonly limits?: string
  /** Not HTML. Discovery asks `recognises` about only the start and the end of a large file. */
  readonly isData?: true
  /**
   * Tools of one family that share a platform may have measured the same thing, so their figures are kept apart.
   * `any` is for a tool that shows what others measured.
   */
  readonly platform?: string
  /** The tool also writes a report for a module that has nothing to measure. */
  readonly oftenEmpty?: true
  /** The tool's name as its pages show it. A page that has it and is not recognised gets a warning in discovery. */
  readonly mark?: RegExp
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
  /** It may be missing. */
  readonly optional?: boolean
  /** Repeated testcases are attempts of one test. */
  readonly retries?: boolean
}

/** A report that could be read. */
export interface ReadReport {
  /** Relative to the working directory. */
  readonly name: string
  readonly format: Format
  readonly summary: ReportContents
  readonly subject?: string
  readonly retries?: boolean
  /** The same run in other formats, data files first. They are not counted, but may be a better source of items. */
  readonly twins?: readonly ReadReport[]
}

/** The page is sound, but holds no total. The message names the file that does. */
export class NoTotals extends Problem {}

/** The report is whole, but nothing was measured. */
export class EmptyRun extends Problem {}

/** The report is whole, and says that its run broke. That is an error even where nobody asked for the file. */
export class BrokenRun extends Problem {}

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
