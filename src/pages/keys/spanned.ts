import { groupBy } from '../../core/collections.js'
import { plainCharacters } from '../../core/numbers/digits.js'
import { figuresIn } from '../../core/numbers/parse.js'
import { convert } from '../../core/numbers/units.js'
import { Problem, quoteAll } from '../../core/problem.js'
import { keyOf } from '../tree/text.js'
import type { Reading } from '../types.js'
import type { CellPlace, Match } from './match.js'

// One header's text may stand over several columns.

/** Of "86.4%" in a bar, "86.4%" and "864 / 1000" under one header, the percentage, once. */
export function figureUnderSpan(cells: readonly Match[], { unit, pick, match, attribute }: Reading): readonly Match[] {
  const goesByPlace = typeof pick === 'number' || pick === 'first' || pick === 'last' || pick === 'count'
  if (cells.length < 2 || goesByPlace || match || attribute !== undefined) return cells
  const printed = cells.map(cell => ({ cell, figures: [...figuresIn(plainCharacters(cell.text))] }))
  const single = printed.flatMap(({ cell, figures: [figure, another] }) => (figure && !another ? { cell, figure } : []))
  const inUnit = single.filter(
    ({ figure }) => figure.unit !== null && convert(1, figure.unit, unit ?? '%') !== undefined
  )
  // Without a unit, a bare count beside the percentage could be meant as well.
  if (inUnit.length === 0 || (unit === undefined && inUnit.length < single.length)) return cells
  const distinct = groupBy(inUnit, ({ figure }) => (figure.unit === '%' ? figure.read(() => '.') : figure))
  return [...distinct.values()].map(([{ cell }]) => cell)
}

/** Whether columns of one name hold different things. In "Name | Count | Name | Count" they go on with one list. */
function areUnlike(one: CellPlace, other: CellPlace): boolean {
  const { table, headerEnd } = one
  const pathAt = (column: number): string[] => (column < 0 ? [] : table.headingsOf(column, headerEnd).map(keyOf))
  const isSameAt = (offset: number): boolean =>
    pathAt(one.column + offset).join() === pathAt(other.column + offset).join()
  const header = table.rows[headerEnd - 1]?.cells
  if (header?.[one.column] === header?.[other.column] || pathAt(one.column).at(-1) !== pathAt(other.column).at(-1))
    return false
  return !isSameAt(0) || !(isSameAt(-1) || isSameAt(1))
}

/** "Passed" under "Steps" and "Passed" under "Scenarios" have no sum. */
export function refuseUnlikeColumns(matches: readonly Match[]): void {
  const places = matches.flatMap(({ place }) => (place && place.column >= 0 ? place : []))
  for (const [table, own] of groupBy(places, ({ table }) => table)) {
    const columns = [...groupBy(own, ({ column }) => column).values()].map(([place]) => place)
    if (!columns.some((one, at) => columns.slice(at + 1).some(other => areUnlike(one, other)))) continue
    const names = columns.map(({ column, headerEnd }) => table.headingsOf(column, headerEnd).join(' / '))
    throw new Problem(
      'the header stands over columns that count different things, so they are not added up. Name one with its group, as in `column: Group / Header`, or by its place in `select`.',
      `They are ${quoteAll(names)}.`
    )
  }
}
