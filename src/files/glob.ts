import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../collections.js'

const WILDCARD = /[*?[{]|[@+!]\([^()]*\|/
const NEVER_ENTERED = ['**/node_modules/**', '**/.git/**']

export function withSlashes(name: string): string {
  return name.replaceAll('\\', '/')
}

function exists(name: string): boolean {
  try {
    return lstatSync(name, { throwIfNoEntry: false }) !== undefined
  } catch {
    return false
  }
}

/** The entry of a folder that has this name, whichever way its accents or its extension are written. */
function entryNamed(folder: string, name: string): string | undefined {
  if (exists(path.resolve(folder, name))) return name
  if (WILDCARD.test(name)) return undefined
  const folded = (entry: string): string => entry.normalize().replace(/\.\w+$/, extension => extension.toLowerCase())
  try {
    return readdirSync(folder).find(entry => folded(entry) === folded(name))
  } catch {
    return undefined
  }
}

/** Splits a pattern after its leading parts that exist as typed, brackets and all. */
function splitAtBase(pattern: string, directory: string): { base: string; rest: string } {
  const { root } = path.parse(pattern)
  const parts = pattern.slice(root.length).split('/').filter(Boolean)
  let base = path.resolve(directory, root)
  for (let entry; parts[0] !== undefined && (entry = entryNamed(base, parts[0])) !== undefined; parts.shift()) {
    base = path.resolve(base, entry)
  }
  return { base, rest: parts.join('/') }
}

/** Round brackets are common in report names and rare as glob syntax, so they are plain unless in `@(a|b)`. */
function spellings(pattern: string): string[] {
  const plain = /[@+!?*]\([^()]*\|/.test(pattern) ? pattern : pattern.replace(/[()]/g, '\\$&')
  const anyCase = plain.replace(/\.(?:[a-z]+|\{[a-z,]+\})$/i, extension =>
    extension.replace(/[a-z]/gi, letter => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
  )
  return [...new Set([anyCase.normalize('NFC'), anyCase.normalize('NFD')])]
}

/** Keeps one path to each file where linked folders offer several. */
function withoutLinkedCopies(base: string, names: string[]): string[] {
  const realFolders = new Map<string, string>()
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1)
  if (names.every(name => !name.includes('/'))) return names
  const seen = new Set<string>()
  return names
    .sort((a, b) => a.length - b.length)
    .filter(name => {
      const folder = folderOf(name)
      const real = `${cached(realFolders, folder, () => realpathSync(path.join(base, folder)))}/${name.slice(folder.length)}`
      return !seen.has(real) && seen.add(real)
    })
}

async function expand(typed: string, directory: string): Promise<string[]> {
  const pattern = exists(path.resolve(directory, typed)) && path.sep === '/' ? typed : withSlashes(typed)
  const { base, rest } = splitAtBase(pattern, directory)
  const prefix = withSlashes(path.relative(directory, base))
  if (!rest) return [path.sep === '/' ? path.relative(directory, base) || '.' : prefix]
  if (!WILDCARD.test(rest) || !statSync(base, { throwIfNoEntry: false })?.isDirectory()) return []
  const { globSync } = await import('tinyglobby')
  const ignore = NEVER_ENTERED.filter(folder => !rest.includes(folder.slice(3, -3)))
  const find = (glob: string): string[] => globSync(spellings(glob), { cwd: base, ignore, expandDirectories: false })
  let names = find(rest)
  if (names.length === 0 && rest.includes('[')) names = find(rest.replace(/[[\]]/g, '\\$&'))
  return withoutLinkedCopies(base, names).map(name => (prefix ? `${prefix}/${name}` : name))
}

/** The files that these globs name, sorted, relative to `directory`. A leading `!` takes files out again. */
export async function findFiles(patterns: readonly string[], directory: string): Promise<string[]> {
  const found = new Set<string>()
  for (const pattern of patterns) {
    const excludes = pattern.startsWith('!') && !exists(path.resolve(directory, pattern))
    for (const name of await expand(excludes ? pattern.slice(1) : pattern, directory)) {
      if (excludes) found.delete(name)
      else found.add(name)
    }
  }
  return [...found].sort()
}
