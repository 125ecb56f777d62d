import type { ItemGroup } from '../../core/items/kinds.js'
import { ROW_FORMAT } from '../../core/items/row.js'
import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import type { PageFigure } from '../keys/reading.js'
import type { Source } from '../types.js'

export type FileFigure = PageFigure & { readonly name: string }

/** The rows behind a source's figures. `previous` is for dated files: the point before the newest. */
export function rowItemsOf(
  source: Source,
  figures: readonly FileFigure[],
  previous: readonly FileFigure[] = []
): ItemGroup[] {
  if (!figures.some(({ rows }) => rows)) return []
  const partOf = (
    format: string,
    { name, rows }: Pick<FileFigure, 'name' | 'rows'>
  ): ItemGroup<'rows'>['parts'][number] => ({
    report: name,
    format,
    home: null,
    figures: [],
    items: rows ?? null
  })
  const parts = source.size
    ? [partOf(ROW_FORMAT.sizes, { name: source.files.join(', '), rows: figures.flatMap(({ rows = [] }) => rows) })]
    : [
        ...figures.map(one => partOf(ROW_FORMAT.table, one)),
        ...previous.map(one => partOf(ROW_FORMAT.previousPoint, one))
      ]
  return [{ kind: 'rows', family: null, prefix: source.id, parts }]
}

/** Files of one kind raise the same doubt, so only the first is told. */
export function doubtWarnings(source: Source, figures: readonly FileFigure[]): Note[] {
  const first = figures.find(({ doubt }) => doubt)
  return first?.doubt ? [warning(`${source.id}: ${first.name}: ${first.doubt.message}`, first.doubt.detail)] : []
}
