import type { ReportContents } from '../format.js'
import { findings, lint } from '../kit/figures.js'

/** A finding as a format gives it. */
export interface ReportedFinding {
  /** Empty where the report names none. */
  readonly rule: string
  readonly message: string
  /** In lower case. Figures count `error` and `warning`, or `critical`, `high`, `medium` and `low`. */
  readonly severity?: string
  /** As the report has it. */
  readonly file?: string
  readonly roots?: readonly string[]
  readonly line?: number
  /** What tells it from others of its rule and file, where the tool knows that better than the message does. */
  readonly fingerprint?: string
  /** What was scanned, where that is not the repository: a site, an image, a project's dependencies. */
  readonly target?: string
}

const countOf = (list: readonly ReportedFinding[], wanted: string): number =>
  list.filter(({ severity }) => severity === wanted).length

/** For a linter's report that prints no totals. */
export function countLint(list: readonly ReportedFinding[], unchecked?: number): ReportContents {
  const [errors, warnings] = [countOf(list, 'error'), countOf(list, 'warning')]
  return { ...lint({ total: list.length, errors, warnings, unchecked }), findings: () => list }
}

/** The same for a scanner's, with a figure for each of the severities that the tool has. */
export function countFindings(
  list: readonly ReportedFinding[],
  severities = ['critical', 'high', 'medium', 'low']
): ReportContents {
  const counts = Object.fromEntries(severities.map(severity => [severity, countOf(list, severity)]))
  return { ...findings({ total: list.length, ...counts }), findings: () => list }
}

/** Takes `src/a.kt:12:5`, `src/a.kt:12` or a bare path apart. */
export function placeIn(text: string): Pick<ReportedFinding, 'file' | 'line'> {
  const [suffix = '', line] = /:(\d+)(?::\d+)?$/.exec(text) ?? []
  return { file: text.slice(0, text.length - suffix.length), line: Number(line) }
}
