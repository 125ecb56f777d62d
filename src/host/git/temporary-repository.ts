import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import path from 'node:path'
import { Problem } from '../../core/problem.js'
import { gitProblem, LostRace } from './refusals.js'
import type { GitSetting, Remote } from './remote.js'
import { git, type GitOutput } from './run.js'

export const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--filter=blob:none']
/** These would point git back at the user's repository, as they do inside a hook. */
const REPOSITORY_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|PREFIX|SHALLOW_FILE|GRAFT_FILE|QUARANTINE_PATH|(?:ALTERNATE_)?OBJECT_DIRECTOR\w+)$/
const SETTINGS: readonly GitSetting[] = [
  ['core.hooksPath', devNull],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  // A push would otherwise fetch old files, to send differences against them.
  ['pack.window', '0'],
  ['fastimport.unpackLimit', '0'],
  ['push.gpgSign', 'false'],
  ['push.negotiate', 'false'],
  ['fetch.negotiationAlgorithm', 'noop'],
  ['protocol.version', '2'],
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60']
]

function environmentFor(remote: Remote, folder: string): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)))
  let count = Number(env.GIT_CONFIG_COUNT) || 0
  for (const [key, value] of [...SETTINGS, ['remote.origin.url', remote.url], ...remote.settings]) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count++}`] = value
  }
  const prompts = remote.isInteractive ? {} : { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never', GIT_ASKPASS: '' }
  return { ...env, ...prompts, GIT_CONFIG_COUNT: String(count), GIT_DIR: folder }
}

/** An empty bare repository whose `origin` is the remote, so that the user's own is never written to. */
export class TemporaryRepository {
  readonly folder = mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), 'sparkgate-git-'))
  private readonly env: NodeJS.ProcessEnv

  constructor(private readonly remote: Remote) {
    this.env = environmentFor(remote, this.folder)
    // All that `git init --bare` would make, without a process and without the user's templates.
    for (const name of ['objects', 'refs']) mkdirSync(path.join(this.folder, name))
    const format = remote.usesSha256 ? '[extensions]\nobjectformat = sha256\n' : ''
    writeFileSync(path.join(this.folder, 'HEAD'), 'ref: refs/heads/unused\n')
    writeFileSync(path.join(this.folder, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`)
  }

  run(args: readonly string[], input?: string | Buffer): Promise<GitOutput> {
    return git(args, { cwd: this.folder, env: this.env, input })
  }

  maskedOutput({ stdout, stderr }: GitOutput): string {
    return this.remote.secrets.reduce(
      (text, secret) => text.replaceAll(secret, '***'),
      `${stdout.toString()} ${stderr}`
    )
  }

  /** Git before 2.31 ignores the settings in its environment, and then fails with messages that mislead. */
  private async findOldGitProblem(): Promise<Problem | undefined> {
    const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec((await this.run(['--version'])).stdout.toString()) ?? []
    if (!version || Number(major) > 2 || (Number(major) === 2 && Number(minor) >= 31)) return undefined
    return new Problem(
      `git ${version} is too old. Install version 2.31 or later, or keep the history in a folder with \`history-dir\`.`
    )
  }

  /** Why a fetch or a push failed. */
  async remoteProblem(output: GitOutput): Promise<Problem> {
    const problem = gitProblem(this.maskedOutput(output))
    return problem instanceof LostRace ? problem : ((await this.findOldGitProblem()) ?? problem)
  }

  async runOrThrow(args: readonly string[], input?: string | Buffer): Promise<Buffer> {
    const output = await this.run(args, input)
    if (output.ok) return output.stdout
    const detail = this.maskedOutput({ ...output, stdout: Buffer.of() })
    throw (await this.findOldGitProblem()) ?? new Problem(`git ${args[0]} failed; see the log.`, detail)
  }

  remove(): void {
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // A virus scanner may hold a file open. The folder has no credentials, and must not cost the run its verdict.
    }
  }
}
