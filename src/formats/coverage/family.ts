import { addsLines } from '../../core/diff.js'
import { shapeOf } from '../../core/items/line-marks.js'
import type { Part } from '../../core/items/part.js'
import { addCovers, coverFor } from '../../core/items/source-files/counts.js'
import { isIgnoredFile, MOST_LINES_LISTED, withoutFiles, type SourceFile } from '../../core/items/source-file.js'
import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { asProblem, listOf, Problem } from '../../core/problem.js'
import { readParts, type PartReader, type ReadContext } from '../kit/parts.js'
import { listFiles, type UnreadSourceFile } from './parts/listing.js'

/** Up to this many files' pages are all opened. Beyond it, only those that are needed. */
const MOST_PAGES = 300

type Need = 'nothing' | 'lines' | 'lines and units'

/** Merging needs all marks of a file. A changed file needs its lines, and where that is cheap every file gets them. */
async function needFinder(
  files: readonly UnreadSourceFile[],
  context: ReadContext
): Promise<(file: UnreadSourceFile) => Need> {
  if (context.isShard) return () => 'lines and units'
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const { path } of files) (seen.has(path) ? shared : seen).add(path)
  const isCheap =
    addCovers(files.map(({ counts }) => counts.lines)).total <= MOST_LINES_LISTED &&
    files.filter(({ isOnPage }) => isOnPage).length <= MOST_PAGES
  const diff = isCheap ? null : await context.loadDiff()
  const isChanged = (path: string): boolean => {
    const change = diff instanceof Problem ? undefined : diff?.files.get(path)
    return !!change && addsLines(change)
  }
  return ({ path }) => (shared.has(path) ? 'lines and units' : isCheap || isChanged(path) ? 'lines' : 'nothing')
}

function withMarks(
  part: Part<UnreadSourceFile>,
  needOf: (file: UnreadSourceFile) => Need,
  notes: Note[]
): Part<SourceFile> {
  const unread = new Map<string, Problem>()
  const read = (file: UnreadSourceFile): SourceFile => {
    const [{ path, isResolved, counts }, need] = [file, needOf(file)]
    if (need === 'nothing') return { path, isResolved, counts }
    try {
      const marks = { ...(need !== 'lines' && file.readUnits()), lines: file.readLines() }
      const shape = isResolved || marks.lines === undefined ? undefined : shapeOf(marks.lines)
      return { path, isResolved, counts, marks, shape }
    } catch (error) {
      unread.set(path, asProblem(error))
      return { path, isResolved, counts }
    }
  }
  const items = part.items?.map(read) ?? null
  const [first] = unread.values()
  if (first) {
    const { message, detail } = first.at(`${part.report}: only the counts of ${listOf([...unread.keys()], 3)} are used`)
    notes.push(warning(message, detail))
  }
  return { ...part, items }
}

function withoutIgnored(part: Part<UnreadSourceFile>, context: ReadContext, notes: Note[]): Part<UnreadSourceFile> {
  if (!context.hasIgnore) return part
  if (part.items === null) notes.push(warning(`\`ignore\` is not applied to ${part.report}, which lists no files.`))
  const ignored = new Set(part.items?.filter(file => isIgnoredFile(file, context)))
  const kept = withoutFiles(part, file => ignored.has(file))
  const unknown = kept.figures.filter(({ id }) => [...ignored].some(({ counts }) => !coverFor(id, counts)))
  if (unknown.length > 0) {
    const ids = listOf(unknown.map(({ id }) => id))
    notes.push(warning(`\`ignore\` is not applied to ${ids}, which ${part.report} does not give file by file.`))
  }
  return ignored.size > 0 ? { ...kept, ignored: true } : part
}

export const readCoverageParts: PartReader<SourceFile> = async (reports, context) => {
  const listed = await readParts(reports, context, report => listFiles(report, context.repository))
  const notes = [...listed.notes]
  const kept = listed.parts.map(part => withoutIgnored(part, context, notes))
  const needOf = await needFinder(
    kept.flatMap(({ items }) => items ?? []),
    context
  )
  return { parts: kept.map(part => withMarks(part, needOf, notes)), notes }
}
