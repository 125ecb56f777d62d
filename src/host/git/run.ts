import { spawn, spawnSync } from 'node:child_process'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { codeOf, messageOf, Problem } from '../../core/problem.js'

export interface GitOptions {
  readonly cwd: string
  readonly env?: NodeJS.ProcessEnv
  readonly input?: string | Buffer
}

export interface GitOutput {
  readonly ok: boolean
  readonly stdout: Buffer
  readonly stderr: string
}

const TIMEOUT_MS = 5 * 60_000
/** Its messages are matched. */
const IN_ENGLISH = { LC_ALL: 'C', LANGUAGE: 'C' }
const OTHER_OWNER = /(?:dubious ownership in repository at |unsafe repository \()'(.+)'/

function spawnGit(args: readonly string[], { cwd, env = process.env, input = '' }: GitOptions): Promise<GitOutput> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', args, { cwd, env: { ...env, ...IN_ENGLISH } })
    const timer = setTimeout(() => child.kill(), TIMEOUT_MS).unref()
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []]
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
    // When git stops early, its exit status says why.
    child.stdin.on('error', () => undefined).end(input)
    child.on('error', error => {
      const cause = codeOf(error) === 'ENOENT' ? 'git is not on PATH' : 'git cannot be started'
      reject(
        new Problem(`${cause}. Install it, or keep the history in a folder with \`history-dir\`.`, messageOf(error))
      )
    })
    child.on('close', code => {
      clearTimeout(timer)
      resolve({ ok: code === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() })
    })
  })
}

/** The repository that git refused because another user owns it, if that is why it failed. */
export function refusedRepository({ ok, stderr }: GitOutput): string | undefined {
  return ok ? undefined : OTHER_OWNER.exec(stderr)?.[1]
}

function isInWorkspace(folder: string): boolean {
  const workspace = process.env.GITHUB_WORKSPACE
  if (!workspace) return false
  const relative = path.relative(realpathSync(workspace), folder)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** In a container job the runner's user owns the workspace. These options trust it, as actions/checkout does. */
function optionsToTrust(output: GitOutput): string[] | undefined {
  const refused = refusedRepository(output)
  if (!refused || !isInWorkspace(refused)) return undefined
  // Git before 2.38 ignores the setting on a command line, but takes a repository that is named outright.
  return ['-c', `safe.directory=${refused}`, `--git-dir=${refused}/.git`, `--work-tree=${refused}`]
}

/** Runs git without a shell. It throws only when git cannot be started. */
export async function git(args: readonly string[], options: GitOptions): Promise<GitOutput> {
  const output = await spawnGit(args, options)
  const trust = optionsToTrust(output)
  return trust ? spawnGit([...trust, ...args], options) : output
}

/** For callers that cannot wait. Undefined where git is missing or fails. */
export function gitSync(args: readonly string[], cwd: string): string | undefined {
  const run = (all: readonly string[]): GitOutput => {
    const env = { ...process.env, ...IN_ENGLISH }
    const { status, stdout, stderr } = spawnSync('git', all, { cwd, env, maxBuffer: Infinity })
    return { ok: status === 0, stdout, stderr: String(stderr) }
  }
  const first = run(args)
  const trust = optionsToTrust(first)
  const output = trust ? run([...trust, ...args]) : first
  return output.ok ? output.stdout.toString() : undefined
}
