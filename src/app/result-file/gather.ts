import path from 'node:path'
import { compareText, groupBy } from '../../core/collections.js'
import type { Config } from '../../config/types.js'
import { decode } from '../../host/files/decode.js'
import { findFiles } from '../../host/files/glob.js'
import { readBytes } from '../../host/files/read.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { failedMeasure } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { asProblem, Problem } from '../../core/problem.js'
import type { Context } from '../../host/github/context.js'
import { joinSuite } from './join.js'
import { checkRun, shardName, withoutReplaced, type NamedResult } from './origins.js'
import { parseResult, type ResultFile } from './parse.js'

export interface Gathered {
  readonly suites: readonly MeasuredSuite[]
  /** The files that were joined. Their title and layout hold where the reporting job's config sets none. */
  readonly files: readonly ResultFile[]
}

async function readAll(
  globs: readonly string[],
  directory: string,
  context: Context
): Promise<{ files: NamedResult[]; failures: Measure[] }> {
  const [files, failures]: [NamedResult[], Measure[]] = [[], []]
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
      const file = parseResult(decode(bytes))
      checkRun(file, context)
      files.push({ ...file, name })
    } catch (error) {
      failures.push(failedMeasure(name, asProblem(error)))
    }
    if (total > LIMITS.resultFilesBytes)
      throw new Problem(`The result files are larger than the limit of ${LIMITS.resultFilesBytes / MIB} MiB in all.`)
  }
  return { files, failures }
}

/** Result files joined by suite. The report job's own rules win over those in the files. */
export async function gatherResults(
  globs: readonly string[],
  directory: string,
  config: Config,
  ownSuite: string,
  context: Context
): Promise<Gathered> {
  const { files: found, failures } = await readAll(globs, directory, context)
  const files = withoutReplaced(found)
  const parts = files.flatMap(file => file.suites.map(part => ({ ...part, shard: shardName(file) })))
  const bySuite = [...groupBy(parts, part => part.suite)].sort(([a], [b]) => compareText(a, b))
  const suites = bySuite.map(([suite, ofSuite]) => joinSuite(suite, ofSuite, config.settings))
  const measures = suites.flatMap(part => part.measures)
  if (measures.length > LIMITS.measures) {
    throw new Problem(`The result files have ${measures.length} measures, more than the limit of ${LIMITS.measures}.`)
  }
  const [head = { suite: ownSuite, measures: [], items: [], notes: [] }, ...tail] = suites
  const all = [{ ...head, measures: [...head.measures, ...failures] }, ...tail]
  return { suites: all.map(part => (failures.length > 0 ? { ...part, isPartial: true } : part)), files }
}
