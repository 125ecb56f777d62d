import { readdirSync, type Dirent } from 'node:fs'
import path from 'node:path'
import { git } from '../../host/git/run.js'

const PAGE = /\.html?$/i
/** Other people's code, and caches that hold copies of earlier runs. */
const SKIPPED = new Set(
  `node_modules bower_components vendor vendors third_party third-party Pods site-packages dist-packages .venv venv
  .git .hg .svn .yarn .pnpm-store .m2 .gradle .cargo .cache .nx .turbo .stryker-tmp`.split(/\s+/)
)
const ENVIRONMENT_MARKS = new Set(['pyvenv.cfg', 'conda-meta'])

export interface Pages {
  readonly untracked: readonly string[]
  readonly tracked: readonly string[]
  /** Git would not say which files it tracks. */
  readonly gitFailure?: string
}

interface Listing {
  readonly names: readonly string[]
  readonly failure?: string
}

async function trackedPages(directory: string, prefix: string): Promise<Listing> {
  const args = ['ls-files', '-z', '--', ':(icase)*.htm', ':(icase)*.html']
  const output = await git(args, { cwd: path.join(directory, prefix) }).catch(() => undefined)
  if (!output || output.stderr.includes('not a git repository')) return { names: [] }
  const names = output.stdout.toString().split('\0')
  return {
    names: names.map(name => (prefix + name).normalize()),
    failure: output.ok ? undefined : output.stderr.trim()
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    // Containers leave folders that only root may read, and no report of this job is in them.
    return []
  }
}

/** The HTML files under a folder, sorted. Symbolic links are not followed. */
export async function pagesUnder(directory: string): Promise<Pages> {
  const listings = [trackedPages(directory, '')]
  const pages: string[] = []
  const pending = ['']
  for (let prefix = pending.pop(); prefix !== undefined; prefix = pending.pop()) {
    const entries = entriesOf(path.join(directory, prefix))
    if (prefix && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) continue
    for (const entry of entries) {
      if (prefix && entry.name === '.git') listings.push(trackedPages(directory, prefix))
      if (entry.isDirectory() && !SKIPPED.has(entry.name)) pending.push(`${prefix}${entry.name}/`)
      else if (entry.isFile() && PAGE.test(entry.name)) pages.push(prefix + entry.name)
    }
  }
  const listed = await Promise.all(listings)
  const tracked = new Set(listed.flatMap(({ names }) => names))
  pages.sort()
  return {
    untracked: pages.filter(name => !tracked.has(name.normalize())),
    tracked: pages.filter(name => tracked.has(name.normalize())),
    gitFailure: listed.find(({ failure }) => failure)?.failure
  }
}
