import type { DatedName, Measure } from '../../core/model.js'
import { carryOver } from '../../core/numbers/units.js'
import { Problem } from '../../core/problem.js'
import type { Source } from '../types.js'
import { FileReader } from './file-reader.js'
import { inTurns } from './in-turns.js'

/** The measures with the values of more dated files, by measure id. Judging opens only the newest; recording needs all. */
export async function withOlderFiles(
  measures: readonly Measure[],
  wanted: ReadonlyMap<string, readonly DatedName[]>,
  sources: readonly Source[],
  directory: string
): Promise<Measure[]> {
  const sourceOf = (id: string): Source | undefined =>
    sources.find(one => one.id === id) ?? sources.findLast(one => one.each && id.startsWith(`${one.id}/`))
  const paths = new Map<Source, string[]>()
  for (const [id, names] of wanted) {
    const source = sourceOf(id)
    if (source) paths.set(source, [...new Set([...(paths.get(source) ?? []), ...names.map(name => name.path)])].sort())
  }
  const reader = new FileReader(directory, paths, 'warn')
  return inTurns(measures, async measure => {
    const [source, names] = [sourceOf(measure.id), new Set(wanted.get(measure.id)?.map(name => name.path))]
    if (!source || names.size === 0 || measure.error) return measure
    const files = await inTurns(measure.files, async file => {
      const rows = names.has(file.path) && (await reader.read(file.path, source))
      const figure = rows && !(rows instanceof Problem) && rows.get(measure.id.slice(source.id.length + 1))
      return figure
        ? { ...file, value: carryOver(figure.value, figure.unit ?? measure.unit, measure.unit) ?? null }
        : file
    })
    return { ...measure, files }
  })
}
