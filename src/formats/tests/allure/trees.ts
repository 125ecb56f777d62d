import { groupBy } from '../../../core/collections.js'
import { LIMITS } from '../../../core/limits.js'
import { misread } from '../../format.js'
import { at, optionalListAt, stringAt, stringsAt } from '../../kit/embedded.js'
import { statusNamed, type Statuses } from '../listed.js'
import type { ReportedTest } from '../reported-test.js'
import type { AllureFiles } from './files.js'

const STATUSES: Statuses = {
  passed: 'passed',
  failed: 'failed',
  broken: 'failed',
  skipped: 'skipped',
  unknown: 'skipped'
}
const PACKAGE_OF_CLASS = /^(?:[a-z]\w*\.)+(?=[A-Z][\w$]*$)/

function testAt(leaf: unknown, groups: readonly string[], name = stringAt(leaf, 'name') ?? ''): ReportedTest {
  const path = [...groups.map(group => group.replace(PACKAGE_OF_CLASS, '')), name]
  return { group: groups.at(-1), path, status: statusNamed(at(leaf, 'status'), STATUSES) }
}

const hasFailed = (attempt: unknown): boolean => /^(?:failed|broken)$/.test(stringAt(attempt, 'status') ?? '')

/** The rows of a data provider share a name, and Allure lists them in no fixed order. Their parameters tell them apart. */
function nameAmong(leaf: unknown, namesakes: readonly unknown[]): string {
  const [name = '', parameters] = [stringAt(leaf, 'name'), stringsAt(leaf, 'parameters')]
  return namesakes.length > 1 && parameters.length > 0 ? `${name}[${parameters.join(', ')}]` : name
}

/** Allure 2. A test that has several suite labels is in the tree several times. */
export function listSuites(root: unknown, files: AllureFiles): ReportedTest[] {
  const withFailure = (test: ReportedTest, leaf: unknown): ReportedTest => {
    const isFlaky = test.status === 'passed' && at(leaf, 'retriesStatusChange') === true
    if (test.status !== 'failed' && !isFlaky) return test
    const details = files(`data/test-cases/${stringAt(leaf, 'uid')}.json`)
    if (!isFlaky)
      return { ...test, message: stringAt(details, 'statusMessage'), trace: stringAt(details, 'statusTrace') }
    const failure = optionalListAt(details, 'extra', 'retries').find(hasFailed)
    return failure ? { ...test, status: 'flaky', message: stringAt(failure, 'statusDetails') } : test
  }
  const byId = new Map<unknown, ReportedTest>()
  const walk = (node: unknown, groups: readonly string[]): void => {
    const children = optionalListAt(node, 'children')
    const byName = groupBy(children, child => at(child, 'name'))
    for (const child of children) {
      const id = at(child, 'uid') ?? child
      if (at(child, 'children')) walk(child, [...groups, stringAt(child, 'name') ?? ''])
      else if (!byId.has(id)) {
        const name = nameAmong(child, byName.get(at(child, 'name')) ?? [])
        byId.set(id, withFailure(testAt(child, groups, name), child))
      }
    }
  }
  walk(root, [])
  return [...byId.values()]
}

/** Allure 3, whose groups name their members by id. */
export function listTree(tree: unknown, files: AllureFiles): ReportedTest[] {
  const withFailure = (test: ReportedTest, id: string): ReportedTest => {
    const wasRetried = test.status === 'passed' && !!at(tree, 'leavesById', id, 'retriesCount')
    if (test.status !== 'failed' && !wasRetried) return test
    const details = files(`data/test-results/${id}.json`)
    const failure = wasRetried ? optionalListAt(details, 'retries').find(hasFailed) : details
    if (!failure) return test
    const [message, trace] = [stringAt(failure, 'error', 'message'), stringAt(failure, 'error', 'trace')]
    return { ...test, status: wasRetried ? 'flaky' : 'failed', message, trace }
  }
  const seen = new Set<string>()
  const unseen = (node: unknown, key: string): string[] =>
    stringsAt(node, key).filter(id => !seen.has(id) && seen.add(id))
  const walk = (node: unknown, groups: readonly string[]): ReportedTest[] => {
    if (groups.length > LIMITS.nesting) throw misread('its suites are nested too deeply')
    const own = unseen(node, 'leaves').map(id => withFailure(testAt(at(tree, 'leavesById', id), groups), id))
    const inner = unseen(node, 'groups').map(id => at(tree, 'groupsById', id))
    return [...own, ...inner.flatMap(group => walk(group, [...groups, stringAt(group, 'name') ?? '']))]
  }
  return walk(at(tree, 'root'), [])
}
