import { groupNeighbours } from '../../core/collections.js'
import type { Test, TestItem } from '../../core/items/test.js'
import { isPasses, singleTests } from '../../core/items/tests/passes.js'
import { isAbsolutePath, normalisePath } from '../../host/files/repository-matches.js'
import type { Repository } from '../../host/files/repository.js'
import type { ReportedTest } from './reported-test.js'

// The paths in a report of tests, as the repository's.

function resolveEach(paths: ReadonlySet<string>, report: string, repository: Repository): Map<string, string | null> {
  const all = [...paths]
  const resolved =
    all.length > 0
      ? repository.resolveAll(
          all.map(path => ({ path })),
          report
        )
      : []
  return new Map(all.map((path, at) => [path, resolved[at] ?? null]))
}

/** A group must be the same on every machine, so an absolute path becomes the repository's, or else the file's name. */
export function byStableGroup(
  tests: readonly ReportedTest[],
  report: string,
  repository: Repository
): Map<Test['group'], ReportedTest[]> {
  const asReported = groupNeighbours(tests, ({ group }) => group || null)
  const paths = [...asReported.keys()].flatMap(group =>
    group && /[\\/].*\.\w+$/.test(group) ? [[group, normalisePath(group)] as const] : []
  )
  if (paths.length === 0) return asReported
  const absolute = new Set(paths.flatMap(([, path]) => (isAbsolutePath(path) ? path : [])))
  const resolved = resolveEach(absolute, report, repository)
  const stable = (path: string): string => resolved.get(path) ?? path.slice(path.lastIndexOf('/') + 1)
  const renamed = new Map(paths.map(([group, path]) => [group, absolute.has(path) ? stable(path) : path]))
  return groupNeighbours(tests, ({ group }) => (group ? (renamed.get(group) ?? group) : null))
}

export function withPlaces(items: readonly TestItem[], report: string, repository: Repository): TestItem[] {
  const paths = resolveEach(new Set(singleTests(items).flatMap(({ file }) => file || [])), report, repository)
  return items.map(test => {
    if (isPasses(test) || !test.file) return test
    const resolved = paths.get(test.file)
    const line = Number.isSafeInteger(test.line) && Number(test.line) > 0 ? test.line : undefined
    return { ...test, file: resolved ?? test.file, line, isResolved: !!resolved }
  })
}
