import type { Dirent } from 'node:fs'
import path from 'node:path'
import { walk, type PathPart } from '../../host/files/walk.js'
import { git } from '../../host/git/run.js'

/** Other people's code, and caches that hold copies of earlier runs. */
const SKIPPED = new Set(
  `node_modules bower_components vendor vendors third_party third-party Pods site-packages dist-packages .venv venv
  .git .hg .svn .yarn .pnpm-store .m2 .gradle .cargo .cache .nx .turbo .stryker-tmp`.split(/\s+/)
)
const ENVIRONMENT_MARKS = new Set(['pyvenv.cfg', 'conda-meta'])
const PAGES: PathPart[] = [{ test: name => !SKIPPED.has(name), isDeep: true }, { test: name => /\.html?$/i.test(name) }]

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

/** The HTML files under a folder, sorted. Symbolic links are not followed. */
export async function pagesUnder(directory: string): Promise<Pages> {
  const listings = [trackedPages(directory, '')]
  const admits = (prefix: string, entries: readonly Dirent[]): boolean => {
    if (prefix && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) return false
    if (prefix && entries.some(({ name }) => name === '.git')) listings.push(trackedPages(directory, prefix))
    return true
  }
  const pages = walk(directory, PAGES, { followsLinks: false, admits }).sort()
  const listed = await Promise.all(listings)
  const tracked = new Set(listed.flatMap(({ names }) => names))
  return {
    untracked: pages.filter(name => !tracked.has(name.normalize())),
    tracked: pages.filter(name => tracked.has(name.normalize())),
    gitFailure: listed.find(({ failure }) => failure)?.failure
  }
}
