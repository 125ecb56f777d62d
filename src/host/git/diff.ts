import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Diff, FileChange } from '../../core/diff.js'
import { Problem } from '../../core/problem.js'
import { ask, isSha } from './checkout.js'
import { parsePatch, PATCH_OPTIONS } from './diff-patch.js'
import { gitProblem, TransientFailure } from './refusals.js'
import type { Remote } from './remote.js'
import { FETCH, TemporaryRepository } from './temporary-repository.js'

/** The commits of a change. `measured` is the head itself, or its test merge with the base. */
export interface ChangeCommits {
  readonly base: string
  readonly head: string
  readonly measured: string
}

/** The second try takes whole commits, as some proxies do not let files be asked for one by one. */
const TRIES = [
  { waitMs: 0, options: [] },
  { waitMs: 0, options: ['--no-filter'] },
  { waitMs: 3000, options: [] }
]

/** Lets the temporary repository read the checkout's objects, so that only what those lack is fetched. */
async function borrowObjects({ folder }: TemporaryRepository, directory: string): Promise<void> {
  const objects = await ask(directory, ['rev-parse', '--git-path', 'objects'])
  if (!objects) return
  mkdirSync(path.join(folder, 'objects/info'))
  writeFileSync(path.join(folder, 'objects/info/alternates'), `${path.resolve(directory, objects)}\n`)
}

async function compareCommits(
  repository: TemporaryRepository,
  { base, head, measured }: ChangeCommits,
  fetchOptions: readonly string[] | null
): Promise<Diff> {
  const run = async (args: readonly string[]): Promise<Buffer> => {
    const output = await repository.run(args)
    if (output.ok) return output.stdout
    throw gitProblem(repository.maskedOutput({ ...output, stdout: Buffer.of() }))
  }
  const changesSince = async (from: string): Promise<Map<string, FileChange>> =>
    from === measured ? new Map() : parsePatch(await run(['diff-tree', '-r', ...PATCH_OPTIONS, from, measured, '--']))
  if (fetchOptions) await run([...FETCH, '--depth=1', 'origin', ...fetchOptions])
  return { base, files: await changesSince(base), sinceHead: await changesSince(head) }
}

/** The diff of a change from a checkout of any depth, or from none. The remote is only read. */
export async function fetchDiff(remote: Remote, directory: string, commits: ChangeCommits): Promise<Diff> {
  const shas = [...new Set([commits.base, commits.head, commits.measured])]
  if (!shas.every(isSha)) throw new Problem('the commits of the change are not known.')
  const known = await ask(directory, ['cat-file', '--batch-check'], `${shas.join('\n')}\n`)
  const missing = shas.filter(sha => !known?.includes(`${sha} commit `))
  let failure: Problem | undefined
  for (const { waitMs, options } of TRIES) {
    await setTimeout(waitMs)
    const repository = new TemporaryRepository(remote)
    try {
      await borrowObjects(repository, directory)
      // A checkout with a filter has commits without their files, so a later try fetches them all.
      const wanted = failure ? shas : missing
      return await compareCommits(repository, commits, wanted.length > 0 ? [...options, ...wanted] : null)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      failure = error
      if (!(error instanceof TransientFailure) || error.detail.includes('not our ref')) break
    } finally {
      repository.remove()
    }
  }
  throw new Problem(
    'git cannot fetch the commits of the change. Give the job `permissions: contents: read`, and run it again.',
    failure?.detail || failure?.message
  )
}
