import { missedOf, NO_COVER, type Cover } from '../../core/items/source-files/counts.js'
import { mergeFiles } from '../../core/items/source-files/merge.js'
import type { Measure } from '../../core/model.js'
import { plural } from '../../core/text.js'
import type { RunItems } from '../../history/items/recent.js'
import { html, type Markup } from './markup.js'
import type { MovedFile } from './payload.js'
import type { Point } from './timeline.js'

const MOST_MOVED = 8
const MOST_FILES = 20_000

type Covers = ReadonlyMap<string, Cover>

/** The source files behind a coverage measure in one run, if they are stored. Only its main kind has them all. */
function coversOf({ id }: Measure, { files }: RunItems): Covers | undefined {
  const group = files.find(({ prefix, parts }) => {
    const hasLines = parts.some(({ figures }) => figures.some(figure => figure.id === 'coverage.lines'))
    return id === `${prefix}coverage.${hasLines ? 'lines' : 'statements'}`
  })
  const merged = group ? mergeFiles(group.parts) : []
  return merged.length > 0 ? new Map(merged.map(file => [file.path, file.counts.lines])) : undefined
}

function movedBetween(before: Covers, after: Covers): MovedFile[] {
  const moves = [...new Set([...before.keys(), ...after.keys()])].flatMap(path => {
    const [was = NO_COVER, is = NO_COVER] = [before.get(path), after.get(path)]
    const size = Math.abs(missedOf(is) - missedOf(was)) * 2 + Math.abs(is.total - was.total)
    return size > 0 ? { size, file: [path, was.covered, was.total, is.covered, is.total] as const } : []
  })
  return moves
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_MOVED)
    .map(({ file }) => file)
}

function fileTable(covers: Covers): Markup {
  const rows = [...covers].sort(([, a], [, b]) => missedOf(b) - missedOf(a)).slice(0, MOST_FILES)
  const heading = (name: string, isSorted = false): Markup =>
    html`<th scope="col" ${isSorted && html`aria-sort="descending"`}><button type="button">${name}</button></th>`
  const rowOf = ([path, cover]: [string, Cover]): Markup => {
    const percent = cover.total > 0 ? Math.floor((cover.covered * 10_000) / cover.total) / 100 : 100
    return html`<tr>
      <td><bdi>${path}</bdi></td>
      <td>${percent.toFixed(2)}%</td>
      <td>${missedOf(cover)}</td>
      <td>${cover.total}</td>
    </tr>`
  }
  return html`<h2>${plural(covers.size, 'file')} in the newest run</h2>
    <div class="card files" tabindex="0" role="region" aria-label="Files">
      <table id="files">
        <thead>
          <tr>
            ${heading('File')}${heading('Covered')}${heading('Missed', true)}${heading('Total')}
          </tr>
        </thead>
        <tbody>
          ${rows.map(rowOf)}
        </tbody>
      </table>
    </div>`
}

/** For a coverage measure: the newest run's files, and by the index of a point the files that moved most at it. */
export function sourceFilesOf(
  measure: Measure,
  points: readonly Point[],
  recent: readonly RunItems[]
): { table: Markup | false; moved: Record<number, MovedFile[]> } {
  const moved: Record<number, MovedFile[]> = {}
  let before: Covers | undefined
  for (let index = Math.max(0, points.length - recent.length); index < points.length; index++) {
    const items = recent.find(({ run }) => run === points[index]?.source)
    const covers = items && coversOf(measure, items)
    if (before && covers) moved[index] = movedBetween(before, covers)
    before = covers
  }
  return { table: !!before && fileTable(before), moved }
}
