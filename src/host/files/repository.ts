import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../../core/collections.js'
import { chooseFiles, foldersNear, type ReportPlace } from './repository-choice.js'
import { isAbsolutePath, isInstalled, findMatchingFiles, normalisePath, type PathMatch } from './repository-matches.js'
import { inFolder, RepositoryTree } from './repository-tree.js'

/** A path as a report has it, with the source roots that the report names for it. */
export interface ReportedPath {
  readonly path: string
  readonly roots?: readonly string[]
}

export interface PathOrigin {
  /** The report that holds the path, relative to the working directory. */
  readonly report: string
  readonly roots?: readonly string[]
}

const MANIFEST =
  /^(?:(?:package|project|composer)\.json|pom\.xml|build\.(?:gradle(?:\.kts)?|sbt)|go\.mod|(?:pyproject|Cargo)\.toml|setup\.py|Gemfile|mix\.exs|pubspec\.yaml|.+\.(?:cs|fs|vb)proj)$/
const GO_MODULE = /^\s*module\s+"?([^\s"]+)/m

/** The checkout around the working directory. Every path that it gives or takes is from its root, with slashes. */
export class Repository {
  private readonly places = new Map<string, ReportPlace>()
  private readonly packages = new Map<string, boolean>()
  private readonly rootPrefix: string
  private prefix: string | undefined
  private goModules: (readonly [name: string, folder: string])[] | undefined

  constructor(
    private readonly tree: RepositoryTree,
    private readonly directory: string
  ) {
    this.rootPrefix = `${normalisePath(tree.root).replace(/\/$/, '')}/`
  }

  /** Whether there is such a file or folder, be it one that a sparse checkout leaves out. */
  has(name: string): boolean {
    return this.tree.kindOf(name) !== null || this.tree.isLeftOut(name)
  }

  /** The nearest folder around a report that has a manifest such as package.json: '' for the root, null for none. */
  packageOf(report: string): string | null {
    const isPackage = (folder: string): boolean =>
      cached(this.packages, folder, () => [...this.tree.entries(folder).keys()].some(name => MANIFEST.test(name)))
    return this.placeOf(report).near.find(isPackage) ?? null
  }

  private placeOf(report: string): ReportPlace {
    const folder = path.posix.dirname(this.fromDirectory(report))
    return cached(this.places, folder, () => ({
      folder,
      near: foldersNear(this.tree, folder, this.fromDirectory('.'))
    }))
  }

  /** A path that is relative to the working directory. Outside the repository it starts with `../`. */
  fromDirectory(name: string): string {
    return path.relative(this.tree.root, path.resolve(this.directory, name)).replaceAll(path.sep, '/')
  }

  /** The reverse of `fromDirectory`. */
  toDirectory(name: string): string {
    const prefix = (this.prefix ??= this.fromDirectory('.'))
    return prefix ? path.posix.relative(`/${prefix}`, `/${name}`) : name
  }

  /** The file that a report's path means, or null if there is none or it may be several. */
  resolve(reported: string, { report, roots }: PathOrigin): string | null {
    return this.resolveAll([{ path: reported, roots }], report)[0] ?? null
  }

  /** As `resolve`, for all paths of one report. Together they tell more: `index.js` lies where the others do. */
  resolveAll(paths: readonly ReportedPath[], report: string): (string | null)[] {
    const { near, folder } = this.placeOf(report)
    const texts = paths.map(reported => normalisePath(reported.path))
    const together = paths.some(({ roots }) => roots?.length) ? undefined : this.findTogether(texts, near)
    if (together) return together
    return chooseFiles(
      texts.map((text, at) => this.findMatches(text, paths[at]?.roots ?? [], near)),
      { near, folder }
    )
  }

  /** The usual case: all paths start from one folder, which is near the report or is the only one with the first. */
  private findTogether(texts: readonly string[], near: readonly string[]): string[] | undefined {
    const allUnder = (folder: string): string[] | undefined => {
      const files: string[] = []
      for (const text of texts) {
        const file = this.fileAt(folder, text)
        if (file === null) return undefined
        files.push(file)
      }
      return files
    }
    for (const folder of near) {
      const files = allUnder(folder)
      if (files) return files
    }
    const [only, another] = texts.length > 1 ? this.findMatches(texts[0] ?? '', [], near) : []
    return only && !another ? allUnder(only.folder) : undefined
  }

  private fileAt(folder: string, text: string): string | null {
    if (isAbsolutePath(text) || isInstalled(text)) return null
    const name = text.startsWith('../') ? path.posix.join(folder, text) : inFolder(folder, text)
    return this.tree.kindOf(name) === 'file' ? name : null
  }

  private findMatches(text: string, roots: readonly string[], near: readonly string[]): PathMatch[] {
    if (text.endsWith('/')) return []
    if (roots.length > 0 && !isAbsolutePath(text)) {
      const whole = text.split('/').length
      const rooted = roots.flatMap(root => this.findMatches(normalisePath(`${root}/${text}`), [], near))
      const longest = rooted.reduce((most, { length }) => Math.max(most, length), whole)
      const best = rooted.filter(({ length }) => length === longest)
      if (best.length > 0) return best
      // JaCoCo names only the module, which is some folders above the packages.
      const plain = this.findMatches(text, [], near)
      const inModule = plain.filter(({ folder }) => folder.split('/').some(name => name && roots.includes(name)))
      return inModule.length > 0 ? inModule : plain
    }
    const exact = isInstalled(text) ? undefined : (this.underRoot(text) ?? this.inGoModule(text))
    if (exact === undefined) return findMatchingFiles(this.tree, near, text)
    return this.tree.kindOf(exact) === 'file' ? [{ file: exact, folder: '', length: Infinity }] : []
  }

  private underRoot(text: string): string | undefined {
    return text.startsWith(this.rootPrefix) ? text.slice(this.rootPrefix.length) : undefined
  }

  /** Go names a file by its import path, which starts with the name in a go.mod. */
  private inGoModule(text: string): string | undefined {
    if (!text.endsWith('.go') || isAbsolutePath(text)) return undefined
    this.goModules ??= this.tree
      .endingLike(['go.mod'])
      .files.map(
        file => [`${GO_MODULE.exec(this.tree.readText(file))?.[1]}/`, file.slice(0, -'go.mod'.length)] as const
      )
      .sort(([a], [b]) => b.length - a.length)
    const files = this.goModules.flatMap(([name, folder]) =>
      text.startsWith(name) ? folder + text.slice(name.length) : []
    )
    return files.find(file => this.tree.kindOf(file)) ?? files[0]
  }
}

/** Without git, actions/checkout leaves no .git, and the workspace is the root. */
function findRoot(directory: string): string {
  for (let folder = directory; ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, '.git'))) return folder
    if (folder === path.dirname(folder)) break
  }
  const workspace = process.env.GITHUB_WORKSPACE ? realPath(process.env.GITHUB_WORKSPACE) : directory
  return directory.startsWith(workspace + path.sep) ? workspace : directory
}

function realPath(folder: string): string {
  return existsSync(folder) ? realpathSync(folder) : path.resolve(folder)
}

export function openRepository(directory: string): Promise<Repository> {
  const real = realPath(directory)
  return Promise.resolve(new Repository(new RepositoryTree(findRoot(real)), real))
}
