import path from 'node:path'
import { unescapeUrl } from '../../core/link.js'
import { inFolder, type RepositoryTree } from './repository-tree.js'

/** A file that a reported path may mean: the path's last `length` segments, found under `folder`. */
export interface PathMatch {
  readonly file: string
  readonly folder: string
  readonly length: number
}

interface ParsedPath {
  readonly segments: readonly string[]
  readonly isAbsolute: boolean
}

/** What follows one of these is an installed package, which is ours only if all of its path is. */
const INSTALLED = /^.*(?:^|\/)(?:node_modules|site-packages|dist-packages|pkg\/mod|\.cargo\/registry|gems\/\d[\d.]*)\//
/** Their files need not lie in the folders that their package names. */
const FREE_PACKAGES = /\.(?:kt|scala)$/
const ABSOLUTE = /^(?:[a-z]:)?\//i

/** With forward slashes, and without `file://`, `./` or a `..` in the middle. */
export function normalisePath(reported: string): string {
  let text = reported.replaceAll('\\', '/')
  if (text.startsWith('file:/')) {
    text = text.replace(/^file:(?:\/\/[^/]*)?(?:\/(?=[a-z]:))?/i, '')
    text = unescapeUrl(text)
  }
  return /(?:^|\/)\.\.?(?:\/|$)|\/\//.test(text) ? path.posix.normalize(text) : text
}

export const isAbsolutePath = (normalised: string): boolean => ABSOLUTE.test(normalised)

export const isInstalled = (normalised: string): boolean => INSTALLED.test(normalised)

function parse(text: string): ParsedPath {
  const segments = text.replace(INSTALLED, '').replace(ABSOLUTE, '').split('/')
  return { segments: segments.filter(one => one && one !== '..'), isAbsolute: ABSOLUTE.test(text) }
}

/** The longest ending of a path, of at least `shortest` segments, that is a file under any of these folders. */
function matchesUnder(
  tree: RepositoryTree,
  folders: readonly string[],
  segments: readonly string[],
  shortest: number
): PathMatch[] {
  for (let length = segments.length; length >= Math.max(shortest, 1); length--) {
    const first = segments[segments.length - length] ?? ''
    const matches = folders
      .filter(folder => tree.entries(folder).has(first))
      .map(folder => ({ file: inFolder(folder, segments.slice(-length).join('/')), folder, length }))
      .filter(({ file }) => tree.kindOf(file) === 'file')
    if (matches.length > 0) return matches
  }
  return []
}

function matchesAnywhere(tree: RepositoryTree, segments: readonly string[], shortest: number): PathMatch[] {
  const { files, length } = tree.endingLike(segments)
  if (length < shortest) return []
  const ending = segments.slice(-length).join('/').length + 1
  return files.map(file => ({ file, folder: file.slice(0, Math.max(file.length - ending, 0)), length }))
}

/**
 * The files that a normalised path may mean. `near` are the folders that the tool is likely to have run in.
 * A relative path is the whole of a file's ending. An absolute one starts with another machine's folders.
 */
export function findMatchingFiles(tree: RepositoryTree, near: readonly string[], text: string): PathMatch[] {
  const { segments, isAbsolute } = parse(text)
  if (segments.length === 0) return []
  if (isAbsolute && !isInstalled(text)) {
    const close = matchesUnder(tree, near, segments, 1)
    if ((close[0]?.length ?? 0) > 1) return close
    const anywhere = matchesAnywhere(tree, segments, 2)
    return anywhere.length > 0 ? anywhere : close
  }
  const whole = segments.length
  const close = matchesUnder(tree, near, segments, whole)
  const others = matchesAnywhere(tree, segments, whole).filter(({ folder }) => !near.includes(folder))
  if (close.length + others.length > 0 || isInstalled(text)) return [...close, ...others]
  if (FREE_PACKAGES.test(text)) return matchesAnywhere(tree, segments, 1)
  // Some tools print the checkout's own name first, or an absolute path without its first slash.
  const startsHere = near.some(folder => tree.entries(folder).has(segments[0] ?? ''))
  return startsHere ? [] : matchesUnder(tree, near, segments, 2)
}
