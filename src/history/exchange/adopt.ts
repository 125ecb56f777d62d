import { append, cached } from '../../core/collections.js'
import { byAge } from '../../core/dates/order.js'
import type { SeriesContents } from '../format/contents.js'
import type { StoredPoint } from '../format/points.js'
import { colorByBounds } from '../../gate/judge/bounds.js'
import { LIMITS } from '../../core/limits.js'
import { definitionOf, newMeasure, NO_RULES } from '../../core/measure.js'
import type { Definition, Run, RunValue } from '../../core/model.js'
import { carryOver } from '../../core/numbers/units.js'
import { Problem, quote } from '../../core/problem.js'
import type { WholeSeries } from '../edit/whole-series.js'
import type { Observation, Observed } from './observations.js'

// Fits values from elsewhere to the measures that a series has already.

const IMPORTED = 'imported'

/** What the config says of a measure that may have no history yet. */
export type Configured = Pick<Definition, 'id' | 'unit' | 'dated'>

/** Finds a measure by its id, else by its id or title in any letter case where that is one measure's alone. */
function measureFinder(
  { runs }: SeriesContents,
  configured: readonly Configured[]
): (name: string) => Definition | undefined {
  const byId = new Map(
    configured.map(({ id, unit, dated }) => [id, definitionOf(newMeasure(id, { unit, dated, scaled: unit === null }))])
  )
  for (const { values } of runs)
    for (const { definition, value } of values) if (value !== null) byId.set(definition.id, definition)
  const byName = new Map<string, Definition[]>()
  for (const known of byId.values())
    for (const name of new Set([known.id.toLowerCase(), known.title.toLowerCase()])) append(byName, name, known)
  return name => {
    const [only, another] = byName.get(name.toLowerCase()) ?? []
    return byId.get(name) ?? (another ? undefined : only)
  }
}

/**
 * The past of a dated measure is its points. Only days before the newest that have none are filled, since a day
 * that had both a file and an imported value would count twice.
 */
function asPoints(id: string, values: readonly (RunValue & { time: string })[], stored: SeriesContents): StoredPoint[] {
  const known = stored.points.get(id) ?? []
  const [newest] = known.toSorted(byAge)
  if (!newest)
    throw new Problem(`${quote(id)} is read from dated files. Record a run first, so that no day counts twice.`)
  const days = new Set(known.filter(point => point.type !== IMPORTED).map(point => point.date))
  return values.flatMap(({ time, value, definition: { unit } }) => {
    const [date, clock] = [time.slice(0, 10), time.slice(11, 19).replace(/:00$/, '')]
    const name = { date, time: clock === '00:00' ? null : clock, label: `Imported ${date}` }
    const isFree = value !== null && !days.has(date) && date <= newest.date
    return isFree ? [{ ...name, type: IMPORTED, path: IMPORTED, value, unit }] : []
  })
}

/** `leftOut` counts the values of dated measures that found no free day. */
export function adopt(
  observations: readonly Observation[],
  stored: SeriesContents,
  configured: readonly Configured[]
): { contents: WholeSeries; leftOut: number } {
  const find = measureFinder(stored, configured)
  const definitions = new Map<string, Definition>()
  const valueOf = ({ name, title: given, value, unit, better }: Observed, names: ReadonlySet<string>): RunValue => {
    const found = find(name)
    const known = found && (found.id === name || !names.has(found.id)) ? found : undefined
    // A plain number is taken to be in the measure's unit.
    const converted =
      known && (unit === null ? value : known.unit === null ? undefined : carryOver(value, unit, known.unit))
    const definition = cached(definitions, JSON.stringify([name, known?.id, unit, better]), () => {
      if (known && converted !== undefined) return { ...known, pages: [] }
      const { id = name, title = given ?? name, dated = false } = known ?? {}
      return definitionOf(newMeasure(id, { title, dated, unit, rules: { ...NO_RULES, better: better ?? null } }))
    })
    const amount = converted ?? value
    if (!Number.isFinite(amount)) throw new Problem(`a value of ${quote(name)} is too large for its unit.`)
    return { definition, value: amount, color: colorByBounds(amount, definition.rules), accepted: false }
  }
  const dated = new Map<string, (RunValue & { time: string })[]>()
  const runs = observations.flatMap(({ time, commit, commitUrl, values: observed }): Run[] => {
    if (observed.length > LIMITS.measures)
      throw new Problem(`a run has more measures than the limit of ${LIMITS.measures}.`)
    const names = new Set(observed.map(one => one.name))
    const all = observed.map(one => valueOf(one, names))
    if (new Set(all.map(({ definition }) => definition.id)).size < all.length)
      throw new Problem('two of its names stand for the same measure. Rename one of them.')
    for (const one of all) if (one.definition.dated) append(dated, one.definition.id, { ...one, time })
    const values = all.filter(one => !one.definition.dated)
    return values.length > 0
      ? [{ time, commit, commitUrl, follows: null, id: null, attempt: 1, url: null, values }]
      : []
  })
  const points = new Map([...dated].map(([id, values]) => [id, asPoints(id, values, stored)]))
  const leftOut = [...dated.values()].flat().length - [...points.values()].flat().length
  return { contents: { key: stored.key, runs, points, items: new Map() }, leftOut }
}
