import { groupBy } from '../../collections.js'
import { rememberLast } from '../../remember-last.js'
import type { Part } from '../part.js'
import type { Test, TestItem } from '../test.js'
import { allTests, countTests } from './passes.js'

/** A test as one report lists it. */
export interface ListedTest {
  readonly test: Test
  readonly part: Part<TestItem>
}

/** One test, however many reports list it. `test` and `part` are those of its worst outcome. */
export interface CountedTest extends ListedTest {
  /** The innermost package among its reports'. */
  readonly home?: string
  /** All of them, where there are several. */
  readonly sightings?: readonly ListedTest[]
}

const WORST_FIRST = ['failed', 'flaky', 'passed', 'skipped']

export const SEPARATOR = ' › '

const withoutMarks = (name: string): string => name.replace(/[^\p{L}\p{N}]+/gu, '')

export const fullName = ({ scope, title }: Test): string => (scope ? scope + SEPARATOR + title : title)
export const testIdentity = ({ group, scope, title }: Test): string => `${group ?? ''}\n${scope}\n${title}`
/** Formats join a test's groups and name with different marks, and do not all know its file. */
export const looseName = (name: string): string => withoutMarks(name).toLowerCase()
export const sightingsOf = (counted: CountedTest): readonly ListedTest[] => counted.sightings ?? [counted]
export const homeOf = ({ home, part }: CountedTest): string => home ?? part.home ?? ''

/** What two tests of these parts must share to be one. */
export function keyAmong(parts: readonly Part<TestItem>[]): (test: Test) => string {
  if (parts.every(({ format }) => format === parts[0]?.format)) return testIdentity
  const ofScope = rememberLast(withoutMarks)
  return ({ scope, title }) => (ofScope(scope) + withoutMarks(title)).toLowerCase()
}

/** A report at the root may hold a package's tests. One in another package does not. */
function mayShareTests(one: string, other: string): boolean {
  return one === other || one === '' || other === '' || one.startsWith(`${other}/`) || other.startsWith(`${one}/`)
}

/** Where both are in reports of one format, the identity decides. Undefined where no format has both. */
export function isSameInFormat(one: CountedTest, other: CountedTest): boolean | undefined {
  for (const { test, part } of sightingsOf(one)) {
    const twin = sightingsOf(other).find(sighting => sighting.part.format === part.format)?.test
    if (twin) return twin.title === test.title && twin.scope === test.scope && twin.group === test.group
  }
  return undefined
}

/** Pairs tests of one key, those with the same outcome first. The map leads from `theirs` to `ours`. */
export function pairUp(
  ours: readonly CountedTest[],
  theirs: readonly CountedTest[],
  fits: (one: CountedTest, other: CountedTest) => boolean
): Map<CountedTest, CountedTest> {
  const pairs = new Map<CountedTest, CountedTest>()
  const likenesses = [({ test }: ListedTest) => test.status + test.nth, ({ test }: ListedTest) => test.status, () => '']
  for (const likeness of likenesses) {
    const taken = new Set(pairs.values())
    const free = groupBy(
      ours.filter(one => !taken.has(one)),
      likeness
    )
    for (const other of theirs) {
      const candidates = pairs.has(other) ? [] : (free.get(likeness(other)) ?? [])
      const at = candidates.findIndex(one => mayShareTests(homeOf(one), homeOf(other)) && fits(one, other))
      if (at >= 0) pairs.set(other, candidates.splice(at, 1)[0] as CountedTest)
    }
    if (pairs.size === theirs.length) break
  }
  return pairs
}

/** A carried report tells of an earlier run, so any present one goes before it. */
function joined(counted: CountedTest, repeat: ListedTest): CountedTest {
  const rank = ({ test, part }: ListedTest): number => WORST_FIRST.indexOf(test.status) + (part.carried ? 10 : 0)
  const isWorse =
    rank(repeat) < rank(counted) || (rank(repeat) === rank(counted) && !counted.test.line && !!repeat.test.line)
  const { test, part } = isWorse ? repeat : counted
  const home = homeOf(repeat).length > homeOf(counted).length ? homeOf(repeat) : homeOf(counted)
  return { test, part, home, sightings: [...sightingsOf(counted), repeat] }
}

/** The parts most of whose tests have namesakes in other parts. */
function findOverlapping(namesakes: Iterable<readonly ListedTest[]>): Set<Part<TestItem>> {
  const shared = new Map<Part<TestItem>, number>()
  for (const sightings of namesakes) {
    if (sightings.every(({ part }) => part === sightings[0]?.part)) continue
    for (const { part } of sightings) shared.set(part, (shared.get(part) ?? 0) + 1)
  }
  return new Set([...shared].flatMap(([part, count]) => (count * 2 > countTests(part.items) ? [part] : [])))
}

/** The tests of a part that are to be looked at. None that another part lists may be left out. */
export type TestsOfPart = (part: Part<TestItem>) => readonly Test[]

const everyTest: TestsOfPart = ({ items }) => allTests(items)

/** Each test of these parts once. Namesakes within a report stay apart. */
export function countOnce(parts: readonly Part<TestItem>[], testsOf = everyTest): CountedTest[] {
  const listing = parts.filter(({ items }) => items?.length)
  const all: ListedTest[] = []
  for (const part of listing) for (const test of testsOf(part)) all.push({ test, part })
  if (listing.length <= 1) return all
  const keyOf = keyAmong(listing)
  const byKey = groupBy(all, ({ test }) => keyOf(test))
  const overlapping = findOverlapping(byKey.values())
  // A name alone, with no file or class, may be chance: `renders` is in many files. So the reports must overlap too.
  const isSame = (one: CountedTest, other: CountedTest): boolean =>
    isSameInFormat(one, other) !== false &&
    ((one.test.group !== null && testIdentity(one.test) === testIdentity(other.test)) ||
      [...sightingsOf(one), other].some(({ part }) => overlapping.has(part)))
  return [...byKey.values()].flatMap(sightings => {
    if (sightings.length === 1) return sightings
    let counted: CountedTest[] = []
    for (const own of groupBy(sightings, ({ part }) => part).values()) {
      const pairs = pairUp(counted, own, isSame)
      const repeats = new Map(Array.from(pairs, ([repeat, first]) => [first, joined(first, repeat)]))
      counted = [...counted.map(one => repeats.get(one) ?? one), ...own.filter(one => !pairs.has(one))]
    }
    return counted
  })
}
