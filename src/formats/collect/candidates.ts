import type { Dirent } from 'node:fs'
import path from 'node:path'
import { walk, type PathPart } from '../../host/files/walk.js'
import { git } from '../../host/git/run.js'

/** Other people's code, and caches that hold copies of earlier runs. */
const SKIPPED = new Set(
  `node_modules bower_components vendor vendors third_party third-party Pods site-packages dist-packages .venv venv
  .git .hg .svn .yarn .pnpm-store .m2 .gradle .cargo .cache .nx .turbo .stryker-tmp .sparkgate`.split(/\s+/)
)
const ENVIRONMENT_MARKS = new Set(['pyvenv.cfg', 'conda-meta'])
const EXTENSIONS = 'html htm xml trx json jsonl ndjson sarif info lcov dat out cov coverprofile txt'.split(' ')
const CANDIDATE = new RegExp(`\\.(?:${EXTENSIONS.join('|')})$`, 'i')
const CANDIDATES: PathPart[] = [
  { test: name => !SKIPPED.has(name), isDeep: true },
  { test: name => CANDIDATE.test(name) }
]

export interface Candidates {
  /** Untracked, or changed since they were checked out. */
  readonly written: readonly string[]
  readonly committed: readonly string[]
  /** Git would not say which files it tracks. */
  readonly gitFailure?: string
}

interface Listing {
  readonly names: readonly string[]
  readonly failure?: string
}

/** The tracked files that are as they were checked out. `-t` tags each with H, and a changed one with C as well. */
async function listUnchanged(directory: string, prefix: string): Promise<Listing> {
  const args = ['ls-files', '-z', '-t', '--cached', '--modified', '--', ...EXTENSIONS.map(one => `:(icase)*.${one}`)]
  const output = await git(args, { cwd: path.join(directory, prefix) }).catch(() => undefined)
  if (!output || output.stderr.includes('not a git repository')) return { names: [] }
  const entries = output.stdout.toString().split('\0')
  const changed = new Set(entries.flatMap(entry => (entry.startsWith('C') ? entry.slice(2) : [])))
  return {
    names: entries.flatMap(entry => (changed.has(entry.slice(2)) ? [] : (prefix + entry.slice(2)).normalize())),
    failure: output.ok ? undefined : output.stderr.trim()
  }
}

/** The files under a folder that may be reports, sorted. Symbolic links are not followed. */
export async function findCandidates(directory: string): Promise<Candidates> {
  const listings = [listUnchanged(directory, '')]
  const admits = (prefix: string, entries: readonly Dirent[]): boolean => {
    if (prefix && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) return false
    if (prefix && entries.some(({ name }) => name === '.git')) listings.push(listUnchanged(directory, prefix))
    return true
  }
  const files = walk(directory, CANDIDATES, { followsLinks: false, admits }).sort()
  const listed = await Promise.all(listings)
  const unchanged = new Set(listed.flatMap(({ names }) => names))
  return {
    written: files.filter(name => !unchanged.has(name.normalize())),
    committed: files.filter(name => unchanged.has(name.normalize())),
    gitFailure: listed.find(({ failure }) => failure)?.failure
  }
}
