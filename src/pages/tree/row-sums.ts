import type { Element } from 'domhandler'
import { combineValues } from '../../core/measure.js'
import type { Combine } from '../../core/model.js'
import { plainCharacters, type DecimalMark } from '../../core/numbers/digits.js'
import { figuresIn, looksNumeric } from '../../core/numbers/parse.js'
import { unitNamed } from '../../core/numbers/units.js'
import { cellText, type TableRow } from './table.js'

/** A row's figure, and those of some other rows in its column. */
interface Column {
  readonly own: number
  readonly theirs: readonly number[]
  /** Whole numbers without a unit, which no rounding has touched. */
  readonly isCount: boolean
}

const ROUNDING = 0.03
const MARKS = ['.', ','] as const

function figureIn(cell: Element | undefined, mark: DecimalMark): { value: number; isCount: boolean } | undefined {
  const text = cell ? cellText(cell) : ''
  const [figure] = looksNumeric(text) ? figuresIn(plainCharacters(text)) : []
  const value = figure?.read(() => mark)
  if (!figure || value === undefined) return undefined
  return { value: value * (unitNamed(figure.unit)?.factor ?? 1), isCount: !figure.unit && Number.isInteger(value) }
}

/** Leaves out a leading serial number, as the 3 of "3 | api | 12". */
function* columnsOf(row: TableRow, others: readonly TableRow[], mark: DecimalMark): Generator<Column> {
  const isNumbered = !!figureIn(row.cells[0], mark) && row.cells.slice(2).some(cell => figureIn(cell, mark))
  const first = isNumbered && !figureIn(row.cells[1], mark) ? 1 : 0
  for (let column = first; column < row.cells.length; column++) {
    const own = figureIn(row.cells[column], mark)
    const theirs = own ? others.flatMap(other => figureIn(other.cells[column], mark) ?? []) : []
    if (!own || theirs.length === 0) continue
    yield {
      own: own.value,
      theirs: theirs.map(({ value }) => value),
      isCount: own.isCount && theirs.every(({ isCount }) => isCount)
    }
  }
}

function isNear(own: number, wanted: number, isExact: boolean): boolean {
  return own !== 0 && Math.abs(wanted - own) <= Math.abs(own) * (isExact ? 0 : ROUNDING)
}

/** A total may be a sum, an average or a count of distinct things, so it lies between the minimum and the sum. */
function isImpossible({ own, theirs, isCount }: Column): boolean {
  const least = combineValues('min', theirs)
  return isCount && least >= 0 && (own < least || own > combineValues('sum', theirs))
}

/** Tries both decimal marks, since the page's own may not be known. */
function underEitherMark(row: TableRow, others: readonly TableRow[], holds: (columns: Column[]) => boolean): boolean {
  return MARKS.some(mark => holds([...columnsOf(row, others, mark)]))
}

/** Whether nothing in a row speaks against its being the total of the others. */
export function mayBeTotal(row: TableRow, others: readonly TableRow[]): boolean {
  return others.length > 0 && underEitherMark(row, others, columns => !columns.some(isImpossible))
}

/** Whether one of a row's figures is the sum of the others', and none speaks against it. */
export function addsUp(row: TableRow, others: readonly TableRow[]): boolean {
  return underEitherMark(
    row,
    others,
    columns =>
      columns.some(({ own, theirs, isCount }) => isNear(own, combineValues('sum', theirs), isCount)) &&
      !columns.some(isImpossible)
  )
}

/** Whether one of a row's figures is this statistic of the others'. */
export function isStatistic(row: TableRow, others: readonly TableRow[], how: Combine): boolean {
  return underEitherMark(row, others, columns =>
    columns.some(({ own, theirs }) => isNear(own, combineValues(how, theirs), false))
  )
}
