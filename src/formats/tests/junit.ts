import { cached, compareText } from '../../core/collections.js'
import type { Format } from '../format.js'
import { tests } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { secondsIn, sum } from '../kit/scrape.js'
import { eachElement, rootOf, type Tag } from '../kit/xml.js'
import { isGo, withoutRetries } from './junit/retries.js'
import { isFailedAttempt, isFailure, readTestcase } from './junit/testcase.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

interface Contents {
  /** Each `testsuites` at the top. */
  readonly roots: Tag[]
  /** The suites and test cases that are in no suite. */
  readonly outermost: Tag[]
  /** Suites that list nothing, though they may state counts. */
  readonly empty: Tag[]
  readonly testsBySuite: Map<Tag, ReportedTest[]>
  failedAttempts: number
  errorsOfSuites: number
}

function readContents(report: Report): Contents {
  const all: Contents = {
    roots: [],
    outermost: [],
    empty: [],
    testsBySuite: new Map(),
    failedAttempts: 0,
    errorsOfSuites: 0
  }
  const parents = new Set<Tag | undefined>()
  const noteParent = (tag: Tag): void => {
    parents.add(tag.parent)
    if (!tag.parent || tag.parent.name === 'testsuites') all.outermost.push(tag)
  }
  eachElement(report, {
    testcase(tag) {
      noteParent(tag)
      cached(all.testsBySuite, tag.parent ?? tag, () => []).push(readTestcase(tag))
      for (const child of tag.children) if (isFailure(child) || isFailedAttempt(child)) all.failedAttempts++
    },
    testsuite(tag) {
      noteParent(tag)
      if (!parents.has(tag)) all.empty.push(tag)
      all.errorsOfSuites += tag.children.filter(isFailure).length
    },
    testsuites(tag) {
      if (!tag.parent) all.roots.push(tag)
      parents.add(tag.parent)
      all.errorsOfSuites += tag.children.filter(isFailure).length
    }
  })
  return all
}

/** Parallel runners write suites as they finish. Namesakes are told apart by their order, so it must not be chance. */
function listTests({ testsBySuite }: Contents): ReportedTest[] {
  const inOrder = Array.from(testsBySuite, ([suite, own]) => ({
    suite,
    own,
    key: `${suite.get('name')}\n${own[0]?.path.join()}`
  })).sort((a, b) => compareText(a.key, b.key))
  const list: ReportedTest[] = []
  for (const { suite, own } of inOrder) withoutRetries(suite, own).forEach(test => list.push(test))
  return list
}

const stated = (tags: readonly Tag[], ...names: string[]): number =>
  sum(tags.flatMap(tag => names.map(name => tag.count(name, 0))))

/** The tests of suites that give only counts. */
function countUnlisted(
  { roots, empty, testsBySuite }: Contents,
  listedSkips: number
): Record<'total' | 'failed' | 'skipped', number> {
  const cases = sum(Array.from(testsBySuite.values(), own => own.length))
  const suites =
    cases === 0 && stated(roots, 'tests') > stated(empty, 'tests')
      ? roots
      : empty.filter(suite => stated([suite], 'tests') > 0)
  // Mocha's suites also count tests that are pending or never ran, and only its root tells so.
  const room = cases > 0 && roots.some(root => root.get('tests')) ? stated(roots, 'tests') - cases : Infinity
  const failed = stated(suites, 'failures', 'errors')
  const total = Math.min(stated(suites, 'tests'), Math.max(room, failed))
  const pending = Math.min(total - failed, stated(roots, 'skipped') - listedSkips)
  return { total, failed, skipped: Math.max(Math.min(stated(suites, 'skipped'), total), pending) }
}

/** Writers disagree on what a suite's attributes count, so they matter only where no test shows the failure. */
function countErrors(all: Contents, failed: number): number {
  const { roots, outermost, failedAttempts, errorsOfSuites } = all
  if (errorsOfSuites > 0) return errorsOfSuites
  // gotestsum counts a package that did not build at the root.
  if (failed > 0) return outermost.some(isGo) ? stated(roots, 'errors') : 0
  return Math.max(0, ...[roots, outermost].map(tags => stated(tags, 'failures', 'errors') - failedAttempts))
}

function durationOf({ roots, outermost }: Contents): number | undefined {
  const timed = [roots, outermost].map(tags => tags.flatMap(tag => secondsIn(tag.get('time')) ?? []))
  const times = timed.find(some => sum(some) > 0) ?? timed.flat()
  return times.length > 0 ? sum(times) : undefined
}

export const junit: Format = {
  name: 'junit',
  title: 'JUnit XML',
  family: 'tests',
  command: '`pytest --junitxml=junit.xml`, and most other runners',
  limits: 'Repeated testcases are attempts in files of Go and pytest, or with `retries`.',
  isData: true,
  oftenEmpty: true,
  recognises: report => /^testsuites?$/.test(rootOf(report).name ?? ''),
  read(report) {
    const contents = readContents(report)
    const list = listTests(contents)
    const listed = countOutcomes(list)
    const unlisted = countUnlisted(contents, listed.skipped)
    const failed = listed.failed + unlisted.failed
    const counts = {
      total: list.length + unlisted.total,
      failed,
      skipped: listed.skipped + unlisted.skipped,
      flaky: listed.flaky || undefined,
      duration: durationOf(contents),
      errors: countErrors(contents, failed)
    }
    return { ...tests(counts), tests: () => list }
  }
}
