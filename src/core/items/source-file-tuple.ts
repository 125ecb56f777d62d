import { isLineMarks } from './line-marks.js'
import { COVERAGE_KINDS, type Cover, type CoverageKind, type FileCounts } from './source-file-counts.js'
import type { SourceFile } from './source-file.js'

// A file as [path, counts, identity, merged counts, marks], less the nulls at its end. Counts and marks have an entry
// for each kind. The identity is null for a resolved path, and otherwise the file's shape, or -1 for none.

function trimmed(fields: unknown[]): unknown[] {
  while (fields.length > 0 && (fields.at(-1) ?? null) === null) fields.pop()
  return fields
}

const countsTuple = (counts: FileCounts): unknown[] =>
  trimmed(COVERAGE_KINDS.map(kind => counts[kind] && [counts[kind].covered, counts[kind].total]))

export function fileTuple({ path, isResolved, counts, shape, merged, marks }: SourceFile): unknown[] {
  return trimmed([
    path,
    countsTuple(counts),
    isResolved ? null : (shape ?? -1),
    merged && countsTuple(merged),
    marks && trimmed(COVERAGE_KINDS.map(kind => marks[kind]))
  ])
}

const isCount = (field: unknown): field is number => Number.isSafeInteger(field) && (field as number) >= 0

function parseCover(field: unknown): Cover | undefined {
  const [covered, total] = Array.isArray(field) ? (field as unknown[]) : []
  return isCount(covered) && isCount(total) && covered <= total ? { covered, total } : undefined
}

function parseByKind<Value>(
  field: unknown,
  parse: (entry: unknown) => Value | undefined
): Partial<Record<CoverageKind, Value>> | undefined {
  if (!Array.isArray(field)) return undefined
  const values: Partial<Record<CoverageKind, Value>> = {}
  for (const [at, kind] of COVERAGE_KINDS.entries()) {
    if ((field[at] ?? null) === null) continue
    values[kind] = parse(field[at])
    if (values[kind] === undefined) return undefined
  }
  return values
}

function parseCounts(field: unknown): FileCounts | undefined {
  const counts = parseByKind(field, parseCover)
  return counts?.lines && (counts as FileCounts)
}

export function parseFileTuple(fields: readonly unknown[]): SourceFile | undefined {
  const [path, ownField, identity = null, mergedField = null, marksField = null] = fields
  const [counts, merged] = [parseCounts(ownField), parseCounts(mergedField)]
  const marks = parseByKind(marksField, entry => (isLineMarks(entry) ? entry : undefined))
  if (typeof path !== 'string' || !counts || (mergedField !== null && !merged) || (marksField !== null && !marks))
    return undefined
  return { path, isResolved: identity === null, counts, shape: isCount(identity) ? identity : undefined, merged, marks }
}
