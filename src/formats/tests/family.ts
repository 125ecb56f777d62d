import type { Part } from '../../core/items/part.js'
import { looseName, testIdentity } from '../../core/items/tests/merge.js'
import { countOutcomes, figureValue, outcomesOfItems, recount } from '../../core/items/tests/outcomes.js'
import { allTests, isPasses } from '../../core/items/tests/passes.js'
import type { Test, TestItem } from '../../core/items/test.js'
import type { Repository } from '../../host/files/repository.js'
import { misread, type ReadReport } from '../format.js'
import { readParts, type PartReader } from '../kit/parts.js'
import { toItems } from './items.js'
import { mergeAttempts } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

/** Tests with no name cannot be told from others, so they stay in the totals only. */
async function listNamed({ summary }: ReadReport): Promise<readonly ReportedTest[] | undefined> {
  const tests = await summary.tests?.()
  if (!tests) return undefined
  const counts = countOutcomes(tests)
  for (const kind of ['passed', 'failed', 'skipped'] as const) {
    const stated = figureValue(summary.figures, kind)
    if (counts[kind] > stated) throw misread(`it states ${stated} ${kind} tests, and lists ${counts[kind]}`)
  }
  return tests.filter(({ path }) => path.length > 0)
}

/** The same run in another format may name tests that this report only counts, or have the messages that it lacks. */
async function listWithTwin(report: ReadReport): Promise<readonly ReportedTest[] | undefined> {
  const own = await listNamed(report)
  const isUnexplained = ({ status, message, trace }: ReportedTest): boolean => status === 'failed' && !message && !trace
  const isWhole = own?.length === figureValue(report.summary.figures, 'total')
  const [twin] = report.twins ?? []
  if (!twin || (isWhole && !own.some(isUnexplained))) return own
  const theirs = (await listNamed(twin).catch(() => undefined)) ?? []
  if (!own || theirs.length > own.length) return theirs
  const keyOf = ({ path }: ReportedTest): string => looseName(path.join(''))
  const failures = new Map(theirs.flatMap(test => (test.status === 'failed' ? [[keyOf(test), test]] : [])))
  return own.map(test => {
    const { message, trace } = (isUnexplained(test) && failures.get(keyOf(test))) || test
    return { ...test, message, trace }
  })
}

/** With `retries`, a test that failed in one report and passed in another of its package was run again. */
function withReruns(parts: readonly Part<TestItem>[], retried: ReadonlySet<string>): Part<TestItem>[] {
  const keyOf = ({ home }: Part<TestItem>, test: Test): string => `${home}\n${testIdentity(test)}`
  const passed = new Set(
    parts
      .filter(({ report }) => retried.has(report))
      .flatMap(part =>
        allTests(part.items).flatMap(test => (/passed|flaky/.test(test.status) ? keyOf(part, test) : []))
      )
  )
  return parts.map(part => {
    if (!part.items || !retried.has(part.report)) return part
    const items = part.items.map((item): TestItem => {
      const isRerun = !isPasses(item) && item.status === 'failed' && passed.has(keyOf(part, item))
      return isRerun ? { ...item, status: 'flaky' } : item
    })
    return { ...part, items, figures: recount(part.figures, outcomesOfItems(part.items), outcomesOfItems(items)) }
  })
}

/** Where no manifest marks a package, it is the folder from which the report's test files are found. */
function findHome({ report, home, items }: Part<TestItem>, repository: Repository): string | null {
  const group = items?.[0]?.group
  if (home !== null || !group?.includes('/')) return home
  const file = repository.resolve(group, { report })
  return file?.endsWith(`/${group}`) ? file.slice(0, -group.length - 1) : null
}

export const readTestParts: PartReader<TestItem> = async (reports, context) => {
  const recounted = new Map<string, Part<TestItem>['figures']>()
  const { parts, notes } = await readParts<TestItem>(reports, context, async report => {
    const listed = await listWithTwin(report)
    if (!listed || !report.retries) return listed && toItems(listed, report.name, context)
    const tests = mergeAttempts(listed)
    recounted.set(report.name, recount(report.summary.figures, countOutcomes(listed), countOutcomes(tests)))
    return toItems(tests, report.name, context)
  })
  const placed = parts.map(part => ({
    ...part,
    home: findHome(part, context.repository),
    figures: recounted.get(part.report) ?? part.figures
  }))
  return { parts: withReruns(placed, new Set(recounted.keys())), notes }
}
