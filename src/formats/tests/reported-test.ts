import type { Test } from '../../core/items/test.js'

/** A test, as a report lists it. */
export interface ReportedTest {
  /** Its file or class. */
  readonly group?: string
  /** Its groups from the outside in, then its name. */
  readonly path: readonly string[]
  readonly status: Test['status']
  /** Both as the tool wrote them, colour codes and all. */
  readonly message?: string
  readonly trace?: string
  readonly file?: string
  readonly line?: number
}
