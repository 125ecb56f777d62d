import { encodeMarks, marksInOrder } from '../../../core/items/line-marks.js'
import {
  addCovers,
  COVERAGE_KINDS,
  coverOfFigure,
  isSameCover,
  type CoverageKind,
  type FileCounts
} from '../../../core/items/source-files/counts.js'
import type { SourceFile } from '../../../core/items/source-file.js'
import { normalisePath } from '../../../host/files/repository-matches.js'
import type { Repository } from '../../../host/files/repository.js'
import type { ReadReport } from '../../format.js'
import type { ReportedFile } from '../reported-file.js'

/** A source file whose marks are yet to be read. */
export interface UnreadSourceFile extends SourceFile {
  /** Its lines are on a page of their own, which takes time to open. */
  readonly isOnPage: boolean
  readonly readLines: () => string | undefined
  readonly readUnits: () => NonNullable<SourceFile['marks']>
}

function listedFile(file: ReportedFile, resolved: string | null, isOnPage: boolean): UnreadSourceFile {
  return {
    path: resolved ?? normalisePath(file.path),
    isResolved: resolved !== null,
    counts: { ...file.counts, lines: file.lines },
    isOnPage,
    readLines() {
      const lines = file.readLines?.()
      return lines && encodeMarks(lines)
    },
    readUnits: () =>
      Object.fromEntries(Object.entries(file.readUnits?.() ?? {}).map(([kind, hits]) => [kind, marksInOrder(hits)]))
  }
}

function resolveFiles(
  files: readonly ReportedFile[],
  { name, format }: ReadReport,
  repository: Repository
): UnreadSourceFile[] {
  const resolved = repository.resolveAll(files, name)
  return files.map((file, at) => listedFile(file, resolved[at] ?? null, !format.isData))
}

/** Whether a twin's files add up to what the counted report states of a kind. */
function addsUp(
  files: readonly { readonly counts: FileCounts }[],
  kind: CoverageKind,
  { summary }: ReadReport
): boolean {
  const figure = summary.figures.find(({ id }) => id === `coverage.${kind}`)
  return !figure || isSameCover(coverOfFigure(figure), addCovers(files.map(({ counts }) => counts[kind])))
}

/** The files with what another listing of the same run says of some kinds. */
function withKinds(
  files: readonly UnreadSourceFile[],
  others: readonly UnreadSourceFile[],
  kinds: readonly CoverageKind[]
): UnreadSourceFile[] {
  const byPath = new Map(others.map(other => [other.path, other]))
  const pick = <Value>(from: Readonly<Partial<Record<CoverageKind, Value>>> = {}): object =>
    Object.fromEntries(kinds.map(kind => [kind, from[kind]]))
  return files.map(file => ({
    ...file,
    counts: { ...file.counts, ...pick(byPath.get(file.path)?.counts) },
    readUnits: () => ({ ...file.readUnits(), ...pick(byPath.get(file.path)?.readUnits()) })
  }))
}

/** A data file of the same run is a quicker source than pages, and has whole paths. One that cannot be read is passed over. */
async function listTwins(report: ReadReport, repository: Repository): Promise<UnreadSourceFile[] | undefined> {
  let files: UnreadSourceFile[] | undefined
  const isWhole = (): boolean => !!files && COVERAGE_KINDS.every(kind => addsUp(files ?? [], kind, report))
  const twins = report.format.isData ? [] : (report.twins ?? []).filter(({ format }) => format.isData)
  for (const source of twins.length > 0 ? [...twins, report] : []) {
    const reported = await (async () => source.summary.files?.())().catch(() => null)
    if (!reported || (!files && (source === report || !reported.some(({ readLines }) => readLines)))) continue
    const listed = resolveFiles(reported, source, repository)
    if (files) {
      const lacking = COVERAGE_KINDS.filter(kind => !addsUp(files ?? [], kind, report) && addsUp(listed, kind, report))
      files = withKinds(files, listed, lacking)
    } else if (addsUp(listed, 'lines', report)) files = listed
    if (isWhole()) return files
  }
  return undefined
}

/** The files of a report, or null if it has totals only. */
export async function listFiles(report: ReadReport, repository: Repository): Promise<UnreadSourceFile[] | null> {
  const ofTwins = await listTwins(report, repository)
  if (ofTwins) return ofTwins
  const own = await report.summary.files?.()
  return own ? resolveFiles(own, report, repository) : null
}
