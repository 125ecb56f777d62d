import { resolve, sep } from 'node:path'
import { groupBy, groupNeighbours } from '../../core/collections.js'
import { rememberLast } from '../../core/remember-last.js'
import type { Passes, Test, TestItem } from '../../core/items/test.js'
import { SEPARATOR } from '../../core/items/tests/merge.js'
import { bundlePasses, isPlainPass } from '../../core/items/tests/passes.js'
import { isAbsolutePath, normalisePath } from '../../host/files/repository-matches.js'
import type { Repository } from '../../host/files/repository.js'
import type { ReadContext } from '../kit/parts.js'
import { linesOf, withoutColours } from './failure/lines.js'
import { messageIn } from './failure/message.js'
import { placeIn } from './failure/place.js'
import type { ReportedTest } from './reported-test.js'

/** A test before its failure is looked into. */
type Named = Test & { nth: number; readonly reported: ReportedTest }
type Failure = Pick<Test, 'message' | 'file' | 'line'>

// eslint-disable-next-line no-control-regex
const IS_CLEAN = /^[^\0-\x1f@/\\]*$/
/** How Java and Python print an object that has no text of its own. The address differs in every run. */
const ADDRESS = /(?<=[\w;])@[\da-f]{5,8}\b(?!\.\w)|(?<= at )0x[\da-f]{6,16}\b/gi

/** Takes out what differs between machines and runs: colours, addresses, and the place of the checkout. */
function cleaned(name: string, root: string): string {
  if (IS_CLEAN.test(name) && !name.includes('0x')) return name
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
function byStableGroup(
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

function withPlaces(tests: readonly Test[], report: string, repository: Repository): Test[] {
  const paths = resolveEach(new Set(tests.flatMap(({ file }) => file || [])), report, repository)
  return tests.map(test => {
    if (!test.file) return test
    const resolved = paths.get(test.file)
    const line = Number.isSafeInteger(test.line) && Number(test.line) > 0 ? test.line : undefined
    return { ...test, file: resolved ?? test.file, line, isResolved: !!resolved }
  })
}

const sortedTitles = (tests: readonly Test[]): string[] => tests.map(({ title }) => title).sort()

/** Numbers the namesakes among the tests of one group, and gives its plain passes as items. */
function numberAndBundle(group: Test['group'], tests: readonly Named[]): Passes[] {
  return [...groupNeighbours(tests, ({ scope }) => scope)].flatMap(([scope, own]) => {
    const titles = sortedTitles(own)
    if (titles.some((title, at) => at > 0 && title === titles[at - 1])) {
      groupBy(own, ({ title }) => title).forEach(namesakes => namesakes.forEach((test, nth) => (test.nth = nth)))
    }
    return bundlePasses(group, scope, own.every(isPlainPass) ? titles : sortedTitles(own.filter(isPlainPass)))
  })
}

function described({ group, scope, title, status, nth, reported }: Named): Test {
  if (status === 'passed') return { group, scope, title, status, nth }
  const { message, file, line } = describeFailure(reported)
  return { group, scope, title, status, nth, message, file, line, isResolved: false }
}

/** Gives each test its identity, and each that did not pass its message and its place. */
export function toItems(
  tests: readonly ReportedTest[],
  report: string,
  { directory, repository }: ReadContext
): TestItem[] {
  const root = resolve(directory, repository.toDirectory('')) + sep
  const cleanScope = rememberLast(scope => cleaned(scope, root))
  const name = (reported: ReportedTest, group: Test['group']): Named => {
    const path = splitPath(reported.path)
    const scope = cleanScope(path.length === 2 ? (path[0] as string) : path.slice(0, -1).join(SEPARATOR))
    return { group, scope, title: cleaned(path.at(-1) ?? '', root), status: reported.status, nth: 0, reported }
  }
  const [others, passes]: [Named[], Passes[]] = [[], []]
  byStableGroup(tests, report, repository).forEach((own, group) => {
    const named = own.map(test => name(test, group))
    for (const item of numberAndBundle(group, named)) passes.push(item)
    for (const test of named) if (!isPlainPass(test)) others.push(test)
  })
  return [...withPlaces(others.map(described), report, repository), ...passes]
}
