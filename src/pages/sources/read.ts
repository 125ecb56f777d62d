import { cached } from '../../core/collections.js'
import { datedNames } from '../../core/dates/names.js'
import { inListOrder } from '../../core/dates/order.js'
import type { DatedName } from '../../core/model.js'
import { joinMeasurements, type Measurements } from '../../core/suite.js'
import { asProblem } from '../../core/problem.js'
import { findFiles, type FoundFiles } from '../../host/files/glob.js'
import type { WhenUnended } from '../keys/unfinished.js'
import type { Source } from '../types.js'
import { DatedFiles, type Depth } from './dated.js'
import { FileReader } from './file-reader.js'
import { inTurns } from './in-turns.js'
import { measureOf } from './measure-of.js'
import { checkFiles, futureDateWarnings } from './source-files.js'
import { readUndated } from './undated.js'

interface ReadOptions {
  readonly directory: string
  readonly whenUnended: WhenUnended
  readonly depthOf: (source: Source) => Depth
}

/** The measures that a config reads from pages of its own choosing, and the files that it names for them. */
export async function readSources(
  sources: readonly Source[],
  options: ReadOptions
): Promise<Measurements & { files: readonly string[] }> {
  const { directory, whenUnended, depthOf } = options
  const lists = new Map<string, Promise<FoundFiles>>()
  const found = new Map<Source, FoundFiles>()
  for (const source of sources) {
    found.set(source, await cached(lists, source.files.join('\n'), () => findFiles(source.files, directory)))
  }
  const reader = new FileReader(
    directory,
    new Map([...found].map(([source, { names }]) => [source, names])),
    whenUnended
  )
  const datedLists = new Map<string, DatedName[]>()

  const read = async (source: Source, own: FoundFiles): Promise<Partial<Measurements>> => {
    const [paths, notes] = [own.names, checkFiles(source, own)]
    if (paths.length === 0) return { measures: [measureOf(source, '', {})], notes }
    if (!source.dated) return joinMeasurements([{ notes }, await readUndated(source, paths, reader)])
    const list = cached(datedLists, `${source.dateOrder}\n${source.files.join('\n')}`, () =>
      inListOrder(datedNames(paths, source.dateOrder))
    )
    const files = new DatedFiles(source, list, reader, depthOf(source))
    await files.openNeeded()
    return joinMeasurements([{ notes }, { notes: futureDateWarnings(source, list) }, files.measured()])
  }
  const parts = await inTurns([...found], ([source, own]) =>
    read(source, own).catch((error: unknown) => ({
      measures: [measureOf(source, '', { error: asProblem(error) })],
      notes: []
    }))
  )
  const pages = new Set([...found].flatMap(([source, own]) => (source.size ? [] : own)))
  const files = [...pages].flatMap(({ names }) => names)
  return { ...joinMeasurements([...parts, { notes: reader.notes }]), files }
}
