import { spawn } from 'node:child_process'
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

/** Runs git without a shell. It throws only when git cannot be started. */
export function git(args: readonly string[], { cwd, env = process.env, input = '' }: GitOptions): Promise<GitOutput> {
  return new Promise((resolve, reject) => {
    // Messages are matched in English.
    const child = spawn('git', args, { cwd, env: { ...env, LC_ALL: 'C', LANGUAGE: 'C' } })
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
