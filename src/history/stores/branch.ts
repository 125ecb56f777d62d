import { cached } from '../../core/collections.js'
import { withRetries } from '../../host/git/retries.js'
import type { Remote } from '../../host/git/remote.js'
import { BranchCopy } from '../../host/git/branch-copy.js'
import { Problem } from '../../core/problem.js'
import { MARKER } from '../format/layout.js'
import type { Changes, Snapshot, Store } from './store.js'

const NOT_A_BRANCH_NAME = /[\0- \x7f~^:?*[\\]|\.\.|@\{|\/\/|^[-/.]|\/\.|[/.]$|\.lock(?:\/|$)|^refs\//
// Services that build every pushed branch would fail on this one. Most obey the prefix; Vercel reads its own file.
const SKIP_BUILDS = '[skip ci]'
const [VERCEL, NO_DEPLOYMENT] = ['vercel.json', '{"git":{"deploymentEnabled":false}}\n']

function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>()
  for (let path of paths) {
    for (let isNew = true; isNew && path;) {
      const slash = path.lastIndexOf('/')
      const folder = path.slice(0, Math.max(0, slash))
      isNew = !folders.has(folder)
      cached(folders, folder, () => new Set()).add(path.slice(slash + 1))
      path = folder
    }
  }
  return folders
}

/** History on an orphan branch, written from a temporary repository. Each update is one commit. */
export class BranchStore implements Store {
  readonly kind = 'branch'
  readonly name: string
  private repository?: BranchCopy
  private current?: Promise<Snapshot>
  private readonly blobs = new Map<string, string>()
  private readonly everRead = new Set<string>()

  constructor(
    private readonly branch: string,
    private readonly remote: () => Promise<Remote>
  ) {
    if (!branch || NOT_A_BRANCH_NAME.test(branch))
      throw new Problem(`history-branch: "${branch}" is not a name that a git branch can have.`)
    this.name = `the branch ${branch}`
  }

  private async fetch(): Promise<Snapshot> {
    const repository = (this.repository ??= new BranchCopy(await this.remote(), this.branch))
    const files = await withRetries(() => repository.fetchTip())
    if (files.size > 0 && !files.has(MARKER)) {
      throw new Problem(
        `it holds something else than a history (it has no ${MARKER}). Set \`history-branch\` to a name that is not in use.`
      )
    }
    const folders = namesByFolder(files.keys())
    const read = async (paths: readonly string[]): Promise<Map<string, string>> => {
      const wanted = paths.flatMap(path => (files.has(path) ? [[path, files.get(path) ?? ''] as const] : []))
      for (const [path] of wanted) this.everRead.add(path)
      // A retry reads the same paths again. Fetching them all at once leaves rivals less time to push first.
      const absent = [...new Set([...this.everRead].flatMap(path => files.get(path) ?? []))].filter(
        id => !this.blobs.has(id)
      )
      const texts = absent.length > 0 ? await withRetries(() => repository.readBlobs(absent)) : []
      absent.forEach((id, index) => this.blobs.set(id, texts[index] ?? ''))
      return new Map(wanted.map(([path, id]) => [path, this.blobs.get(id) ?? '']))
    }
    return { list: folder => Promise.resolve([...(folders.get(folder) ?? [])].sort()), read }
  }

  snapshot(): Promise<Snapshot> {
    return (this.current ??= this.fetch())
  }

  update(message: string, change: (snapshot: Snapshot) => Promise<Changes>): Promise<void> {
    return withRetries(async () => {
      try {
        const snapshot = await this.snapshot()
        const changes = await change(snapshot)
        if (changes.size === 0) return
        if (!(await snapshot.list('')).includes(VERCEL)) changes.set(VERCEL, NO_DEPLOYMENT)
        await this.repository?.push(`${SKIP_BUILDS} ${message}`, changes)
      } finally {
        this.current = undefined
      }
    })
  }

  close(): Promise<void> {
    this.repository?.remove()
    return Promise.resolve()
  }
}
