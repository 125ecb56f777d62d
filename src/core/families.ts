import { newMeasure, NO_RULES } from './measure.js'
import type { Addition, Better, Measure } from './model.js'
import type { Figure } from '../formats/format.js'

type Meaning = readonly [title: string, unit: string | null, better: Better | null]

/** The fixed ids, in the order that they are shown. */
const MEANINGS = new Map<string, Meaning>([
  ['tests.total', ['Tests', null, 'higher']],
  ['tests.passed', ['Passed tests', null, 'higher']],
  ['tests.failed', ['Failed tests', null, 'lower']],
  ['tests.skipped', ['Skipped tests', null, 'lower']],
  ['tests.flaky', ['Flaky tests', null, 'lower']],
  ['tests.errors', ['Errors outside tests', null, 'lower']],
  ['tests.duration', ['Test duration', 'ms', 'lower']],
  ['coverage.lines', ['Line coverage', '%', 'higher']],
  ['coverage.statements', ['Statement coverage', '%', 'higher']],
  ['coverage.branches', ['Branch coverage', '%', 'higher']],
  ['coverage.functions', ['Function coverage', '%', 'higher']],
  ['coverage.instructions', ['Instruction coverage', '%', 'higher']],
  ['coverage.regions', ['Region coverage', '%', 'higher']],
  ['coverage.total', ['Total coverage', '%', 'higher']],
  ['mutation.score', ['Mutation score', '%', 'higher']],
  ['lint.total', ['Lint problems', null, 'lower']],
  ['lint.errors', ['Lint errors', null, 'lower']],
  ['lint.warnings', ['Lint warnings', null, 'lower']],
  ['lint.unchecked', ['Files not analysed', null, 'lower']],
  ['findings.total', ['Security findings', null, 'lower']],
  ['findings.critical', ['Critical findings', null, 'lower']],
  ['findings.high', ['High findings', null, 'lower']],
  ['findings.medium', ['Medium findings', null, 'lower']],
  ['findings.low', ['Low findings', null, 'lower']],
  ['lighthouse.performance', ['Lighthouse performance', null, 'higher']],
  ['lighthouse.accessibility', ['Lighthouse accessibility', null, 'higher']],
  ['lighthouse.best-practices', ['Lighthouse best practices', null, 'higher']],
  ['lighthouse.seo', ['Lighthouse SEO', null, 'higher']],
  ['lighthouse.lcp', ['Largest contentful paint', 'ms', 'lower']],
  ['lighthouse.tbt', ['Total blocking time', 'ms', 'lower']],
  ['lighthouse.cls', ['Cumulative layout shift', null, 'lower']],
  ['load.requests', ['Requests', null, 'higher']],
  ['load.failed', ['Failed requests', null, 'lower']],
  ['load.mean', ['Mean response time', 'ms', 'lower']],
  ['load.p95', ['95th percentile response time', 'ms', 'lower']]
])
const ORDER = [...MEANINGS.keys()]
const SUMMED = /^(?:tests\.|lint\.|findings\.|load\.(?:requests|failed)$)/

export function rankOf(id: string): number {
  return MEANINGS.has(id) ? ORDER.indexOf(id) : ORDER.length
}

export function additionOf({ id, of }: Figure): Addition | null {
  if (of !== undefined) return { kind: 'weighted', weight: of }
  return SUMMED.test(id) ? { kind: 'sum' } : null
}

/** `names` tell it from other measures of the same id, the widest first. */
export function measureOfFigure(figure: Figure, names: readonly string[], fields: Partial<Measure>): Measure {
  const { id, alarming } = figure
  const [title, unit, better] = MEANINGS.get(id) ?? [figure.title ?? id, figure.unit ?? null, figure.better ?? null]
  return newMeasure([...names, id].join('/'), {
    title: names.length > 0 ? `${title} (${names.join('/')})` : title,
    unit,
    rules: { ...NO_RULES, better, green: alarming || id === 'tests.failed' ? 0 : null },
    ...fields
  })
}
