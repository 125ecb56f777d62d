import { resolve, sep } from 'node:path'
import { groupBy } from '../../core/collections.js'
import { rememberLast } from '../../core/remember-last.js'
import type { Test } from '../../core/items/test.js'
import { SEPARATOR, testIdentity } from '../../core/items/tests/merge.js'
import { isAbsolutePath, normalisePath } from '../../host/files/repository-matches.js'
import type { Repository } from '../../host/files/repository.js'
import type { ReadContext } from '../kit/parts.js'
import { linesOf, withoutColours } from './failure/lines.js'
import { messageIn } from './failure/message.js'
import { placeIn } from './failure/place.js'
import type { ReportedTest } from './reported-test.js'

type Item = Test & { nth: number }
type Failure = Pick<Test, 'message' | 'file' | 'line'>

// eslint-disable-next-line no-control-regex
const NEEDS_CLEANING = /[\0-\x1f@/\\]|0x/
/** How Java and Python print an object that has no text of its own. The address differs in every run. */
const ADDRESS = /(?<=[\w;])@[\da-f]{5,8}\b(?!\.\w)|(?<= at )0x[\da-f]{6,16}\b/gi

/** Takes out what differs between machines and runs: colours, addresses, and the place of the checkout. */
function cleaned(name: string, root: string): string {
  if (!NEEDS_CLEANING.test(name)) return name
  return withoutColours(name).replace(/\s+/g, ' ').replace(ADDRESS, '…').replaceAll(root, '')
}

/** Some tools join a test's groups themselves. It is the same test either way. */
function splitPath(path: readonly string[]): readonly string[] {
  return path.at(-1)?.includes(SEPARATOR) ? path.join(SEPARATOR).split(SEPARATOR) : path
}

function describeFailure(test: ReportedTest): Failure {
  const { status, file, line, group } = test
  if (status === 'skipped') return { file, line: file ? line : undefined }
  const [message, trace] = [linesOf(test.message), linesOf(test.trace)]
  const place = file && line ? { file, line } : placeIn(trace.length > 0 ? [...message, ...trace] : message, test)
  // Go's log names only the file, which is in the package that the group names.
  const inPackage = group && place.file && /^[^/]+\.go$/.test(place.file) ? `${group}/${place.file}` : place.file
  return { message: messageIn(message, trace), file: inPackage, line: place.line }
}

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
function stableGroups(
  tests: readonly ReportedTest[],
  report: string,
  repository: Repository
): Map<string | undefined, string> {
  const groups = new Set<string | undefined>()
  for (const { group } of tests) groups.add(group)
  const paths = [...groups].flatMap(group =>
    group && /[\\/].*\.\w+$/.test(group) ? [[group, normalisePath(group)] as const] : []
  )
  const absolute = new Set(paths.flatMap(([, path]) => (isAbsolutePath(path) ? path : [])))
  const resolved = resolveEach(absolute, report, repository)
  const stable = (path: string): string => resolved.get(path) ?? path.slice(path.lastIndexOf('/') + 1)
  return new Map(paths.map(([group, path]) => [group, absolute.has(path) ? stable(path) : path]))
}

function withPlace(test: Test, resolved: string | null | undefined): Test {
  const line = Number.isSafeInteger(test.line) && Number(test.line) > 0 ? test.line : undefined
  return { ...test, file: resolved ?? test.file, line, isResolved: !!resolved }
}

/** Counts the tests of the same group and name that come before each. */
function numberNamesakes(tests: readonly Item[]): void {
  for (const own of groupBy(tests, ({ group }) => group).values()) {
    if (new Set(own.map(({ title }) => title)).size === own.length) continue
    for (const namesakes of groupBy(own, testIdentity).values()) namesakes.forEach((test, nth) => (test.nth = nth))
  }
}

/** Gives each test its identity, and each that did not pass its message and its place. */
export function toItems(
  tests: readonly ReportedTest[],
  report: string,
  { directory, repository }: ReadContext
): Test[] {
  const root = resolve(directory, repository.toDirectory('')) + sep
  const groups = stableGroups(tests, report, repository)
  const cleanScope = rememberLast(scope => cleaned(scope, root))
  const files = new Set<string>()
  const items = tests.map((test): Item => {
    const { status } = test
    const group = groups.get(test.group) ?? (test.group || null)
    const path = splitPath(test.path)
    const scope = cleanScope(path.length === 2 ? (path[0] as string) : path.slice(0, -1).join(SEPARATOR))
    const title = cleaned(path.at(-1) ?? '', root)
    if (status === 'passed') return { group, scope, title, status, nth: 0 }
    const failure = describeFailure(test)
    if (failure.file) files.add(failure.file)
    return { group, scope, title, status, nth: 0, ...failure }
  })
  numberNamesakes(items)
  const resolved = resolveEach(files, report, repository)
  return items.map(item => (item.file ? withPlace(item, resolved.get(item.file)) : item))
}
