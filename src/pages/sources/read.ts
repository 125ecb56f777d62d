import { cached, groupBy } from '../../core/collections.js'
import { absentMeasures, applySettings, layerFinder } from '../../config/apply.js'
import type { Config, Settings } from '../../config/types.js'
import type { Source } from '../types.js'
import { datedNames } from '../../core/dates/names.js'
import { inListOrder } from '../../core/dates/order.js'
import { findFiles, type FoundFiles } from '../../host/files/glob.js'
import { LIMITS } from '../../core/limits.js'
import { failedMeasure } from '../../core/measure.js'
import { NOISE_POINTS, type DatedName, type Measure, type Measurements, type MeasuredSuite } from '../../core/model.js'
import { asProblem, Problem } from '../../core/problem.js'
import { DatedFiles, type Depth } from './dated.js'
import { FileReader } from './file-reader.js'
import { inTurns } from './in-turns.js'
import { measureOf } from './measure-of.js'
import { checkFiles } from './source-files.js'
import { readUndated } from './undated.js'
import type { WhenUnended } from '../keys/unfinished.js'
import { untilSettled } from '../../core/waiting.js'

type Read = Required<Omit<MeasuredSuite, 'suite'>>
type ReportReader = () => Promise<Measurements>

const NOTHING: Measurements = { measures: [], notes: [] }
/** The id under which discovery says that it found nothing. */
const NO_REPORTS = 'reports'

function depthOf(source: Source, layers: readonly Settings[], config: Config): Depth {
  const rows = source.each ? config.settings.filter(({ id }) => id.startsWith(`${source.id}/`) || id.includes('*')) : []
  const tolerances = [...layers, ...rows].flatMap(layer => layer.tolerance ?? [])
  const forRules = tolerances.includes('noise') ? NOISE_POINTS + 1 : 2
  return {
    points: Math.max(config.points, forRules),
    workingSet: config.workingSet,
    needsBaseline: tolerances.length > 0
  }
}

function orFailure(source: Source, error: unknown): Measurements {
  return { measures: [measureOf(source, '', { error: asProblem(error) })], notes: [] }
}

async function readSources(
  config: Config,
  directory: string,
  whenUnended: WhenUnended
): Promise<Measurements & { dated: DatedFiles[] }> {
  const lists = new Map<string, Promise<FoundFiles>>()
  const found = new Map<Source, FoundFiles>()
  for (const source of config.sources) {
    found.set(source, await cached(lists, source.files.join('\n'), () => findFiles(source.files, directory)))
  }
  const reader = new FileReader(
    directory,
    new Map([...found].map(([source, { names }]) => [source, names])),
    whenUnended
  )
  const dated: DatedFiles[] = []
  const datedLists = new Map<string, DatedName[]>()
  const layersOf = layerFinder(config.settings)
  const read = async ([source, own]: [Source, FoundFiles]): Promise<Measurements> => {
    const [paths, notes] = [own.names, checkFiles(source, own)]
    if (paths.length === 0) return { measures: [measureOf(source, '', {})], notes }
    if (!source.dated) return { measures: await readUndated(source, paths, reader), notes }
    const list = cached(datedLists, `${source.dateOrder}\n${source.files.join('\n')}`, () =>
      inListOrder(datedNames(paths, source.dateOrder))
    )
    const files = new DatedFiles(source, list, reader, depthOf(source, layersOf(source.id), config))
    await files.openNeeded()
    const measured = files.measured()
    dated.push(files)
    return { ...measured, notes: [...notes, ...measured.notes] }
  }
  const parts = await inTurns([...found], entry => read(entry).catch((error: unknown) => orFailure(entry[0], error)))
  return {
    measures: parts.flatMap(part => part.measures),
    notes: [...parts.flatMap(part => part.notes), ...reader.notes],
    dated
  }
}

/** Two measures with one id would share a history, and only one of them would reach the `values` output. */
function withoutClashes(measures: readonly Measure[]): Measure[] {
  return [...groupBy(measures, measure => measure.id)].map(([id, [first, second]]) => {
    if (!second || first.error) return first
    const pages = [first, second].map(measure => measure.pages[0] ?? 'the config').join(' and ')
    return failedMeasure(
      id,
      second.error ?? new Problem(`${pages} both give this id. Rename the measure, or give the report a \`name\`.`)
    )
  })
}

function assemble(config: Config, own: Measurements, known: Measurements): Measure[] {
  const found = withoutClashes([...known.measures, ...own.measures])
  if (found.length > LIMITS.measures) {
    throw new Problem(
      `This run has ${found.length} measures, more than the limit of ${LIMITS.measures}. Read fewer rows or reports in one step.`
    )
  }
  const isEmptyDiscovery = (measure: Measure): boolean =>
    config.reports === null && measure.id === NO_REPORTS && !!measure.error
  const real = found.filter(measure => !isEmptyDiscovery(measure))
  const absent = absentMeasures(real, config.settings)
  const isMissed = own.measures.length === 0 || absent.some(measure => measure.error)
  const all = [...applySettings(real, config.settings), ...absent, ...(isMissed ? found.filter(isEmptyDiscovery) : [])]
  if (all.length === 0) throw new Problem('There is nothing to measure: the config names no reports and no measures.')
  return all
}

async function readOnce(
  config: Config,
  directory: string,
  readReports: ReportReader,
  whenUnended: WhenUnended
): Promise<Read> {
  const own = await readSources(config, directory, whenUnended)
  const known = config.reports?.length === 0 ? NOTHING : await readReports()
  const measures = assemble(config, own, known)
  const withFiles: Read['withFiles'] = async wanted => {
    const fuller = new Map<string, Measure>()
    for (const files of own.dated) {
      const ids = files.measured().measures.map(measure => measure.id)
      await files.open(ids.flatMap(id => wanted.get(id) ?? []))
      for (const measure of applySettings(files.measured().measures, config.settings)) fuller.set(measure.id, measure)
    }
    return measures.map(measure => (measure.error ? measure : (fuller.get(measure.id) ?? measure)))
  }
  const isPartial = known.measures.some(({ error }) => error) && known.measures.some(({ value }) => value !== null)
  return { measures, notes: [...known.notes, ...own.notes], isPartial, withFiles }
}

/** Every measure of a config, with its rules. With a wait, it reads again until each has its page and none an error, or the time is up. */
export function readMeasures(
  config: Config,
  directory: string,
  waitMs: number,
  readReports: ReportReader
): Promise<Read> {
  return untilSettled(
    waitMs,
    isLast => readOnce(config, directory, readReports, waitMs === 0 ? 'warn' : isLast ? 'refuse if cut off' : 'refuse'),
    ({ measures }) => measures.every(({ error, value, pages }) => !error && (value !== null || pages.length > 0))
  )
}
