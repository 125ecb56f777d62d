import { groupBy } from '../../core/collections.js'
import type { RowDetail } from '../../core/items/row.js'
import type { Measure } from '../../core/model.js'
import { display, terse } from '../../core/numbers/display.js'
import type { JudgedSuite } from '../../core/suite.js'
import { plural } from '../../core/text.js'
import type { Style } from '../style.js'
import { needsAttention, titleOf } from '../words.js'

/** Of the largest rows, and of those that moved most. */
const OF_EACH = 5

const movedBy = ({ value, baseline, isCompared }: RowDetail): number =>
  isCompared ? (value ?? 0) - (baseline ?? 0) : 0

function cellsOf(row: RowDetail, measure: Measure, style: Style): string[] {
  const delta = movedBy(row)
  const change =
    delta === 0 ? '' : `${delta > 0 ? '▲' : '▼'} ${display(Math.abs(delta), terse(measure), shown => shown !== 0)}`
  const value = row.value === null ? 'gone' : display(row.value, measure)
  return [
    style.text(row.name, 200),
    style.text(value),
    style.text(row.isCompared && row.baseline === null ? 'new' : change)
  ]
}

/** For each measure with rows, those that moved most and the largest. A quiet measure's are folded. */
export function explainRows({ details, verdicts }: JudgedSuite, style: Style): string[] {
  const byMeasure = groupBy(details.rows, row => row.measure)
  return verdicts.flatMap(verdict => {
    const { measure } = verdict
    const rows = byMeasure.get(measure.id) ?? []
    const top = (size: (row: RowDetail) => number): RowDetail[] =>
      rows
        .filter(row => size(row) !== 0)
        .sort((a, b) => Math.abs(size(b)) - Math.abs(size(a)))
        .slice(0, OF_EACH)
    const moved = top(movedBy)
    const shown = [...new Set([...moved, ...top(row => row.value ?? 0)])].slice(0, style.mostItems)
    if (shown.length === 0) return []
    const title = titleOf(measure)
    const table = style.table(
      [style.text(title, 200), 'Value', 'Change'],
      'lrl',
      shown.map(row => cellsOf(row, measure, style))
    )
    return needsAttention(verdict) || moved.length > 0
      ? table
      : style.fold(`${title}: the largest of ${plural(rows.length, 'row')}`, [table])
  })
}
