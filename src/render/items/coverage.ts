import { bareId } from '../../core/families.js'
import type { FileDetail } from '../../core/items/source-file.js'
import { countsOf } from '../../core/measure.js'
import type { JudgedSuite } from '../../core/suite.js'
import { plural } from '../../core/text.js'
import type { Style } from '../style.js'
import { sourceUrl } from '../view.js'
import { IN_THE_OPEN } from './list.js'

const RANGES_SHOWN = 12

const percentOf = (covered: number, total: number): number => (total > 0 ? (covered * 100) / total : 100)
/** Rounded, but never to 0 or 100 from something else. */
const twoDigits = (value: number): string =>
  value % 100 === 0 ? String(value) : Math.min(99.99, Math.max(0.01, value)).toFixed(2)

/** How many more lines lack cover than in the baseline. That, and not the percentage, is what moves the total. */
function linesLost({ state, covered, total, baseline }: FileDetail): number {
  if (state === 'unmeasured') return baseline?.covered ?? 0
  if (state !== 'measured' || covered === null || total === null || !baseline) return 0
  return total - covered - (baseline.total - baseline.covered)
}

function hasMoved(file: FileDetail): boolean {
  return file.state === 'unmeasured' || !!file.uncoveredChanged || linesLost(file) !== 0
}

function changeText({ state, covered, total, baseline }: FileDetail, isCompared: boolean): string {
  if (!baseline) return isCompared ? 'new' : ''
  const before = percentOf(baseline.covered, baseline.total)
  if (state === 'unmeasured') return `was ${twoDigits(before)}%`
  const delta = percentOf(covered ?? 0, total ?? 0) - before
  return delta === 0 ? '' : `${delta > 0 ? '▲' : '▼'} ${twoDigits(Math.abs(delta))}`
}

function rangesText({ headPath, uncoveredAtHead: ranges, uncoveredChanged }: FileDetail, style: Style): string {
  if (!headPath || ranges.length === 0) return style.text(uncoveredChanged?.replaceAll(',', ', ') ?? '', 100)
  const links = ranges
    .slice(0, RANGES_SHOWN)
    .map(([first, last]) =>
      style.link(first === last ? `${first}` : `${first}-${last}`, sourceUrl(style.view, headPath, first, last))
    )
  return [...links, ...(ranges.length > links.length ? ['…'] : [])].join(', ')
}

function fileTable(files: readonly FileDetail[], isCompared: boolean, style: Style): string {
  const rows = files.map(file => {
    const { path, headPath, state, covered, total } = file
    const lines =
      state === 'unmeasured' || covered === null || total === null
        ? 'no longer measured'
        : `${twoDigits(percentOf(covered, total))}% (${covered}/${total})`
    return [
      style.link(path, headPath && sourceUrl(style.view, headPath)),
      lines,
      changeText(file, isCompared),
      rangesText(file, style)
    ]
  })
  return style.table(['File', 'Lines', 'Change', 'Changed and not covered'], 'lrll', rows)
}

/** How much of the change is covered, and the files that moved most, touched or not. */
export function explainCoverage({ details: { files }, verdicts }: JudgedSuite, style: Style): string[] {
  const changed = verdicts.flatMap(({ measure }) => {
    const counts = bareId(measure.id) === 'coverage.changed' && countsOf(measure)
    const where = measure.id.includes('/') ? ` in ${style.text(measure.id.slice(0, measure.id.lastIndexOf('/')))}` : ''
    return counts
      ? `${counts.covered} of ${plural(counts.total, 'changed line')}${where} ${counts.covered === 1 ? 'is' : 'are'} covered.`
      : []
  })
  const isCompared = files.some(({ baseline }) => baseline)
  const weight = (file: FileDetail): number =>
    file.baseline || !isCompared ? linesLost(file) : (file.total ?? 0) - (file.covered ?? 0)
  const moved = files
    .filter(file => hasMoved(file) || (file.state === 'measured' && weight(file) > 0))
    .sort(
      (a, b) =>
        Number(!a.uncoveredChanged) - Number(!b.uncoveredChanged) ||
        Number(weight(a) < 0) - Number(weight(b) < 0) ||
        Math.abs(weight(b)) - Math.abs(weight(a))
    )
  const listed = moved.slice(0, style.mostItems)
  const [open, folded] = [listed.slice(0, IN_THE_OPEN), listed.slice(IN_THE_OPEN)]
  const rest =
    moved.length > listed.length
      ? [`${plural(moved.length - listed.length, 'more file is', 'more files are')} listed in the result file.`]
      : []
  return [
    ...(changed.length > 0 ? [changed.join(' ')] : []),
    ...(open.length > 0 ? [fileTable(open, isCompared, style)] : []),
    ...(folded.length > 0
      ? [style.fold(plural(moved.length - open.length, 'more file'), [fileTable(folded, isCompared, style), ...rest])]
      : rest)
  ]
}
