import { git, refusedRepository } from './run.js'

// Read-only queries of the user's repository. Each gives null or an empty list where git is missing or fails.

export interface Commit {
  readonly sha: string
  readonly parents: readonly string[]
}

export const isSha = (text: unknown): text is string =>
  typeof text === 'string' && /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text)

export async function ask(directory: string, args: readonly string[], input?: string): Promise<string | null> {
  // A partial clone must not fetch what it lacks.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0', GIT_ALLOW_PROTOCOL: '' }
  const output = await git(args, { cwd: directory, env, input }).catch(() => undefined)
  return output?.ok ? output.stdout.toString().trim() : null
}

/** Whether there is a repository here that git will not open, because another user owns it. */
export async function isRefusedByGit(directory: string): Promise<boolean> {
  const output = await git(['rev-parse', '--git-dir'], { cwd: directory }).catch(() => undefined)
  return !!output && refusedRepository(output) !== undefined
}

/** The commit object still names its parents when a shallow checkout lacks them. */
export async function commitAt(directory: string, revision: string): Promise<Commit | null> {
  if (/\s/.test(revision)) return null
  const object = await ask(directory, ['cat-file', '--batch'], `${revision}^{commit}\n`)
  const [header = ''] = object?.split('\n\n', 1) ?? []
  const [, sha] = /^([\da-f]+) commit /.exec(header) ?? []
  return sha ? { sha, parents: [...header.matchAll(/^parent ([\da-f]+)$/gm)].map(([, parent]) => parent ?? '') } : null
}

/** The first parents of a commit, nearest first, as far as the checkout has them. */
export async function firstParents(directory: string, sha: string): Promise<string[]> {
  const list = isSha(sha) ? await ask(directory, ['rev-list', '--first-parent', '--max-count=101', sha, '--']) : null
  return list?.split('\n').slice(1) ?? []
}

async function isComplete(directory: string): Promise<boolean> {
  return (await ask(directory, ['rev-parse', '--is-shallow-repository'])) === 'false'
}

export async function mergeBase(directory: string, branch: string, sha: string): Promise<string | null> {
  if (!isSha(sha) || !(await isComplete(directory))) return null
  return ask(directory, ['merge-base', `refs/remotes/origin/${branch}`, sha])
}

export function currentBranch(directory: string): Promise<string | null> {
  return ask(directory, ['symbolic-ref', '--quiet', '--short', 'HEAD'])
}

export async function defaultBranch(directory: string): Promise<string | null> {
  const ref = await ask(directory, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD'])
  return ref?.replace('refs/remotes/origin/', '') ?? null
}
