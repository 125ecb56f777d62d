import type { Diff } from '../../core/diff.js'
import { Problem, quote } from '../../core/problem.js'
import { ask, commitAt } from './checkout.js'
import { parsePatch, PATCH_OPTIONS } from './diff-patch.js'
import { git } from './run.js'

async function findBase(directory: string, ref: string): Promise<string> {
  const parted = await ask(directory, ['merge-base', '--end-of-options', ref, 'HEAD'])
  // A shallow checkout may not reach back to where the two parted.
  const base = parted ?? (await commitAt(directory, ref))?.sha
  if (base) return base
  if ((await ask(directory, ['rev-parse', '--git-dir'])) === null)
    throw new Problem('this folder is not in a git repository.')
  throw new Problem(`git knows no commit ${quote(ref)}. Fetch it, or name another.`)
}

/** The diff of the working tree, with its untracked files, since it left `ref`. */
export async function readWorkingDiff(directory: string, ref: string): Promise<Diff> {
  const [base, untracked] = await Promise.all([
    findBase(directory, ref),
    git(['ls-files', '-z', '--others', '--exclude-standard', '--full-name', ':/'], { cwd: directory })
  ])
  const patch = await git(['diff-index', ...PATCH_OPTIONS, base, '--'], { cwd: directory })
  const failed = [patch, untracked].find(({ ok }) => !ok)
  if (failed)
    throw new Problem(`git cannot compare the working tree with ${quote(ref)}.`, `git said: ${failed.stderr.trim()}`)
  const files = parsePatch(patch.stdout)
  for (const path of untracked.stdout.toString().split('\0').filter(Boolean)) {
    files.set(path, { path, previous: null, isDeleted: false, hunks: null })
  }
  return { base, files, sinceHead: new Map() }
}
