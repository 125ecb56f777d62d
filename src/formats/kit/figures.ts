import { isCount, type Figure } from '../../core/families.js'
import { plural } from '../../core/text.js'
import { BrokenRun, EmptyRun, misread, type ReportContents } from '../format.js'
import type { Ratio } from './scrape.js'

type Counts<Kind extends string> = Readonly<Partial<Record<Kind, number>>>
type CoverageKind = 'lines' | 'statements' | 'branches' | 'functions' | 'instructions' | 'regions' | 'total'

interface TestCounts extends Counts<'passed' | 'total' | 'flaky' | 'duration'> {
  readonly failed: number
  readonly skipped: number
  /** Errors that belong to no test, such as a hook that failed or a file that did not load. */
  readonly errors?: number
}

function figuresOf(family: string, values: Counts<string>): Figure[] {
  return Object.entries(values).flatMap(([kind, value]) => {
    if (value === undefined) return []
    const id = `${family}.${kind}`
    const isSound = value >= 0 && (isCount(id) ? Number.isSafeInteger(value) : Number.isFinite(value))
    if (!isSound) throw misread(`its figures do not add up: ${id} would be ${value}`)
    return { id, value }
  })
}

function percentage(id: string, { covered, total }: Ratio): Figure[] {
  if (![covered, total].every(Number.isSafeInteger) || covered < 0 || covered > total) {
    throw misread(`its figures do not add up: ${id} would be ${covered} of ${total}`)
  }
  return total === 0 ? [] : [{ id, value: (covered * 100) / total, of: total }]
}

/** Refuses a report whose parts are not its total. */
export function checkTotal(what: string, stated: number | undefined, counted: number): void {
  if (stated !== undefined && stated !== counted) {
    throw misread(`its figures do not add up: it states ${stated} ${what}, but its parts make ${counted}`)
  }
}

export function coverage(kinds: Readonly<Partial<Record<CoverageKind, Ratio>>>): ReportContents {
  const figures = Object.entries(kinds).flatMap(([kind, ratio]) => (ratio ? percentage(`coverage.${kind}`, ratio) : []))
  if (figures.length > 0) return { figures }
  throw new EmptyRun('the coverage run measured no code. Check which files the tool is told to include.')
}

/** Takes `passed`, `total` or both; with both, they must agree. */
export function tests({ failed, skipped, flaky, duration, errors, ...stated }: TestCounts): ReportContents {
  const passed = stated.passed ?? (stated.total ?? NaN) - failed - skipped
  const total = passed + failed + skipped
  checkTotal('tests', stated.total, total)
  if (total === 0 && errors)
    throw new BrokenRun(`no test ran, and the run had ${plural(errors, 'error')}. Open the report to see why.`)
  const figures = figuresOf('tests', { total, passed, failed, skipped, flaky, duration }).map(figure => ({
    ...figure,
    alarming: figure.id === 'tests.skipped' && skipped === total
  }))
  if (total === 0) throw new EmptyRun('no test ran. Check the step that runs the tests, and its filters.')
  if (errors) {
    return {
      figures: [...figures, ...alarming(figuresOf('tests', { errors }))],
      caveat: `has ${plural(errors, 'error')} outside its tests, so some tests may not have run.`
    }
  }
  return { figures }
}

export function mutation(detected: Ratio): ReportContents {
  const figures = percentage('mutation.score', detected)
  if (figures.length > 0) return { figures }
  throw new EmptyRun('no mutant was tested. Check which files the tool is told to mutate.')
}

export function lint({
  total,
  errors,
  warnings,
  unchecked
}: Counts<'total' | 'errors' | 'warnings' | 'unchecked'>): ReportContents {
  const figures = figuresOf('lint', { total, errors, warnings })
  if (!unchecked) return { figures }
  return {
    figures: [...figures, ...alarming(figuresOf('lint', { unchecked }))],
    caveat: `lists ${plural(unchecked, 'file')} that could not be analysed.`
  }
}

export function findings(counts: Counts<'total' | 'critical' | 'high' | 'medium' | 'low'>): ReportContents {
  return { figures: figuresOf('findings', counts) }
}

function alarming(figures: readonly Figure[]): Figure[] {
  return figures.map(figure => ({ ...figure, alarming: true }))
}
