import { resolve, sep } from 'node:path'
import { groupBy, groupNeighbours } from '../../core/collections.js'
import { rememberLast } from '../../core/remember-last.js'
import type { Passes, Test, TestItem } from '../../core/items/test.js'
import { SEPARATOR } from '../../core/items/tests/merge.js'
import { bundlePasses, isPlainPass } from '../../core/items/tests/passes.js'
import type { ReadContext } from '../kit/parts.js'
import { describeFailure } from './failure/describe.js'
import { withoutColours } from './failure/lines.js'
import { byStableGroup, withPlaces } from './paths.js'
import type { ReportedTest } from './reported-test.js'

/** A test before its failure is looked into. */
type Named = Test & { nth: number; readonly reported: ReportedTest }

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

/**
 * Gives each test its identity, and each that did not pass its message and its place.
 * Groups keep the report's order whatever fails, as the first one tells the report's package.
 */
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
  const items: TestItem[] = []
  byStableGroup(tests, report, repository).forEach((own, group) => {
    const named = own.map(test => name(test, group))
    const passes = numberAndBundle(group, named)
    for (const test of named) if (!isPlainPass(test)) items.push(described(test))
    for (const item of passes) items.push(item)
  })
  return withPlaces(items, report, repository)
}
