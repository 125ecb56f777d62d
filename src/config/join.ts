import { groupBy } from '../core/collections.js'
import { isOfChange } from '../core/families.js'
import { LIMITS } from '../core/limits.js'
import { failedMeasure } from '../core/measure.js'
import type { Measure } from '../core/model.js'
import { NOTHING_MEASURED, type MeasuredSuite, type Measurements } from '../core/suite.js'
import { Problem } from '../core/problem.js'
import { absentMeasures } from './apply.js'
import type { Config } from './types.js'

/** Two measures with one id would share a history, and only one of them would reach the `values` output. */
function withoutClashes(measures: readonly Measure[]): Measure[] {
  return [...groupBy(measures, measure => measure.id)].map(([id, [first, second]]) => {
    if (!second || first.error) return first
    const pages = [first, second].map(measure => measure.pages[0] ?? 'the config').join(' and ')
    return failedMeasure(
      id,
      second.error ?? new Problem(`${pages} both give this id. Rename the measure, or give the report a \`name\`.`)
    )
  })
}

/** The measures of the config's own pages and those of known reports, as one list. */
export function joinReadings(
  config: Config,
  own: Measurements = NOTHING_MEASURED,
  known: Omit<MeasuredSuite, 'suite'> = NOTHING_MEASURED
): Omit<MeasuredSuite, 'suite'> {
  const found = withoutClashes([...known.measures, ...own.measures])
  if (found.length > LIMITS.measures) {
    throw new Problem(
      `This run has ${found.length} measures, more than the limit of ${LIMITS.measures}. Read fewer rows or reports in one step.`
    )
  }
  // That discovery found nothing matters only where nothing else is measured, or a rule waits for a report.
  const real = found.filter(({ id, error }) => !(config.reports === null && id === 'reports' && error))
  const absent = absentMeasures(real, config.settings)
  const measures = own.measures.length === 0 || absent.some(({ error }) => error) ? found : real
  if (measures.length + absent.length === 0)
    throw new Problem('There is nothing to measure: the config names no reports and no measures.')
  return {
    measures,
    items: [...known.items, ...own.items],
    isBroken: known.isBroken,
    notes: [...config.notes, ...known.notes, ...own.notes].map(note => ({ ...note, ofReading: true })),
    isPartial: known.measures.some(({ error }) => error) && known.measures.some(({ value }) => value !== null)
  }
}

/** Whether each measure that the config expects has its page, and none has an error. */
export function isComplete(config: Config, measures: readonly Measure[]): boolean {
  return [...measures, ...absentMeasures(measures, config.settings)].every(
    ({ id, error, value, pages }) => !error && (isOfChange(id) || value !== null || pages.length > 0)
  )
}
