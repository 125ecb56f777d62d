/** A mutant that no test detected, as a format gives it. */
export interface ReportedMutant {
  readonly description: string
  /** False where no test even ran its line. */
  readonly isCovered: boolean
  /** As the report has it. */
  readonly path: string
  readonly roots?: readonly string[]
  readonly line: number
}
