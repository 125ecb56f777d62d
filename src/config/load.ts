import { existsSync } from 'node:fs'
import path from 'node:path'
import { decode } from '../host/files/decode.js'
import { describeSize, readBytes } from '../host/files/read.js'
import { LIMITS } from '../core/limits.js'
import { warning } from '../core/measure.js'
import { USUAL_LAYOUT, type Note } from '../core/model.js'
import { asProblem, Problem } from '../core/problem.js'
import { faultAt, fieldsOf } from './fields.js'
import { measureEntry } from './measure-entry.js'
import { reportKeys, TOP_KEYS } from './schema.js'
import type { Config, Settings } from './types.js'
import type { ReportSource } from '../formats/format.js'
import type { Source } from '../pages/types.js'
import { isMapping, itemsOf, mappingOf, type YamlNode } from './yaml-node.js'

export interface ConfigRequest {
  readonly directory: string
  readonly file?: string
  /** The config's `measures`, as inline YAML. Its keys win over the file's. */
  readonly measures?: string
  /** Globs, added to the config's `reports`. */
  readonly reports?: readonly string[]
}

export const USUAL_FILES = ['.github/sparkgate.yml', '.github/sparkgate.yaml', 'sparkgate.yml', 'sparkgate.yaml']

/** Many steps have no config, and need not load the parser. */
async function parseYaml(text: string, name: string): Promise<YamlNode> {
  return (await import('./yaml.js')).parseYaml(text, name)
}

async function readConfigFile({ directory, file }: ConfigRequest): Promise<YamlNode> {
  const [name, another] = file ? [file] : USUAL_FILES.filter(usual => existsSync(path.resolve(directory, usual)))
  if (name === undefined) return { value: '', place: '' }
  if (another) throw new Problem(`Both ${name} and ${another} exist. Keep one, or name the config to use.`)
  const spelling = existsSync(path.resolve(directory, name)) ? name : name.replaceAll('\\', '/')
  const bytes = await readBytes(path.resolve(directory, spelling), LIMITS.configBytes).catch((error: unknown) => {
    throw asProblem(error).at(`The config ${name}`)
  })
  return parseYaml(decode(bytes), name)
}

async function withInlineMeasures(fromFile: YamlNode | undefined, inline?: string): Promise<Map<string, YamlNode>> {
  const entries = new Map(fromFile && mappingOf(fromFile, 'measures'))
  if (!inline) return entries
  if (Buffer.byteLength(inline) > LIMITS.configBytes) {
    throw new Problem(`The measures input is larger than the limit of ${describeSize(LIMITS.configBytes)}.`)
  }
  for (const [id, entry] of mappingOf(await parseYaml(inline, 'measures input'), 'measures')) {
    const [under = '', over] = [entries.get(id)?.value, entry.value || new Map<string, YamlNode>()]
    entries.set(id, isMapping(under) && isMapping(over) ? { ...entry, value: new Map([...under, ...over]) } : entry)
  }
  return entries
}

function reportOf(entry: YamlNode, formats: readonly string[]): ReportSource {
  const mapping = typeof entry.value === 'string' ? { ...entry, value: new Map([['files', entry]]) } : entry
  const { files, name = null, format = null, ...flags } = fieldsOf(mapping, 'reports', reportKeys(formats))
  if (!files?.length) throw faultAt(entry, 'reports', 'files', 'a report needs `files`.')
  return { files, name, format, ...flags }
}

/** A `!glob` on a line of its own takes files out of the plain globs round it. */
function withExclusions(reports: readonly ReportSource[]): ReportSource[] {
  const excludes = (report: ReportSource): boolean => report.files.every(glob => glob.startsWith('!'))
  if (reports.every(excludes)) return [...reports]
  const exclusions = reports.filter(excludes).flatMap(report => report.files)
  return reports.filter(report => !excludes(report)).map(one => ({ ...one, files: [...one.files, ...exclusions] }))
}

function needsDiscovery(sources: readonly Source[], settings: readonly Settings[]): boolean {
  const ids = new Set(sources.map(source => source.id))
  const parents = sources.filter(source => source.each).map(source => `${source.id}/`)
  return ids.size === 0 || settings.some(({ id }) => !ids.has(id) && !parents.some(parent => id.startsWith(parent)))
}

/** `sparkgate find … > sparkgate.yml` leaves an empty file when it fails. */
function emptyFileWarnings({ place, value }: YamlNode): Note[] {
  if (place === '' || value !== '') return []
  return [warning(`${place.replace(/:1$/, '')} is empty, so it sets no rules. Fill it in, or remove it.`)]
}

/** `[0,5]` is a list of two, of which the wider holds. */
function splitToleranceWarnings({ id, place, tolerance: [first, second] = [] }: Settings): Note[] {
  if (typeof first !== 'object' || typeof second !== 'object' || first.value !== 0 || first.unit !== null) return []
  const [listed, meant] = [`${second.value}${second.unit ?? ''}`, `0.${second.value}${second.unit ?? ''}`]
  return [warning(`${place}: measures.${id}: the tolerances are 0 and ${listed}. For ${meant}, write it with a point.`)]
}

export const NO_CONFIG: Config = {
  ...USUAL_LAYOUT,
  hasFile: false,
  strict: false,
  reports: [],
  sources: [],
  settings: [],
  notes: []
}

export async function loadConfig(request: ConfigRequest): Promise<Config> {
  const root = await readConfigFile(request)
  const top = fieldsOf(root, '', TOP_KEYS, ['reports', 'measures'])
  const sections = mappingOf(root, 'the config')
  const entries = await withInlineMeasures(sections.get('measures'), request.measures)
  if (entries.size > LIMITS.measures) {
    throw faultAt(root, '', 'measures', `there are ${entries.size}, more than the limit of ${LIMITS.measures}.`)
  }
  const [sources, settings]: [Source[], Settings[]] = [[], []]
  for (const [id, entry] of entries) {
    const parsed = await measureEntry(id.normalize(), entry)
    settings.push(parsed.settings)
    if (parsed.source) sources.push(parsed.source)
  }
  const listed = sections.get('reports')
  const formats = listed ? (await import('../formats/list.js')).FORMATS.map(({ name }) => name) : []
  const reports = withExclusions([
    ...(listed ? itemsOf(listed).map(entry => reportOf(entry, formats)) : []),
    ...(request.reports ?? []).map(glob => ({ files: [glob], name: null, format: null }))
  ])
  const discovers = !listed && reports.length === 0 && needsDiscovery(sources, settings)
  return {
    hasFile: root.place !== '',
    strict: top.strict ?? false,
    isIgnored: top.ignore?.length ? (await import('./ignore.js')).ignoreTest(top.ignore) : undefined,
    title: top.title ?? null,
    points: top.points ?? USUAL_LAYOUT.points,
    workingSet: top['working-set'] ?? USUAL_LAYOUT.workingSet,
    reports: discovers ? null : reports,
    sources,
    settings,
    notes: [...emptyFileWarnings(root), ...settings.flatMap(splitToleranceWarnings)]
  }
}
