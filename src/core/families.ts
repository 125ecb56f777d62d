import { groupBy } from './collections.js'
import { addUp, newMeasure, NO_RULES } from './measure.js'
import type { Addition, Better, Measure } from './model.js'

/** A number that a known report states. */
export interface Figure {
  readonly id: string
  readonly value: number
  /** What a percentage is a percentage of. */
  readonly of?: number
  /** It shows that the run broke, so anything above 0 is red. */
  readonly alarming?: boolean
  /** For ids that the report makes up, such as a benchmark's. */
  readonly title?: string
  readonly unit?: string | null
  readonly better?: Better | null
  readonly isRate?: boolean
  /** As a measure's, without the prefix. */
  readonly otherIds?: readonly string[]
}

interface Meaning {
  readonly title: string
  readonly unit: string | null
  readonly better: Better | null
  /** How the figures of several reports make one. Without it they stay apart. */
  readonly adds?: 'sum' | 'weighted'
  /** The rule that holds without a config. */
  readonly green?: number
  /** It comes from comparing with the baseline, not from a report. */
  readonly isOfChange?: true
  /** A report gives it only when something went wrong, so its absence is good news. */
  readonly isOfFault?: true
}

const amount = (title: string, unit: string | null, better: Better): Meaning => ({ title, unit, better })
const count = (title: string, better: Better): Meaning => ({ title, unit: null, better, adds: 'sum' })
const forbidden = (title: string): Meaning => ({ ...count(title, 'lower'), green: 0 })
const fault = (title: string): Meaning => ({ ...forbidden(title), isOfFault: true })
const change = (title: string): Meaning => ({ title, unit: null, better: 'lower', isOfChange: true })
const percentage = (title: string): Meaning => ({ title, unit: '%', better: 'higher', adds: 'weighted' })

/** Each family's fixed ids, in the order that they are shown: `tests.total` and so on. */
const MEANINGS_BY_FAMILY = {
  tests: {
    total: count('Tests', 'higher'),
    passed: count('Passed tests', 'higher'),
    failed: forbidden('Failed tests'),
    'new-failures': change('New failures'),
    removed: change('Removed tests'),
    skipped: count('Skipped tests', 'lower'),
    flaky: count('Flaky tests', 'lower'),
    errors: fault('Errors outside tests'),
    duration: { ...amount('Test duration', 'ms', 'lower'), adds: 'sum' }
  },
  coverage: {
    lines: percentage('Line coverage'),
    changed: { ...change('Coverage of changed lines'), unit: '%', better: 'higher', adds: 'weighted' },
    statements: percentage('Statement coverage'),
    branches: percentage('Branch coverage'),
    functions: percentage('Function coverage'),
    instructions: percentage('Instruction coverage'),
    regions: percentage('Region coverage'),
    total: percentage('Total coverage')
  },
  mutation: {
    score: percentage('Mutation score')
  },
  lint: {
    total: count('Lint problems', 'lower'),
    new: change('New lint problems'),
    errors: count('Lint errors', 'lower'),
    warnings: count('Lint warnings', 'lower'),
    unchecked: fault('Files not analysed')
  },
  findings: {
    total: count('Security findings', 'lower'),
    new: change('New security findings'),
    critical: count('Critical findings', 'lower'),
    high: count('High findings', 'lower'),
    medium: count('Medium findings', 'lower'),
    low: count('Low findings', 'lower')
  },
  lighthouse: {
    performance: amount('Lighthouse performance', null, 'higher'),
    accessibility: amount('Lighthouse accessibility', null, 'higher'),
    'best-practices': amount('Lighthouse best practices', null, 'higher'),
    seo: amount('Lighthouse SEO', null, 'higher'),
    lcp: amount('Largest contentful paint', 'ms', 'lower'),
    tbt: amount('Total blocking time', 'ms', 'lower'),
    cls: amount('Cumulative layout shift', null, 'lower')
  },
  load: {
    requests: count('Requests', 'higher'),
    failed: count('Failed requests', 'lower'),
    mean: amount('Mean response time', 'ms', 'lower'),
    p95: amount('95th percentile response time', 'ms', 'lower')
  },
  benchmark: {
    failed: fault('Failed benchmarks')
  }
} satisfies Record<string, Record<string, Meaning>>

export type Family = keyof typeof MEANINGS_BY_FAMILY
export const FAMILIES = Object.keys(MEANINGS_BY_FAMILY) as Family[]

const MEANINGS = new Map<string, Meaning>(
  FAMILIES.flatMap(family =>
    Object.entries<Meaning>(MEANINGS_BY_FAMILY[family]).map(
      ([kind, meaning]) => [`${family}.${kind}`, meaning] as const
    )
  )
)
const ORDER = [...MEANINGS.keys()]

export const rankOf = (id: string): number => (MEANINGS.has(id) ? ORDER.indexOf(id) : ORDER.length)
/** The fixed id in `api/coverage.lines`: `coverage.lines`. */
export const bareId = (id: string): string => id.slice(id.lastIndexOf('/') + 1)
/** `api/lint.` for `api/lint.new`. */
export const stemOf = (id: string): string => id.slice(0, id.lastIndexOf('.') + 1)

/** Whether a measure is counted from a group of items. Rows have no family, and their prefix is the whole id. */
export function isOfGroup(id: string, { prefix, family }: { prefix?: string; family?: string | null }): boolean {
  return family ? id === prefix + bareId(id) && bareId(id).startsWith(`${family}.`) : id === prefix
}

export const isOfChange = (id: string): boolean => MEANINGS.get(bareId(id))?.isOfChange ?? false
export const isOfFault = (id: string): boolean => MEANINGS.get(bareId(id))?.isOfFault ?? false
export const isCount = (id: string): boolean => MEANINGS.get(id)?.adds === 'sum' && MEANINGS.get(id)?.unit === null

function additionOf({ id, of = 0 }: Figure): Addition | null {
  const adds = MEANINGS.get(id)?.adds
  return adds === 'weighted' ? { kind: adds, weight: of } : adds ? { kind: adds } : null
}

/** `prefix` is empty, or tells it from other measures of the same id, as `api/` does. */
export function measureOfFigure(figure: Figure, prefix: string, fields: Partial<Measure> = {}): Measure {
  const { title = figure.id, unit = null, better = null, green = null } = { ...figure, ...MEANINGS.get(figure.id) }
  return newMeasure(prefix + figure.id, {
    title: prefix ? `${title} (${prefix.slice(0, -1)})` : title,
    unit,
    value: figure.value,
    addition: additionOf(figure),
    isRate: figure.isRate,
    rules: { ...NO_RULES, better, green: figure.alarming ? 0 : green },
    ...fields
  })
}

/** The figures of several reports as one set, as if no two had counted the same thing. */
export function addFigures(figures: readonly Figure[]): Figure[] {
  return [...groupBy(figures, ({ id }) => id).values()].flatMap(same => {
    if (same.length === 1) return same
    const total = addUp(same.map(figure => ({ value: figure.value, addition: additionOf(figure) })))
    const of = total?.addition?.kind === 'weighted' ? total.addition.weight : undefined
    return total ? { ...same[0], value: total.value, of, alarming: same.every(({ alarming }) => alarming) } : []
  })
}
