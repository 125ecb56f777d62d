import { compareText, groupBy } from '../../core/collections.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import { mergeRows, ROW_FORMAT, type RowDetail, type RowItem } from '../../core/items/row.js'
import type { Measure } from '../../core/model.js'
import { carryOver } from '../../core/numbers/units.js'
import type { CompareStep } from './context.js'

type RowParts = ItemGroup<'rows'>['parts']
type Pair = Pick<RowDetail, 'name' | 'value' | 'baseline'>

/** Of a longer table, this many of the largest rows are kept, and as many of those that moved most. */
const MOST_ROWS = 500
/** As bundlers write them: main.3f9c2ab1.js, index-BxK3_9aZ.js, or a folder such as Next.js's build id. */
const CONTENT_HASH =
  /(?<![a-z\d])(?=[a-f]*\d)[a-f\d]{6,}(?![a-z\d])|(?<=[.-])(?=[a-z_-]{0,7}[A-Z\d])[\w-]{8}(?=\.)|(?<=\/)[\w-]{21}(?=\/)/g

/** The parts' rows as one list in the measure's unit. Undefined if any are missing or do not convert. */
function rowsIn(parts: RowParts, { unit, combine, addition }: Measure): RowItem[] | undefined {
  if (parts.length === 0 || parts.some(({ items }) => items === null)) return undefined
  const rows = parts
    .flatMap(({ items }) => items ?? [])
    .map(row => ({ ...row, value: row.value && (carryOver(row.value, row.unit, unit) ?? NaN) }))
  const how = combine ?? (addition?.kind === 'weighted' ? 'mean' : addition?.kind) ?? 'sum'
  return rows.some(({ value }) => Number.isNaN(value)) ? undefined : mergeRows(rows, how)
}

function pairByName(rows: readonly RowItem[], earlier: readonly RowItem[]): Pair[] {
  const [before, names] = [new Map(earlier.map(row => [row.name, row.value])), new Set(rows.map(row => row.name))]
  return [
    ...rows.map(({ name, value }) => ({ name, value, baseline: before.get(name) ?? null })),
    ...earlier.filter(({ name }) => !names.has(name)).map(({ name, value }) => ({ name, value: null, baseline: value }))
  ]
}

/** Joins files that came and went if their names differ only in a hash. Several of one stem make one row, `index-*.js`. */
function pairAcrossHashes(pairs: readonly Pair[]): Pair[] {
  const isPaired = ({ value, baseline }: Pair): boolean => value !== null && baseline !== null
  const unpaired = pairs.filter(pair => !isPaired(pair))
  const joined = [...groupBy(unpaired, ({ name }) => name.replace(CONTENT_HASH, '*'))].flatMap(
    ([stem, same]): Pair[] => {
      const [came, went] = [same.filter(({ value }) => value !== null), same.filter(({ value }) => value === null)]
      if (!came[0] || went.length === 0) return same
      const sum = (side: 'value' | 'baseline'): number => same.reduce((total, pair) => total + (pair[side] ?? 0), 0)
      return [{ name: same.length > 2 ? stem : came[0].name, value: sum('value'), baseline: sum('baseline') }]
    }
  )
  return [...pairs.filter(isPaired), ...joined]
}

/** Those that moved most first, then the largest. */
function mostTelling(pairs: readonly Pair[]): Pair[] {
  const size = ({ value }: Pair): number => Math.abs(value ?? 0)
  const move = ({ value, baseline }: Pair): number => Math.abs((value ?? 0) - (baseline ?? 0))
  const bySize = pairs.toSorted((a, b) => size(b) - size(a) || compareText(a.name, b.name))
  const largest = new Set(bySize.slice(0, MOST_ROWS))
  return bySize.sort((a, b) => move(b) - move(a)).filter((pair, index) => index < MOST_ROWS || largest.has(pair))
}

function detailsOf(measure: Measure, parts: RowParts, stored: RowParts): RowDetail[] {
  const current = parts.filter(({ format }) => format !== ROW_FORMAT.previousPoint)
  const previous = parts.filter(({ format }) => format === ROW_FORMAT.previousPoint)
  const [rows, earlier] = [rowsIn(current, measure), rowsIn(measure.dated ? previous : stored, measure)]
  if (!rows) return []
  const pairs = pairByName(rows, earlier ?? [])
  const areFiles = current.some(({ format }) => format === ROW_FORMAT.sizes)
  const listed = mostTelling(areFiles ? pairAcrossHashes(pairs) : pairs)
  return listed.map(pair => ({ measure: measure.id, ...pair, isCompared: earlier !== undefined }))
}

/** Sets the rows behind each figure against the baseline's, by name. */
export const compareRows: CompareStep = (suite, { baseline }) => {
  const stored = new Map(groupsOf(baseline?.items ?? [], 'rows').map(({ prefix, parts }) => [prefix, parts]))
  const rows = groupsOf(suite.items, 'rows').flatMap(({ prefix, parts }) => {
    const measure = suite.measures.find(({ id, value }) => id === prefix && value !== null)
    return measure ? detailsOf(measure, parts, stored.get(prefix) ?? []) : []
  })
  return { ...suite, details: { ...suite.details, rows } }
}
