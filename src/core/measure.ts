import type { Addition, Combine, Definition, Measure, Note, Past, Rules } from './model.js'
import type { Problem } from './problem.js'

export const NO_RULES: Rules = { better: null, green: null, orange: null, tolerances: [], gate: true }

export const NO_PAST: Past = { points: [], comparable: [], runs: [], files: [], unlisted: 0 }

const PAGES_KEPT = 5

export function newMeasure(id: string, fields: Partial<Measure> = {}): Measure {
  return {
    id,
    title: id,
    icon: null,
    link: null,
    narrative: null,
    unit: null,
    scaled: true,
    precision: null,
    rules: NO_RULES,
    dated: false,
    value: null,
    error: null,
    addition: null,
    shares: [],
    files: [],
    combine: null,
    ...fields,
    pages: (fields.pages ?? []).slice(0, PAGES_KEPT)
  }
}

export function failedMeasure(id: string, error: Problem): Measure {
  return newMeasure(id, { error })
}

export function definitionOf(measure: Definition): Definition {
  const { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages } = measure
  return { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages }
}

export function warning(text: string, detail?: string): Note {
  return { level: 'warning', text, detail }
}

export function remark(text: string): Note {
  return { level: 'info', text }
}

export function combineValues(how: Combine, values: readonly number[]): number {
  if (how === 'min') return values.reduce((a, b) => Math.min(a, b))
  if (how === 'max') return values.reduce((a, b) => Math.max(a, b))
  const sum = values.reduce((a, b) => a + b, 0)
  return how === 'sum' ? sum : sum / values.length
}

export interface Addend {
  readonly value: number
  readonly addition: Addition | null
}

/** The parts as one value, or undefined when they are not of a kind that adds up. */
export function addUp(parts: readonly Addend[]): Addend | undefined {
  const addition = parts[0]?.addition
  if (!addition || parts.some(part => part.addition?.kind !== addition.kind)) return undefined
  if (addition.kind !== 'weighted') {
    const values = parts.map(part => part.value)
    return { value: combineValues(addition.kind, values), addition }
  }
  const weightOf = (part: Addend): number => (part.addition?.kind === 'weighted' ? part.addition.weight : 0)
  const weight = parts.reduce((sum, part) => sum + weightOf(part), 0)
  const total = parts.reduce((sum, part) => sum + part.value * weightOf(part), 0)
  return weight > 0 ? { value: total / weight, addition: { kind: 'weighted', weight } } : undefined
}

export function hasRule({ green, orange, tolerances }: Rules): boolean {
  return green !== null || orange !== null || tolerances.length > 0
}

/** What a percentage is made of, where that is known. */
export function countsOf({ unit, value, addition }: Measure): { covered: number; total: number } | undefined {
  if (unit !== '%' || value === null || addition?.kind !== 'weighted') return undefined
  return { covered: Math.round((value * addition.weight) / 100), total: addition.weight }
}
