import * as v from 'valibot'
import { append, cached, groupBy } from '../../core/collections.js'
import type { SeriesKey } from '../format/layout.js'
import { lineOf } from '../format/lines.js'
import { POINT_LINE, type StoredPoint } from '../format/points.js'
import { RUN } from '../format/segment.js'
import { COLORS, type Definition, type Run, type RunValue } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import { DEFINITION, FINITE } from '../../core/stored.js'
import { atLine, csvLine, unguarded, type CsvRow, type CsvTable } from './csv.js'
import { checked, exportedDefinition } from './export-json.js'
import { runKey } from '../edit/merge.js'
import { checkItemFile, folderOf, type WholeSeries } from '../edit/whole-series.js'
import { itemFolderName } from '../items/files.js'

// A row for each value. The columns after `url` are there so that the file can be imported without loss.

const COLUMNS = [
  ...['suite', 'branch', 'measure', 'time', 'value', 'unit', 'color', 'commit', 'file', 'url'],
  ...['commit_url', 'run', 'attempt', 'follows', 'accepted', 'type', 'label', 'definition']
] as const

/** The last is there only where the history has items. They stand in the first row of their run. */
const ALL_COLUMNS = [...COLUMNS, 'items'] as const

type Cells = { readonly [Column in (typeof ALL_COLUMNS)[number]]?: string | number | null }

const ITEM_FILES = v.array(v.tuple([v.string(), v.string()]))
const VALUE = v.object({ value: v.nullable(FINITE), color: v.picklist(COLORS) })

export function* exportCsv(history: readonly WholeSeries[]): Generator<string> {
  const columns = history.some(({ items }) => items.size > 0) ? ALL_COLUMNS : COLUMNS
  const line = (cells: Cells): string => csvLine(columns.map(column => cells[column]))
  yield csvLine(columns)
  for (const { key, runs, points, items } of history) {
    const byFolder = groupBy(items, ([name]) => folderOf(name))
    const [texts, lastWritten] = [new Map<Definition, string>(), new Map<string, string>()]
    for (const { time, commit, url, commitUrl, id: run, attempt, follows, values } of runs) {
      const files = byFolder.get(itemFolderName({ time, commit }))
      for (const [at, { definition, value, color, accepted }] of values.entries()) {
        const { id: measure, unit } = definition
        const text = cached(texts, definition, () => lineOf(exportedDefinition(definition)).trim())
        yield line({
          ...{ ...key, measure, time, value, unit, color, commit, url, run, attempt, follows },
          commit_url: commitUrl,
          accepted: accepted ? 'yes' : null,
          definition: lastWritten.get(measure) === text ? null : text,
          items: files && at === 0 ? JSON.stringify(files) : null
        })
        lastWritten.set(measure, text)
      }
    }
    for (const [measure, all] of points) {
      for (const { date, time, path, commitUrl, ...point } of all) {
        const moment = time ? `${date}T${time}` : date
        yield line({ ...point, ...key, measure, time: moment, file: path, commit_url: commitUrl })
      }
    }
  }
}

export function isOwnCsv({ rows: [header] }: CsvTable): boolean {
  return COLUMNS.every((column, index) => header?.cells[index] === column)
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new Problem('its definition or its items are not JSON. Export it again.')
  }
}

/** Gathers the rows of one series. */
class SeriesRows implements WholeSeries {
  readonly runs: (Run & { values: RunValue[] })[] = []
  readonly points = new Map<string, StoredPoint[]>()
  readonly items = new Map<string, string>()
  private readonly definitions = new Map<string, Definition>()
  private inLastRun = new Set<string>()

  constructor(readonly key: SeriesKey) {}

  add(cell: (column: keyof Cells) => string | undefined): void {
    const [measure, number] = [cell('measure'), cell('value')?.trim()]
    if (!measure) throw new Problem('the row names no measure. Export it again.')
    const value = number ? Number(number) : null
    const links = { commit: cell('commit'), url: cell('url'), commitUrl: cell('commit_url') }
    if (cell('file')) {
      const [date, time] = cell('time')?.split('T') ?? []
      const names = { path: cell('file'), type: cell('type') ?? '', label: cell('label') ?? '' }
      const point = checked(POINT_LINE, { date, time, value, unit: cell('unit'), ...names, ...links })
      return append(this.points, measure, point)
    }
    for (const [name, file] of checked(ITEM_FILES, jsonIn(cell('items') ?? '[]'))) {
      checkItemFile(name, file)
      this.items.set(name, file)
    }
    const text = cell('definition')
    if (text) this.definitions.set(measure, { ...checked(v.object(DEFINITION), jsonIn(text)), id: measure })
    const definition = this.definitions.get(measure)
    if (!definition) throw new Problem('the first row of a measure must have its definition. Export it again.')
    const run = checked(v.object(RUN), {
      ...links,
      ...{ time: cell('time'), follows: cell('follows'), id: cell('run'), attempt: Number(cell('attempt')) }
    })
    const last = this.runs.at(-1)
    if (!last || runKey(last) !== runKey({ ...run, values: [] }) || this.inLastRun.has(measure)) {
      this.runs.push({ ...run, values: [] })
      this.inLastRun = new Set()
    }
    this.inLastRun.add(measure)
    this.runs
      .at(-1)
      ?.values.push({ ...checked(VALUE, { value, color: cell('color') }), definition, accepted: !!cell('accepted') })
  }
}

export function importOwnCsv({ rows, delimiter }: CsvTable): WholeSeries[] {
  const all = new Map<string, SeriesRows>()
  const hasItems = rows[0]?.cells[COLUMNS.length] === 'items'
  const add = ({ cells }: CsvRow): void => {
    const cell = (column: keyof Cells): string | undefined => {
      const text = unguarded(cells[column === 'items' && !hasItems ? -1 : ALL_COLUMNS.indexOf(column)] ?? '')
      // A spreadsheet that saves with semicolons writes decimal commas.
      return (column === 'value' && delimiter === ';' ? text.replace(',', '.') : text) || undefined
    }
    const key = { suite: cell('suite') ?? '', branch: cell('branch') ?? '' }
    cached(all, JSON.stringify(key), () => new SeriesRows(key)).add(cell)
  }
  for (const row of rows.slice(1)) atLine(row, add)
  return [...all.values()]
}
