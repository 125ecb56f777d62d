import type { Figure } from '../../families.js'
import type { Part } from '../part.js'
import type { Test, TestItem } from '../test.js'
import { countTests, singleTests } from './passes.js'

export interface Outcomes {
  readonly total: number
  /** Flaky tests are among them. */
  readonly passed: number
  readonly failed: number
  readonly skipped: number
  readonly flaky: number
}

const KINDS = ['total', 'passed', 'failed', 'skipped', 'flaky'] as const

export function countOutcomes(tests: readonly Pick<Test, 'status'>[]): Outcomes {
  const others = tests.filter(({ status }) => status !== 'passed')
  const count = (wanted: Test['status']): number => others.filter(({ status }) => status === wanted).length
  const [failed, skipped, flaky] = [count('failed'), count('skipped'), count('flaky')]
  return { total: tests.length, passed: tests.length - failed - skipped, failed, skipped, flaky }
}

export function outcomesOfItems(items: readonly TestItem[] | null): Outcomes {
  const [total, { failed, skipped, flaky }] = [countTests(items), countOutcomes(singleTests(items))]
  return { total, passed: total - failed - skipped, failed, skipped, flaky }
}

export function figureValue(figures: readonly Figure[], kind: string): number {
  return figures.find(({ id }) => id === `tests.${kind}`)?.value ?? 0
}

/** How many tests of an outcome these reports count and do not name. */
export function countUnnamed(parts: readonly Part<TestItem>[], kind: keyof Outcomes): number {
  const unnamed = ({ figures, items }: Part<TestItem>): number =>
    figureValue(figures, kind) - outcomesOfItems(items)[kind]
  return parts.reduce((sum, part) => sum + Math.max(0, unnamed(part)), 0)
}

/** The figures once the tests `before` are replaced by those `after`. Tests that were never listed stay counted. */
export function recount(figures: readonly Figure[], before: Outcomes, after: Outcomes): Figure[] {
  const valueOf = (kind: keyof Outcomes): number => Math.max(0, figureValue(figures, kind) - before[kind]) + after[kind]
  const hasFlaky = after.flaky > before.flaky || figures.some(({ id }) => id === 'tests.flaky')
  const counts = KINDS.filter(kind => kind !== 'flaky' || hasFlaky).map(kind => ({
    id: `tests.${kind}`,
    value: valueOf(kind),
    alarming: kind === 'skipped' && valueOf('skipped') === valueOf('total')
  }))
  return [...counts, ...figures.filter(({ id }) => !counts.some(count => count.id === id))]
}
