import { Problem } from '../../core/problem.js'
import type { Remote } from './remote.js'
import { FETCH, TemporaryRepository } from './temporary-repository.js'

const TIP = 'refs/sparkgate/tip'

/** Holds the newest commit of one remote branch, and only the files asked for. */
export class BranchCopy extends TemporaryRepository {
  private tries = 0
  private hasTip = false
  private hasAllBlobs = false

  constructor(
    remote: Remote,
    private readonly branch: string
  ) {
    super(remote)
  }

  /** The object ids of the branch's files by path, as they are now. A branch that does not exist has none. */
  async fetchTip(): Promise<Map<string, string>> {
    const fetched = await this.run([...FETCH, '--depth=1', 'origin', `+refs/heads/${this.branch}:${TIP}`])
    this.hasTip = fetched.ok
    if (!fetched.ok && fetched.stderr.includes("couldn't find remote ref")) return new Map()
    if (!fetched.ok) throw await this.remoteProblem(fetched)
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
    if (!fetched.ok) throw await this.remoteProblem(fetched)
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
    if (!pushed.ok) throw await this.remoteProblem(pushed)
  }
}
