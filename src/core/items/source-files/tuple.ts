import { isLineMarks } from '../line-marks.js'
import { COVERAGE_KINDS, type Cover, type CoverageKind, type FileCounts } from './counts.js'
import type { SourceFile } from '../source-file.js'

// A file as [path, counts, identity, merged counts, marks], less the nulls at its end. Counts are covered and total for
// each kind in turn, and marks have an entry for each. The identity is null for a resolved path, else its shape or -1.

function trimmed(fields: unknown[]): unknown[] {
  while (fields.length > 0 && (fields[fields.length - 1] ?? null) === null) fields.pop()
  return fields
}

function countsTuple(counts: FileCounts): unknown[] {
  const fields: unknown[] = []
  for (const kind of COVERAGE_KINDS) fields.push(counts[kind]?.covered, counts[kind]?.total)
  return trimmed(fields)
}

export function fileTuple(
  { path, isResolved, counts, shape, merged, marks }: SourceFile,
  form: 'stored' | 'packed'
): unknown[] {
  return trimmed([
    path,
    countsTuple(counts),
    isResolved ? null : (shape ?? -1),
    form === 'stored' && merged ? countsTuple(merged) : null,
    form === 'packed' && marks ? trimmed(COVERAGE_KINDS.map(kind => marks[kind])) : null
  ])
}

const isCount = (field: unknown): field is number => Number.isSafeInteger(field) && (field as number) >= 0

function parseCounts(field: unknown): FileCounts | undefined {
  if (!Array.isArray(field)) return undefined
  const counts: Partial<Record<CoverageKind, Cover>> = {}
  for (let at = 0; at < field.length; at += 2) {
    const [kind, covered, total] = [COVERAGE_KINDS[at / 2], field[at] as unknown, field[at + 1] as unknown]
    if (!kind || covered === null) continue
    if (!isCount(covered) || !isCount(total) || covered > total) return undefined
    counts[kind] = { covered, total }
  }
  return counts.lines && (counts as FileCounts)
}

function parseMarks(field: unknown): SourceFile['marks'] {
  if (!Array.isArray(field) || !field.every(entry => entry === null || isLineMarks(entry))) return undefined
  return Object.fromEntries(COVERAGE_KINDS.map((kind, at) => [kind, field[at] ?? undefined]))
}

export function parseFileTuple(fields: readonly unknown[]): SourceFile | undefined {
  const [path, ownField, identity = null, mergedField = null, marksField = null] = fields
  const [counts, merged] = [parseCounts(ownField), parseCounts(mergedField)]
  const marks = parseMarks(marksField)
  if (typeof path !== 'string' || !counts || (mergedField !== null && !merged) || (marksField !== null && !marks))
    return undefined
  return { path, isResolved: identity === null, counts, shape: isCount(identity) ? identity : undefined, merged, marks }
}
