import { cached } from '../../../core/collections.js'
import type { FileChange } from '../../../core/diff.js'
import type { ItemTypes, KindName } from '../../../core/items/kinds.js'
import { testIdentity } from '../../../core/items/test.js'
import { allTests } from '../../../core/items/tests/passes.js'
import type { Part } from '../../../core/items/part.js'
import { isUnder } from '../changed/tree.js'

// Which files of the repository a missing report is about.

interface ItemTraits<Item> {
  /** The same in any report that lists it. An item that stands for several tests has one for each. */
  identify(item: Item): string | string[]
  /** The file or class that it is in. */
  sourceOf(item: Item): string | null
}

export const TRAITS: { readonly [Name in KindName]: ItemTraits<ItemTypes[Name]> } = {
  files: { identify: ({ path, shape }) => `${path}\n${shape}`, sourceOf: ({ path }) => path },
  tests: {
    identify: item => allTests([item]).map(testIdentity),
    sourceOf: ({ group }) => group?.replace(/[$+].*/, '') ?? null
  },
  findings: { identify: ({ rule, file }) => `${rule}\n${file}`, sourceOf: ({ file }) => file },
  mutants: { identify: ({ file }) => `${file}`, sourceOf: ({ file }) => file },
  rows: { identify: ({ name }) => name, sourceOf: () => null }
}

const DOCUMENT = /\.(?:mdx?|rst|adoc|png|jpe?g|gif|svg)$|(?:^|\/)(?:README|CHANGELOG|LICEN[CS]E|CODEOWNERS)(?:\.txt)?$/i

export const sourcesOf = <Name extends KindName>(kind: Name, { items }: Part<ItemTypes[Name]>): Set<string> =>
  new Set(items?.flatMap(item => TRAITS[kind].sourceOf(item) ?? []))

/** What a report may call a file: any ending of its path, or of its class, as in `shop.CartTest`. */
export function namesFor(path: string): string[] {
  const segments = path.split('/')
  const endings = segments.map((_, at) => segments.slice(at))
  return endings.flatMap(ending => [ending.join('/'), ending.join('.').replace(/\.\w+$/, '')])
}

/** The report's package, if that is not the root and no report of this run is from it. */
export function ownPackageOf({ home }: Part<unknown>, present: readonly Part<unknown>[]): string | null {
  return home && !present.some(other => other.home === home) ? home : null
}

const wordsOf = ({ report }: Part<unknown>): string[] => report.replace(/\.\w+$/, '').split('/')
/** Thousands of reports may be missing beside thousands that are there. */
const USUAL_WORDS = new WeakMap<readonly Part<unknown>[], Set<string>>()

/**
 * Finds the folder of the missing report that a file lies in: its package, or without one a folder named as only
 * this report is, such as `core` for reports/core.xml beside reports/web.xml.
 */
export function folderFinder(part: Part<unknown>, present: readonly Part<unknown>[]): (path: string) => string | null {
  const home = ownPackageOf(part, present)
  if (home !== null) {
    const inner = present.flatMap(other => (other.home && isUnder(other.home, home) ? other.home : []))
    return path => (isUnder(path, home) && !inner.some(folder => isUnder(path, folder)) ? home : null)
  }
  const usual = cached(USUAL_WORDS, present, () => new Set(present.flatMap(wordsOf)))
  const own = present.length > 0 ? wordsOf(part).filter(word => !usual.has(word)) : []
  return path => {
    const folders = path.split('/').slice(0, -1)
    const places = own.map(word => folders.indexOf(word))
    return own.length > 0 && !places.includes(-1) ? folders.slice(0, Math.max(...places) + 1).join('/') : null
  }
}

/** The changed files that a missing report lists, or that lie in its folder and are no documents. */
export function touchedFiles<Name extends KindName>(
  kind: Name,
  part: Part<ItemTypes[Name]>,
  present: readonly Part<unknown>[],
  changes: readonly FileChange[]
): string[] {
  const [sources, folderOf] = [sourcesOf(kind, part), folderFinder(part, present)]
  const isListed = (path: string): boolean =>
    sources.has(path) ||
    (kind === 'tests' && isUnder(path, part.home ?? '') && namesFor(path).some(name => sources.has(name)))
  const isTouched = (path: string): boolean => isListed(path) || (folderOf(path) !== null && !DOCUMENT.test(path))
  return changes.flatMap(({ path, previous }) => (isTouched(path) || (previous && isTouched(previous)) ? path : []))
}
