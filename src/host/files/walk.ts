import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs'
import path from 'node:path'
import { codeOf } from '../../core/problem.js'
import type { NameTest } from './wildcards.js'

/** One part of a path: the last part tests files, the others folders. A deep one is any number of folders, as `**`. */
export interface PathPart {
  readonly test: NameTest
  readonly isDeep?: boolean
}

interface WalkOptions {
  readonly followsLinks: boolean
  /** Sees each folder once it is listed, and may leave it out. */
  readonly admits?: (prefix: string, entries: readonly Dirent[]) => boolean
  /** Hears of each folder that is there but cannot be listed. */
  readonly onUnlisted?: (prefix: string) => void
}

export function listFolder(folder: string, onUnlisted?: () => void): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') onUnlisted?.()
    return []
  }
}

function followLink(link: string): { real: string; stats: Stats } | undefined {
  try {
    return { real: realpathSync(link), stats: statSync(link) }
  } catch {
    return undefined
  }
}

/**
 * The files under `base` whose paths match these parts. A real folder is entered once for each part, and by its own
 * name before any link to it. Glob libraries take factorial time where folders link to each other.
 */
export function walk(base: string, parts: readonly PathPart[], options: WalkOptions): string[] {
  const { followsLinks, admits, onUnlisted } = options
  const found: string[] = []
  const visited = new Set<string>()
  const linked = [{ prefix: '', real: followLink(base)?.real ?? base, at: 0 }]
  const visit = (prefix: string, real: string, at: number, listed?: Dirent[]): void => {
    const part = parts[at]
    if (!part || visited.has(`${at} ${real}`)) return
    visited.add(`${at} ${real}`)
    const entries = listed ?? listFolder(real, () => onUnlisted?.(prefix))
    if (!listed && admits?.(prefix, entries) === false) return
    if (part.isDeep) visit(prefix, real, at + 1, entries)
    const [isLast, next] = [at === parts.length - 1, part.isDeep ? at : at + 1]
    for (const entry of entries) {
      const { name } = entry
      if ((!isLast && entry.isFile()) || !part.test(name)) continue
      const target = followsLinks && entry.isSymbolicLink() ? followLink(path.join(real, name)) : undefined
      const kind = target?.stats ?? entry
      if (isLast && kind.isFile()) found.push(prefix + name)
      if (isLast || !kind.isDirectory()) continue
      if (target) linked.push({ prefix: `${prefix}${name}/`, real: target.real, at: next })
      else visit(`${prefix}${name}/`, path.join(real, name), next)
    }
  }
  for (const { prefix, real, at } of linked) visit(prefix, real, at)
  return found
}
