import { misread, type ReportContents } from '../format.js'
import { tests } from '../kit/figures.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

export type Statuses = Readonly<Record<string, ReportedTest['status']>>

interface RunFacts {
  readonly errors?: number
  readonly duration?: number
  /** The tool records retries, so a run without flaky tests has 0 of them. */
  readonly showsRetries?: boolean
}

/** For a report whose list of tests is the surest source of its totals. */
export function countListed(list: readonly ReportedTest[], { showsRetries, ...facts }: RunFacts = {}): ReportContents {
  const { flaky, ...counts } = countOutcomes(list)
  return { ...tests({ ...counts, ...facts, flaky: showsRetries ? flaky : undefined }), tests: () => list }
}

/** A word that is not known is refused, as it may be a new name for a failure. */
export function statusNamed(word: unknown, statuses: Statuses): ReportedTest['status'] {
  const status = typeof word === 'string' && Object.hasOwn(statuses, word) ? statuses[word] : undefined
  if (!status) throw misread('a test in it has an outcome that is not known', `It is ${JSON.stringify(word)}.`)
  return status
}

/** For tools that join a test's groups and its title with spaces. The groups cannot be parted again. */
export function splitTitle(fullTitle = '', title = ''): string[] {
  const groups = fullTitle.endsWith(title) ? fullTitle.slice(0, fullTitle.length - title.length).trim() : ''
  return [groups, title].filter(Boolean)
}

export type StatedCounts = Record<'passed' | 'failed' | 'skipped', number>

/** Adds up counts under labels such as "Broken Test Cases", each known by its first word. */
export function countByStatus(
  labelled: readonly (readonly [string | undefined, number])[],
  statuses: Statuses
): StatedCounts {
  const counts = { passed: 0, failed: 0, skipped: 0, flaky: 0 }
  for (const [label, amount] of labelled) counts[statusNamed(label?.toLowerCase().split(' ')[0], statuses)] += amount
  return { passed: counts.passed + counts.flaky, failed: counts.failed, skipped: counts.skipped }
}
