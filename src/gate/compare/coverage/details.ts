import { compareText } from '../../../core/collections.js'
import { placeAtHead, type Diff } from '../../../core/diff.js'
import { decodeMarks, formatRanges, rangesOf } from '../../../core/items/line-marks.js'
import { addCovers, missedOf, NO_COVER } from '../../../core/items/source-files/counts.js'
import { MOST_LINES_LISTED, type FileDetail } from '../../../core/items/source-file.js'
import { changedLinesOf } from '../changed/lines.js'
import type { FilePair } from './pairs.js'

function headPathOf(path: string, diff: Diff | null): string | null {
  const change = diff?.sinceHead.get(path)
  return change ? change.previous : path
}

function outsideReports(measure: string, path: string, state: FileDetail['state'], diff: Diff | null): FileDetail {
  return {
    ...{ measure, path, state, headPath: state === 'deleted' ? null : headPathOf(path, diff) },
    ...{ covered: null, total: null, baseline: null, uncovered: null, uncoveredChanged: null, uncoveredAtHead: [] }
  }
}

function detailOf(measure: string, { now, before, fate }: FilePair, diff: Diff | null, listsAll: boolean): FileDetail {
  const baseline = before?.counts.lines ?? null
  if (!now) {
    const detail = outsideReports(measure, before.path, fate === 'deleted' ? fate : 'unmeasured', diff)
    return { ...detail, baseline, headPath: before.isResolved ? detail.headPath : null }
  }
  const { path, lines, counts } = now
  const changed = changedLinesOf(now, diff)?.uncovered
  const atHead = diff && changed?.flatMap(line => placeAtHead(diff, { path, line })?.line ?? [])
  return {
    measure,
    path,
    headPath: now.isResolved ? headPathOf(path, diff) : null,
    state: now.sources.every(({ part }) => part.carried) ? 'carried' : 'measured',
    covered: counts.lines.covered,
    total: counts.lines.total,
    baseline,
    uncovered: lines !== undefined && (listsAll || changed) ? formatRanges(decodeMarks(lines).uncovered) : null,
    uncoveredChanged: changed ? formatRanges(changed) : null,
    uncoveredAtHead: rangesOf(atHead ?? [])
  }
}

/** How many lines a file's cover moved by. All lines of one that is no longer measured count as uncovered. */
function movementOf({ state, covered, total, baseline }: FileDetail): number {
  const before = baseline ?? NO_COVER
  if (state === 'unmeasured') return before.covered
  return Math.abs((total ?? 0) - (covered ?? 0) - missedOf(before))
}

/** A group's files. With a baseline, those that moved most come first. */
export function fileDetails(
  measure: string,
  pairs: readonly FilePair[],
  unlisted: readonly string[],
  diff: Diff | null
): FileDetail[] {
  const listsAll = addCovers(pairs.map(({ now }) => now?.counts.lines)).total <= MOST_LINES_LISTED
  const rank = pairs.some(({ before }) => before) ? movementOf : (): number => 0
  return [
    ...pairs.map(pair => detailOf(measure, pair, diff, listsAll)),
    ...unlisted.map(path => outsideReports(measure, path, 'unlisted', diff))
  ].sort((a, b) => rank(b) - rank(a) || compareText(a.path, b.path))
}
