import type { Source } from '../types.js'
import { newMeasure } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'

/** The measure that a source gives for one row of `each`, or its only one for ''. */
export function measureOf(source: Source, row: string, fields: Partial<Measure>): Measure {
  return newMeasure(row ? `${source.id}/${row}` : source.id, {
    unit: source.unit,
    scaled: source.unit === null,
    dated: source.dated,
    ...fields
  })
}
