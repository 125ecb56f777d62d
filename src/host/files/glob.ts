import { lstatSync } from 'node:fs'
import path from 'node:path'
import { listOf, Problem } from '../../core/problem.js'
import { listFolder, walk, type PathPart } from './walk.js'
import { folded, hasWildcard, nameTest, withoutBraces } from './wildcards.js'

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
  return /[*?]/.test(name) ? undefined : listFolder(folder).find(entry => folded(entry.name) === folded(name))?.name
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

function compileParts(pattern: string, plainBrackets: boolean): Promise<PathPart[]> {
  const parts = pattern.split('/').filter(part => part !== '' && part !== '.')
  if (parts.at(-1) === '**') parts.push('*')
  const compiled = parts.map(async (part, at): Promise<PathPart> => {
    const test = await nameTest(part, plainBrackets)
    // Only its own name leads into node_modules.
    const skipsModules = hasWildcard(part) && at < parts.length - 1
    return { test: skipsModules ? name => name !== 'node_modules' && test(name) : test, isDeep: part === '**' }
  })
  return Promise.all(compiled)
}

/** The files that a glob names, and with a slash at their end the folders on its way that cannot be listed. */
async function expand(typed: string, directory: string): Promise<string[]> {
  const pattern = exists(path.resolve(directory, typed)) && path.sep === '/' ? typed : withSlashes(typed)
  const { base, rest } = splitAtBase(pattern, directory)
  const prefix = path.relative(directory, base).replaceAll(path.sep, '/')
  if (!rest) return [prefix || '.']
  if (!hasWildcard(rest)) return []
  const find = async (plainBrackets: boolean): Promise<string[]> => {
    const choices = await Promise.all(withoutBraces(rest).map(choice => compileParts(choice, plainBrackets)))
    const unlisted: string[] = []
    const options = { followsLinks: true, onUnlisted: (folder: string) => unlisted.push(folder) }
    return choices.flatMap(parts => walk(base, parts, options)).concat(unlisted)
  }
  let names = await find(false)
  if (names.length === 0 && rest.includes('[')) names = await find(true)
  return prefix ? names.map(name => `${prefix}/${name}`) : names.map(name => name || './')
}

export interface FoundFiles {
  /** Sorted, and relative to the directory. */
  readonly names: readonly string[]
  /** The globs that name no file. Exclusions need not. */
  readonly missing: readonly string[]
}

/** The files that these globs name. A leading `!` takes files out again. */
export async function findFiles(patterns: readonly string[], directory: string): Promise<FoundFiles> {
  let found: string[] = []
  const missing: string[] = []
  for (const pattern of patterns) {
    if (pattern.startsWith('!') && !exists(path.resolve(directory, pattern))) {
      const excluded = new Set(await expand(pattern.slice(1), directory))
      found = found.filter(name => !excluded.has(name))
    } else {
      const names = await expand(pattern, directory)
      if (names.length === 0) missing.push(pattern)
      found = found.concat(names)
    }
  }
  const unlisted = [...new Set(found.filter(name => name.endsWith('/')))]
  if (unlisted.length > 0) {
    throw new Problem(
      `the folder ${listOf(unlisted, 3)} cannot be listed, so files may be missing. Check its permissions, or leave it out with "!${unlisted[0]}**".`
    )
  }
  return { names: found.sort().filter((name, index) => name !== found[index - 1]), missing }
}
