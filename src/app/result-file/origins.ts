import { groupBy } from '../../core/collections.js'
import { listOf, Problem } from '../../core/problem.js'
import { eventCommit, type Context } from '../../host/github/context.js'
import type { ResultFile } from './parse.js'

// Which result files count, by what they say of the job that wrote them.

export type NamedResult = ResultFile & { readonly name: string }

export function shardName({ origin, name }: NamedResult): string {
  return [origin?.leg, origin?.shard].filter(Boolean).join(', shard ') || name
}

/** A runner that keeps its workspace may still have the files of an earlier run. */
export function checkRun({ origin }: ResultFile, context: Context): void {
  if (!origin?.run || origin.run === String(context.payload.workflow_run?.id)) return
  if (origin.run === context.runId && (origin.commit ?? eventCommit(context)) === eventCommit(context)) return
  throw new Problem(
    'it was written by another run, or for another commit. Download the result files to a folder under `runner.temp`, which each job starts empty.'
  )
}

function ambiguous(files: readonly NamedResult[], cause: string): Problem {
  const names = files.map(({ name }) => name)
  return new Problem(`The result files ${listOf(names, 4)} ${cause}. Give each job that measures its own \`shard\`.`)
}

/** Of the files that name the same suite, leg and shard, those that count. */
function newestOf(alike: readonly NamedResult[]): NamedResult[] {
  const files = [...groupBy(alike, ({ origin }) => origin?.written).values()].map(([copy]) => copy)
  const attempts = [...groupBy(files, ({ origin }) => origin?.attempt ?? 0)].sort(([a], [b]) => b - a)
  const [newest = [], ...older] = attempts.map(([, ofAttempt]) => ofAttempt)
  if (new Set(files.map(({ origin }) => origin?.run)).size > 1)
    throw new Problem(
      `The result files ${listOf(
        files.map(({ name }) => name),
        4
      )} come from one job in different runs. Download them to a folder under \`runner.temp\`.`
    )
  if (newest.length > 1 && newest[0]?.origin?.shard) throw ambiguous(newest, 'name the same shard')
  // Calls of one reusable workflow look alike. If only some ran again, nothing says which files are replaced.
  if (older.some(({ length }) => length > newest.length))
    throw ambiguous(files, 'come from jobs that cannot be told apart, of which only some were run again')
  return newest
}

/** Of two attempts of one shard the newer counts, and a second copy of one file does not. */
export function withoutReplaced(files: readonly NamedResult[]): NamedResult[] {
  const keyOf = ({ origin, suites, name }: NamedResult): string =>
    JSON.stringify(origin ? [suites[0]?.suite, origin.leg, origin.shard] : name)
  return [...groupBy(files, keyOf).values()].flatMap(newestOf)
}
