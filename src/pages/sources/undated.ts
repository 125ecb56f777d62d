import { append } from '../../core/collections.js'
import type { Source } from '../types.js'
import type { Measurements } from '../../core/suite.js'
import { doubtWarnings, rowItemsOf, type FileFigure } from './file-figures.js'
import { listOf, Problem } from '../../core/problem.js'
import type { FileReader } from './file-reader.js'
import { inTurns } from './in-turns.js'
import { measureOf } from './measure-of.js'
import { combineQuantities } from '../keys/quantities.js'

export async function readUndated(source: Source, names: readonly string[], reader: FileReader): Promise<Measurements> {
  if (names.length > 1 && !source.combine) {
    throw new Problem(
      `\`files\` matches ${names.length} files (${listOf(names, 4)}). Narrow it, or set \`combine\` (sum, mean, min, max), or \`dated: true\` if they are runs over time.`
    )
  }
  const rows = new Map<string, FileFigure[]>()
  for (const [name, outcome] of await inTurns(names, async name => [name, await reader.read(name, source)] as const)) {
    if (outcome instanceof Problem) throw outcome
    for (const [row, quantity] of outcome) append(rows, row, { ...quantity, name })
  }
  const figures = [...rows.values()].flat()
  // A file without rows gives its `default` under no row's name.
  if (rows.size > 1) rows.delete('')
  if (rows.size === 0) return { measures: [measureOf(source, '', { pages: names })], items: [], notes: [] }
  const isCount = !source.formula && [...source.values.values()].every(({ pick }) => pick === 'count' || pick === 'sum')
  const measures = [...rows].map(([row, parts]) =>
    measureOf(source, row, {
      ...combineQuantities(source.combine ?? 'sum', parts),
      pages: parts.map(part => part.name),
      shares: parts.length > 1 && !source.size ? parts.map(({ name, value }) => ({ name, value })) : [],
      addition:
        source.combine === 'mean'
          ? { kind: 'weighted', weight: parts.length }
          : source.combine || isCount
            ? { kind: source.combine ?? 'sum' }
            : null
    })
  )
  return { measures, items: rowItemsOf(source, figures), notes: doubtWarnings(source, figures) }
}
