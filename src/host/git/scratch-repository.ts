import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import path from 'node:path'
import { Problem } from '../../core/problem.js'
import { gitProblem } from './refusals.js'
import type { GitSetting, Remote } from './remote.js'
import { git, type GitOutput } from './run.js'

const TIP = 'refs/sparkgate/tip'
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--filter=blob:none']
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

/** A temporary bare repository that holds the newest commit of one remote branch, and only the files asked for. */
export class ScratchRepository {
  private readonly folder = mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), 'sparkgate-git-'))
  private readonly env: NodeJS.ProcessEnv
  private tries = 0
  private hasTip = false
  private hasAllBlobs = false

  constructor(
    private readonly remote: Remote,
    private readonly branch: string
  ) {
    this.env = environmentFor(remote, this.folder)
    // All that `git init --bare` would make, without a process and without the user's templates.
    for (const name of ['objects', 'refs']) mkdirSync(path.join(this.folder, name))
    const format = remote.usesSha256 ? '[extensions]\nobjectformat = sha256\n' : ''
    writeFileSync(path.join(this.folder, 'HEAD'), 'ref: refs/heads/unused\n')
    writeFileSync(path.join(this.folder, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`)
  }

  private run(args: readonly string[], input?: string | Buffer): Promise<GitOutput> {
    return git(args, { cwd: this.folder, env: this.env, input })
  }

  private maskedOutput({ stdout, stderr }: GitOutput): string {
    return this.remote.secrets.reduce(
      (text, secret) => text.replaceAll(secret, '***'),
      `${stdout.toString()} ${stderr}`
    )
  }

  private async runOrThrow(args: readonly string[], input?: string | Buffer): Promise<Buffer> {
    const output = await this.run(args, input)
    if (output.ok) return output.stdout
    throw new Problem(
      `git ${args[0]} failed. It must be version 2.31 or later.`,
      this.maskedOutput({ ...output, stdout: Buffer.of() })
    )
  }

  /** The object ids of the branch's files by path, as they are now. A branch that does not exist has none. */
  async fetchTip(): Promise<Map<string, string>> {
    const fetched = await this.run([...FETCH, '--depth=1', 'origin', `+refs/heads/${this.branch}:${TIP}`])
    this.hasTip = fetched.ok
    if (!fetched.ok && fetched.stderr.includes("couldn't find remote ref")) return new Map()
    if (!fetched.ok) throw gitProblem(this.maskedOutput(fetched))
    this.hasAllBlobs = fetched.stderr.includes('filtering not recognized')
    const entries = (await this.runOrThrow(['ls-tree', '-r', '-z', TIP]))
      .toString()
      .matchAll(/\d+ \w+ ([\da-f]+)\t([^\0]*)\0/g)
    return new Map([...entries].map(([, id = '', name = '']) => [name, id]))
  }

  private async fetchBlobs(list: string): Promise<void> {
    let fetched = await this.run([...FETCH, '--no-write-fetch-head', '--stdin', 'origin'], list)
    // Behind a proxy that drops git's protocol header, files cannot be asked for one by one. The tip stays as it was.
    if (!fetched.ok && fetched.stderr.includes('unadvertised object')) {
      const whole = `+refs/heads/${this.branch}:refs/sparkgate/whole`
      fetched = await this.run([...FETCH, '--no-filter', '--refetch', 'origin', whole])
      this.hasAllBlobs = fetched.ok
    }
    if (!fetched.ok) throw gitProblem(this.maskedOutput(fetched))
  }

  async readBlobs(ids: readonly string[]): Promise<string[]> {
    const list = `${ids.join('\n')}\n`
    if (!this.hasAllBlobs) await this.fetchBlobs(list)
    const output = await this.runOrThrow(['cat-file', '--batch'], list)
    let position = 0
    return ids.map(id => {
      const start = output.indexOf('\n', position) + 1
      const [, kind, size] = output.toString('latin1', position, start).split(' ')
      if (kind !== 'blob') throw new Problem(`the object ${id} is not a file of the history.`)
      position = start + Number(size) + 1
      return output.toString('utf8', start, position - 1)
    })
  }

  /** Commits on top of the fetched tip and pushes, never by force. A null text removes its file. */
  async push(message: string, files: ReadonlyMap<string, string | null>): Promise<void> {
    const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`
    const next = `refs/sparkgate/try-${++this.tries}`
    const script = [
      `commit ${next}\n`,
      `committer Sparkgate <sparkgate@users.noreply.invalid> ${Math.floor(Date.now() / 1000)} +0000\n`,
      data(message),
      this.hasTip ? `from ${TIP}^0\n` : '',
      ...[...files].map(([name, text]) =>
        text === null ? `D ${JSON.stringify(name)}\n` : `M 100644 inline ${JSON.stringify(name)}\n${data(text)}`
      )
    ]
    await this.runOrThrow(['fast-import', '--quiet'], Buffer.concat(script.map(part => Buffer.from(part))))
    const pushed = await this.run([
      'push',
      '--porcelain',
      '--no-follow-tags',
      'origin',
      `${next}:refs/heads/${this.branch}`
    ])
    if (!pushed.ok) throw gitProblem(this.maskedOutput(pushed))
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 })
  }
}
