import type { Quantity } from '../core/numbers/parse.js'
import { unitNamed } from '../core/numbers/units.js'
import { messageOf } from '../core/problem.js'
import { faultAt, fieldsOf, type Fields } from './fields.js'
import { compileFormula } from './formula.js'
import { hintForBareValue } from './hints.js'
import { MEASURE_KEYS, READING_KEYS, SOURCE_KEYS } from './schema.js'
import type { Formula, Reading, Source } from '../pages/types.js'
import type { Settings } from './types.js'
import { mappingOf, type YamlNode } from './yaml-node.js'

type MeasureFields = Fields<typeof MEASURE_KEYS>

const PLACES = ['select', 'row', 'column', 'label', 'match', 'json'] as const
const NOT_INHERITED = [
  'attribute',
  'row',
  'column',
  'label',
  'match',
  'json',
  'pick',
  'default',
  'select',
  'by'
] as const
const NEED_FILES = [...Object.keys({ ...SOURCE_KEYS, ...READING_KEYS }), 'values'].filter(
  key => key !== 'unit' && key !== 'optional'
)

async function checkReading(reading: Reading, entry: YamlNode, path: string): Promise<void> {
  const has = (key: keyof Reading): boolean => reading[key] !== undefined
  const refuse = (key: string, cause: string): never => {
    throw faultAt(entry, path, key, cause)
  }
  if (has('label') && (has('row') || has('column'))) refuse('label', 'use either `label`, or `row` and `column`.')
  if (has('each') && !has('column')) refuse('each', 'it needs `column`, the header of the figures.')
  if (has('each') && has('row')) refuse('each', 'it reads every row, so remove `row`.')
  if (has('by') && has('each')) refuse('by', '`each` makes a measure of every row already. Keep one of them.')
  if (has('by') && (has('json') || (!has('column') && !(has('row') && reading.pick === 'count'))))
    refuse('by', 'it names the rows of a table, so it needs `column`, the header of the figures.')
  if (has('attribute') && !PLACES.slice(0, 4).some(has)) refuse('attribute', 'it needs `select`.')
  if (reading.pick === 'count' && !PLACES.some(has)) refuse('pick', 'say what to count, with `select` for example.')
  if (reading.json === undefined) return
  const { query } = await import('jsonpath-rfc9535')
  try {
    query({}, reading.json)
  } catch {
    refuse('json', `"${reading.json}" is not a JSONPath. Write one such as $.totals.lines or $['a b'][0].`)
  }
}

async function parseReadings(fields: MeasureFields, entry: YamlNode, path: string): Promise<Map<string, Reading>> {
  const values = mappingOf(entry, path).get('values')
  if (fields.size) {
    const stray = [...NOT_INHERITED, 'each', 'decimal', 'values', 'formula'].find(key =>
      mappingOf(entry, path).has(key)
    )
    if (stray)
      throw faultAt(entry, path, stray, '`size` measures the files and reads nothing in them. Keep one of them.')
    return new Map([['', { optional: fields.optional }]])
  }
  if (!values) {
    if (fields.formula !== undefined) throw faultAt(entry, path, 'formula', 'it needs `values`, the named readings.')
    await checkReading(fields, entry, path)
    return new Map([['', fields]])
  }
  const stray = NOT_INHERITED.find(key => fields[key] !== undefined)
  if (stray) throw faultAt(entry, path, stray, 'beside `values` it has no effect. Move it into one of the values.')
  if (fields.formula === undefined) throw faultAt(entry, path, 'values', 'they need a `formula` that makes one number.')
  const readings = new Map<string, Reading>()
  for (const [name, inner] of mappingOf(values, `${path}.values`)) {
    const innerPath = `${path}.values.${name}`
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
      throw faultAt(inner, innerPath, '', 'a name in a formula may hold only letters, digits and _.')
    }
    const own = fieldsOf(inner, innerPath, READING_KEYS)
    const each = own.column !== undefined && own.row === undefined ? fields.each : undefined
    const reading = { optional: fields.optional, decimal: fields.decimal, each, ...own }
    await checkReading(reading, inner, innerPath)
    readings.set(name, reading)
  }
  return readings
}

function formulaOf(text: string | undefined, names: string[], entry: YamlNode, path: string): Formula | null {
  try {
    return text === undefined ? null : compileFormula(text, names)
  } catch (error) {
    throw faultAt(entry, path, 'formula', messageOf(error))
  }
}

/** With `green: 2.5s` and no `unit`, the measure is in seconds. */
function unitOf({ unit, green, orange, tolerance = [] }: MeasureFields): Pick<Source, 'unit' | 'hasBareRules'> {
  const absolute = tolerance.filter(
    (one): one is Quantity => typeof one !== 'string' && unitNamed(one.unit)?.base !== '%'
  )
  const amounts = [green, orange, ...absolute]
  const named = unit ?? amounts.find(amount => amount?.unit)?.unit ?? null
  return { unit: named, hasBareRules: named === null && amounts.some(amount => amount?.value) }
}

/** One entry of `measures`: always settings, and a source when it has `files`. */
export async function measureEntry(id: string, entry: YamlNode): Promise<{ settings: Settings; source?: Source }> {
  const path = `measures.${id}`
  if (id.trim() === '') throw faultAt(entry, 'measures', '', 'a measure needs an id.')
  if (typeof entry.value === 'string' && entry.value) throw faultAt(entry, path, '', hintForBareValue(id, entry.value))
  const fields = fieldsOf(entry, path, MEASURE_KEYS, ['values'])
  const common = { id, optional: fields.optional ?? false }
  if (!fields.files) {
    const stray = NEED_FILES.find(key => mappingOf(entry, path).has(key))
    if (stray) throw faultAt(entry, path, stray, 'it needs `files`, the page to read.')
    return { settings: { ...fields, ...common, place: entry.place, each: false, hasFiles: false } }
  }
  if (fields.files.length === 0) throw faultAt(entry, path, 'files', 'the list is empty.')
  if (id.includes('*'))
    throw faultAt(entry, path, 'files', 'an id with * gives rules only. Give the measure a plain id.')
  if (fields['date-order'] && !fields.dated) throw faultAt(entry, path, 'date-order', 'it needs `dated: true`.')
  const values = await parseReadings(fields, entry, path)
  const each = [...values.values()].some(reading => reading.each !== undefined)
  if (fields.each !== undefined && !each)
    throw faultAt(entry, path, 'each', 'it needs a value with `column` and no `row`.')
  const source: Source = {
    ...common,
    files: fields.files,
    values,
    formula: formulaOf(fields.formula, [...values.keys()], entry, path),
    ...unitOf(fields),
    each,
    optional: common.optional || [...values.values()].every(reading => reading.optional),
    size: fields.size,
    combine: fields.combine ?? (fields.size && !fields.dated ? 'sum' : null),
    dated: fields.dated ?? false,
    dateOrder: fields['date-order'] ?? null
  }
  const better = fields.better ?? (fields.size && 'lower')
  return { settings: { ...fields, ...common, better, place: entry.place, each, hasFiles: true }, source }
}
