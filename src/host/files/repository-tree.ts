import { readFileSync, statSync, type Dirent } from 'node:fs'
import path from 'node:path'
import { cached, groupBy } from '../../core/collections.js'
import { gitSync } from '../git/run.js'
import { listFolder, walk, type PathPart } from './walk.js'

type EntryKind = 'file' | 'folder'

/** The files whose paths end alike, split further by the folder before that ending once somebody asks. */
interface Ending {
  readonly files: readonly string[]
  longer?: Map<string, Ending>
}

export const inFolder = (folder: string, name: string): string => (folder && name ? `${folder}/${name}` : folder + name)

const withFolders = (file: string): string[] => file.split('/').map((_, at, all) => all.slice(0, at + 1).join('/'))

const ANY_SOURCE: readonly PathPart[] = [
  { test: name => !name.startsWith('.') && name !== 'node_modules', isDeep: true },
  { test: () => true }
]

/** The files under a repository's root, by paths from that root. Nothing is listed before it is asked for. */
export class RepositoryTree {
  private readonly folders = new Map<string, Map<string, EntryKind | null>>()
  private everything: Ending | undefined
  private leftOut: Set<string> | undefined

  constructor(readonly root: string) {}

  private kindOfEntry(entry: Dirent, folder: string): EntryKind | null {
    try {
      const target = entry.isSymbolicLink() ? statSync(path.join(this.root, folder, entry.name)) : entry
      return target.isDirectory() ? 'folder' : 'file'
    } catch {
      return null
    }
  }

  entries(folder: string): ReadonlyMap<string, EntryKind | null> {
    return cached(this.folders, folder, () => {
      const listed = folder === '' || this.kindOf(folder) === 'folder' ? listFolder(path.join(this.root, folder)) : []
      return new Map(listed.map(entry => [entry.name, this.kindOfEntry(entry, folder)]))
    })
  }

  /** No listing holds `..`, so no path leads out of the root. */
  kindOf(name: string): EntryKind | null {
    if (name === '') return 'folder'
    const slash = name.lastIndexOf('/')
    return slash === 0 ? null : (this.entries(name.slice(0, Math.max(slash, 0))).get(name.slice(slash + 1)) ?? null)
  }

  readText(name: string): string {
    try {
      return this.kindOf(name) === 'file' ? readFileSync(path.join(this.root, name), 'utf8') : ''
    } catch {
      return ''
    }
  }

  /** Undefined where there is no git, or it refuses the folder. */
  private listByGit(options: readonly string[]): string[] | undefined {
    if (!this.entries('').has('.git')) return undefined
    return gitSync(['-c', 'core.fsmonitor=false', 'ls-files', '-z', ...options], this.root)
      ?.split('\0')
      .filter(Boolean)
  }

  /** git leaves out what is ignored, such as a build's copies of the sources. */
  private listFiles(): string[] {
    return (
      this.listByGit(['--cached', '--others', '--exclude-standard']) ??
      walk(this.root, ANY_SOURCE, { followsLinks: false })
    )
  }

  /** Whether this is a file or folder of the commit that a sparse checkout does not hold. */
  isLeftOut(name: string): boolean {
    this.leftOut ??= new Set(
      this.listByGit(['-t'])
        ?.filter(entry => entry.startsWith('S '))
        .flatMap(entry => withFolders(entry.slice(2)))
    )
    return this.leftOut.has(name)
  }

  /** The files that share the most last segments with a path, and how many those are. */
  endingLike(segments: readonly string[]): { files: readonly string[]; length: number } {
    let ending = (this.everything ??= { files: this.listFiles() })
    let [length, characters] = [0, 0]
    for (const segment of segments.toReversed()) {
      const segmentBefore = (file: string): string => {
        const rest = file.slice(0, Math.max(file.length - characters, 0))
        return rest.slice(rest.lastIndexOf('/') + 1)
      }
      ending.longer ??= new Map([...groupBy(ending.files, segmentBefore)].map(([key, files]) => [key, { files }]))
      const longer = ending.longer.get(segment)
      if (!longer) break
      ending = longer
      length++
      characters += segment.length + 1
    }
    return { files: length > 0 ? ending.files : [], length }
  }
}
