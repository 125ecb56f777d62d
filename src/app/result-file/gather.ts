import path from 'node:path'
import { compareText, groupBy } from '../../core/collections.js'
import { applySettings } from '../../config/apply.js'
import type { Config } from '../../config/types.js'
import { decode } from '../../host/files/decode.js'
import { findFiles } from '../../host/files/glob.js'
import { readBytes } from '../../host/files/read.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { failedMeasure } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { asProblem, Problem } from '../../core/problem.js'
import { parseResult, type ResultFile } from './parse.js'
import { joinShards, type Shard } from './shards.js'

export interface Gathered {
  readonly suites: readonly MeasuredSuite[]
  /** The first file, for what the report job's own config does not say. */
  readonly first: ResultFile | undefined
}

type Named = ResultFile & { readonly name: string }

async function readAll(globs: readonly string[], directory: string): Promise<{ files: Named[]; failures: Measure[] }> {
  const [files, failures]: [Named[], Measure[]] = [[], []]
  let total = 0
  const { names, missing } = await findFiles(globs, directory)
  if (missing.length > 0) {
    throw new Problem(
      `No result file matches ${missing[0]}. Check \`results\`, and that the measuring jobs ran and uploaded theirs.`
    )
  }
  for (const name of names) {
    try {
      const bytes = await readBytes(path.resolve(directory, name), LIMITS.resultFileBytes)
      total += bytes.length
      files.push({ ...parseResult(decode(bytes)), name })
    } catch (error) {
      failures.push(failedMeasure(name, asProblem(error)))
    }
    if (total > LIMITS.resultFilesBytes)
      throw new Problem(`The result files are larger than the limit of ${LIMITS.resultFilesBytes / MIB} MiB in all.`)
  }
  return { files, failures }
}

/** Of two attempts of one leg the newer counts, and a second copy of one file does not. */
function newestAttempts(files: readonly Named[]): Named[] {
  const legOf = ({ origin, suites, name }: Named): string =>
    JSON.stringify(origin ? [origin.leg, suites[0]?.suite] : name)
  return [...groupBy(files, legOf).values()].flatMap(attempts => {
    const newest = Math.max(...attempts.map(({ origin }) => origin?.attempt ?? 0))
    const ofNewest = attempts.filter(({ origin }) => (origin?.attempt ?? 0) === newest)
    // Calls of one reusable workflow share their job id, so only the time of writing tells a shard from a copy.
    return [...groupBy(ofNewest, ({ origin }) => origin?.written).values()].map(([copy]) => copy)
  })
}

function joinSuite(
  suite: string,
  parts: readonly { file: Named; part: MeasuredSuite }[],
  config: Config
): MeasuredSuite {
  const shards = parts.flatMap(({ file, part }): Shard[] =>
    applySettings(part.measures, config.settings).map(measure => ({ name: file.origin?.leg || file.name, measure }))
  )
  const measures = [...groupBy(shards, ({ measure }) => measure.id).values()].map(joinShards)
  const notes = new Map(parts.flatMap(({ part }) => part.notes.map(note => [note.text, note] as const)))
  // A result file does not tell a report that could not be read from any other error.
  const isPartial = measures.some(({ error }) => error)
  return {
    suite,
    measures,
    items: parts.length === 1 ? parts.flatMap(({ part }) => part.items) : [],
    isPartial,
    notes: [...notes.values()]
  }
}

/** Result files joined by suite. The report job's own rules win over those in the files. */
export async function gatherResults(
  globs: readonly string[],
  directory: string,
  config: Config,
  ownSuite: string
): Promise<Gathered> {
  const { files, failures } = await readAll(globs, directory)
  const parts = newestAttempts(files).flatMap(file => file.suites.map(part => ({ file, part })))
  const bySuite = [...groupBy(parts, ({ part }) => part.suite)].sort(([a], [b]) => compareText(a, b))
  const suites = bySuite.map(([suite, ofSuite]) => joinSuite(suite, ofSuite, config))
  const measures = suites.flatMap(part => part.measures)
  if (measures.length > LIMITS.measures) {
    throw new Problem(`The result files have ${measures.length} measures, more than the limit of ${LIMITS.measures}.`)
  }
  const [head = { suite: ownSuite, measures: [], items: [], notes: [] }, ...tail] = suites
  const all = [{ ...head, measures: [...head.measures, ...failures] }, ...tail]
  return { suites: all.map(part => (failures.length > 0 ? { ...part, isPartial: true } : part)), first: files[0] }
}
