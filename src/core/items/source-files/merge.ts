import { append, cached, groupBy } from '../../collections.js'
import { countMarks, uniteMarks, type LineMarks } from '../line-marks.js'
import type { Part } from '../part.js'
import { COVERAGE_KINDS, isSameCover, missedOf, type Cover, type CoverageKind, type FileCounts } from './counts.js'
import type { SourceFile } from '../source-file.js'

export interface FileInPart {
  readonly file: SourceFile
  readonly part: Part<SourceFile>
}

/** A source file over all reports that list it. */
export interface MergedFile {
  readonly path: string
  readonly isResolved: boolean
  readonly counts: FileCounts
  /** Undefined unless every report of this run gave its lines. */
  readonly lines: LineMarks | undefined
  /** The kinds whose union is not known, so that the best single count stands for it. */
  readonly estimated: readonly CoverageKind[]
  readonly sources: readonly [FileInPart, ...FileInPart[]]
}

interface MergedKind {
  readonly cover: Cover
  readonly marks: LineMarks | undefined
  readonly isExact: boolean
}

const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0)

/**
 * What the reports that gave marks cover together. Some tools count other things than they list, as llvm-cov counts
 * a line once for each function on it. There a count gains the lines that it missed and another report covers.
 */
function coverOfUnion(marked: readonly { stated: Cover; listed: Cover }[], union: Cover): Cover {
  if (marked.every(({ stated, listed }) => isSameCover(stated, listed))) return union
  const total = largest(marked.map(({ stated }) => stated.total))
  const gained = marked.map(({ stated, listed }) => stated.covered + Math.max(missedOf(listed) - missedOf(union), 0))
  return { covered: Math.min(largest(gained), total), total }
}

function mergeKind(files: readonly SourceFile[], kind: CoverageKind): MergedKind {
  const covers = files.flatMap(({ counts, merged }) => merged?.[kind] ?? counts[kind] ?? [])
  const marked = files.flatMap(({ counts, marks }) => {
    const [stated, own] = [counts[kind], marks?.[kind]]
    return stated && own !== undefined ? { stated, own, listed: countMarks(own) } : []
  })
  // Branches and functions are told apart by their order, which only whole lists of one length share.
  const length = marked[0]?.own.length
  const isAligned =
    kind === 'lines' || marked.every(({ stated, own }) => own.length === length && stated.total === length)
  const union = isAligned && marked.length > 0 ? uniteMarks(marked.map(({ own }) => own)) : undefined
  const all = union === undefined ? covers : [...covers, coverOfUnion(marked, countMarks(union))]
  const cover = { covered: largest(all.map(({ covered }) => covered)), total: largest(all.map(({ total }) => total)) }
  const isExact =
    (isAligned && marked.length === covers.length) ||
    files.some(({ merged }) => merged) ||
    missedOf(cover) === 0 ||
    covers.filter(({ covered }) => covered > 0).length < 2
  return { cover, marks: union, isExact }
}

function mergeSources(sources: MergedFile['sources']): MergedFile {
  const { path, isResolved, counts, marks, merged } = sources[0].file
  if (sources.length === 1)
    return { path, isResolved, counts: merged ?? counts, lines: marks?.lines, estimated: [], sources }
  const files = sources.map(({ file }) => file)
  const kinds = COVERAGE_KINDS.filter(kind => files.some(file => file.counts[kind]))
  const byKind = new Map(kinds.map(kind => [kind, mergeKind(files, kind)]))
  const hasLines = sources.every(({ file, part }) => part.carried || file.marks?.lines !== undefined)
  const lines = hasLines ? byKind.get('lines')?.marks : undefined
  const statements = byKind.get('statements')
  // Go's lines are its statements, of which one line may hold several.
  if (statements?.marks !== undefined && files.every(file => isSameCover(file.counts.lines, file.counts.statements)))
    byKind.set('lines', statements)
  return {
    ...{ path, isResolved, lines, sources },
    counts: { ...counts, ...Object.fromEntries([...byKind].map(([kind, { cover }]) => [kind, cover])) },
    estimated: kinds.filter(kind => !byKind.get(kind)?.isExact)
  }
}

/** Where no file is there to ask, equal paths are one file only if they list the same lines, or as many. */
function apartByLines(namesakes: MergedFile['sources']): MergedFile['sources'][] {
  if (namesakes.length === 1 || namesakes.some(({ file }) => file.isResolved)) return [namesakes]
  const haveShapes = namesakes.every(({ file }) => file.shape !== undefined)
  return [...groupBy(namesakes, ({ file }) => (haveShapes ? file.shape : file.counts.lines.total)).values()]
}

const MERGED = new WeakMap<readonly Part<SourceFile>[], MergedFile[]>()

/** Each file once. A line is covered if any report covers it. Totals and the comparison both ask, so it is kept. */
export function mergeFiles(parts: readonly Part<SourceFile>[]): readonly MergedFile[] {
  return cached(MERGED, parts, () => {
    const byPath = new Map<string, [FileInPart, ...FileInPart[]]>()
    for (const part of parts) for (const file of part.items ?? []) append(byPath, file.path, { file, part })
    const merged: MergedFile[] = []
    for (const namesakes of byPath.values()) for (const same of apartByLines(namesakes)) merged.push(mergeSources(same))
    return merged
  })
}

/** The parts as they are stored: a file that several list has its merged counts in each. */
export function withMergedCounts(parts: readonly Part<SourceFile>[]): readonly Part<SourceFile>[] {
  const shared = mergeFiles(parts).filter(({ sources }) => sources.length > 1)
  const counts = new Map(shared.flatMap(({ sources, counts }) => sources.map(({ file }) => [file, counts] as const)))
  const mark = (file: SourceFile): SourceFile => (counts.has(file) ? { ...file, merged: counts.get(file) } : file)
  return shared.length === 0 ? parts : parts.map(part => ({ ...part, items: part.items?.map(mark) ?? null }))
}
