import { addsLines, isAdded, type Diff } from '../../../core/diff.js'
import { measureOfFigure } from '../../../core/families.js'
import type { ItemGroup } from '../../../core/items/kinds.js'
import { decodeMarks, type LineLists } from '../../../core/items/line-marks.js'
import type { MergedFile } from '../../../core/items/source-files/merge.js'
import { warning } from '../../../core/measure.js'
import type { Measure, Note } from '../../../core/model.js'
import { listOf } from '../../../core/problem.js'

/** The changed lines that a file's reports call executable. Undefined if it has none changed, or its lines are not known. */
export function changedLinesOf({ path, isResolved, lines }: MergedFile, diff: Diff | null): LineLists | undefined {
  const change = isResolved ? diff?.files.get(path) : undefined
  if (!change || lines === undefined) return undefined
  const { covered, uncovered } = decodeMarks(lines)
  const isChanged = (line: number): boolean => isAdded(change, line)
  return { covered: covered.filter(isChanged), uncovered: uncovered.filter(isChanged) }
}

/** It is kept only where the config has a rule for it. A shard's carries that rule to the job that reports. */
export function changedWithoutValue(prefix: string, fields: Partial<Measure> = {}): Measure {
  return measureOfFigure({ id: 'coverage.changed', value: 0 }, prefix, {
    value: null,
    addition: null,
    needsRule: true,
    ...fields
  })
}

/** Changed source files that no report has by name. */
export interface UnmatchedFiles {
  /** No report can hold them. */
  readonly unlisted: readonly string[]
  /** A report may hold them: in its totals, in a folder's counts, or under a path that is ambiguous. */
  readonly hidden: readonly string[]
}

/** `coverage.changed` of one group. It has a value if the change has executable lines. */
export function measureChanged(
  group: ItemGroup,
  files: readonly MergedFile[],
  diff: Diff,
  { unlisted, hidden }: UnmatchedFiles
): { measure: Measure; notes: Note[] } {
  const changed = files.filter(({ path, isResolved, counts }) => {
    const change = diff.files.get(path)
    return isResolved && change && addsLines(change) && counts.lines.total > 0
  })
  const known = changed.flatMap(file => changedLinesOf(file, diff) ?? [])
  const covered = known.reduce((sum, lines) => sum + lines.covered.length, 0)
  const total = known.reduce((sum, lines) => sum + lines.uncovered.length, covered)
  const unknown = [...changed.flatMap(({ path, lines }) => (lines === undefined ? path : [])), ...hidden]
  const cause = `The coverage reports do not tell the lines of ${listOf(unknown, 3)}.`
  if (total === 0) {
    const uncompared = unknown.length > 0 ? cause : 'The changed source files are in no coverage report.'
    const isNeeded = unknown.length + unlisted.length > 0
    return { measure: changedWithoutValue(group.prefix, isNeeded ? { uncompared } : {}), notes: [] }
  }
  const figure = { id: 'coverage.changed', value: (covered * 100) / total, of: total }
  const pages = [...new Set(changed.map(({ sources }) => sources[0].part.report))]
  return {
    measure: measureOfFigure(figure, group.prefix, { pages }),
    notes: unknown.length > 0 ? [warning(`${cause} They are left out of ${group.prefix}coverage.changed.`)] : []
  }
}
