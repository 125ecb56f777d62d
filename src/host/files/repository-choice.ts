import type { PathMatch } from './repository-matches.js'
import type { RepositoryTree } from './repository-tree.js'

/** Where a report lies, and the folders that its tool is likely to have run in, the likeliest first. */
export interface ReportPlace {
  readonly folder: string
  readonly near: readonly string[]
}

const segmentsOf = (folder: string): string[] => folder.split('/').filter(one => one && one !== '.' && one !== '..')

/**
 * The report's folder and those above it, then the working directory and those above that.
 * A folder that the report's path repeats counts too: nx writes coverage/libs/a/lcov.info for libs/a.
 */
export function foldersNear(tree: RepositoryTree, report: string, directory: string): string[] {
  const within = (segments: readonly string[]): string[] =>
    segments.flatMap((_, cut) => {
      const above = segments.slice(0, segments.length - cut)
      return above.map((_, start) => above.slice(start).join('/'))
    })
  const folders = new Set([...within(segmentsOf(report)), ...within(segmentsOf(directory)), ''])
  return [...folders].filter(folder => tree.kindOf(folder) === 'folder')
}

/** Higher for a folder that starts as the report's does, as lib/src/main/java and lib/build do, or shares its names. */
function closeness(folder: string, report: readonly string[]): number {
  const segments = segmentsOf(folder)
  const differs = segments.findIndex((segment, at) => segment !== report[at])
  const leading = differs < 0 ? segments.length : differs
  return leading * report.length + segments.filter(segment => report.includes(segment)).length
}

function choose(matches: readonly PathMatch[], { folder, near }: ReportPlace): string | null {
  const only = (some: readonly PathMatch[]): string | null =>
    some.every(({ file }) => file === some[0]?.file) ? (some[0]?.file ?? null) : null
  if (matches.length < 2) return only(matches)
  const nearest = near.find(start => matches.some(match => match.folder === start))
  if (nearest !== undefined) return only(matches.filter(match => match.folder === nearest))
  const report = segmentsOf(folder)
  const scores = matches.map(match => closeness(match.folder, report))
  const best = scores.reduce((a, b) => Math.max(a, b))
  return only(matches.filter((_, at) => scores[at] === best))
}

/** One file for each path of a report. A folder that holds them all comes first, then the one nearest the report. */
export function chooseFiles(matchesByPath: readonly (readonly PathMatch[])[], place: ReportPlace): (string | null)[] {
  const found = matchesByPath.filter(matches => matches.length > 0)
  let common = new Set(found[0]?.map(({ folder }) => folder))
  for (const matches of found) {
    if (common.size > 0) common = new Set(matches.map(({ folder }) => folder).filter(folder => common.has(folder)))
  }
  return matchesByPath.map(matches =>
    choose(common.size > 0 ? matches.filter(({ folder }) => common.has(folder)) : matches, place)
  )
}
